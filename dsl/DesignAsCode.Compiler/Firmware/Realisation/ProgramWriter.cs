using DesignAsCode.Emit.Steps;

namespace DesignAsCode.Compiler.Firmware.Realisation;

/// <summary>
/// Writes the step program. The duty is a slow part, which holds everything that integrates, plus a fast part, which holds
/// the proportional and derivative action. Every filter works on the departure from the point at which the loop started.
/// </summary>
internal sealed class ProgramWriter(SplitCompensator k, ObserverFilters? observer, float min, float max, float sampleLimit)
{
    private static readonly Variable Reference = new("reference", Storage.Parameter);
    private static readonly Variable Measured = new("measured", Storage.Parameter);
    private static readonly Variable GivenDuty = new("duty", Storage.Parameter);
    private static readonly Variable LastDuty = new("last_duty", Storage.State);
    private static readonly Variable Rejected = new("rejected", Storage.State);
    private static readonly Variable StartDuty = new("start_duty", Storage.State);
    private static readonly Variable StartVolts = new("start_volts", Storage.State);
    private static readonly Variable LastVolts = new("last_volts", Storage.State);
    private static readonly Variable LastError = new("last_error", Storage.State);
    private static readonly Variable Primed = new("primed", Storage.State);
    private static readonly Variable Error = new("error", Storage.Local);
    private static readonly Variable Change = new("change", Storage.Local);
    private static readonly Variable Level = new("level", Storage.Local);
    private static readonly Variable Slow = new("slow", Storage.Local);
    private static readonly Variable Demand = new("demand", Storage.Local);
    private static readonly Variable Excess = new("excess", Storage.Local);
    private static readonly Constant One = new(1);
    private static readonly Statement[] Nothing = [];

    private readonly Constant _min = new(min, "DUTY_MIN", "the clamp");
    private readonly Constant _max = new(max, "DUTY_MAX", "the clamp");
    private readonly ChainCode _integral = new(k.Integral, "integral", "INTEGRAL", "K's integrating part", compensates: true);
    private readonly ChainCode _filter = new(k.Filter.Change, "filter", "FILTER", "the rest of K", compensates: true);
    private readonly ChainCode _model = new(
        observer?.Model.Change ?? Chain.None, "model", "MODEL", "inverse model", compensates: false);
    private readonly ChainCode _smooth = new(observer?.Smoother ?? Chain.None, "smooth", "Q", "Q filter", compensates: true);

    // Q runs twice, on the level and on the model's derivatives, so that anti-windup can tell a kick from a trend.
    private readonly ChainCode _kick = new(
        observer is { Model.Change.Rows.Count: > 0 } ? observer.Smoother : Chain.None,
        "kick", "Q", "Q filter", compensates: false);

    public StepProgram Write()
    {
        List<StateField> states =
        [
            new(LastDuty, "the duty last returned"),
            new(Rejected, "how many samples in a row were refused as wild"),
            new(StartDuty, "the duty at the start, to which the rest is added"),
            .. _integral.States,
            .. _filter.Order > 0 ? [new(LastError, "the error one sample ago")] : Array.Empty<StateField>(),
            .. _filter.States,
        ];
        if (observer is not null)
        {
            states.Add(new(Primed, "1 once the observer has seen an output"));
            states.Add(new(StartVolts, "the output at the start; zero from rest"));
            states.Add(new(LastVolts, "the output one sample ago"));
            states.AddRange([.. _model.States, .. _smooth.States, .. _kick.States]);
        }

        var rest = Math.Clamp(0, min, max);
        var restDuty = rest == 0 ? Constant.Zero : rest == min ? _min : _max;
        var reset = states.ConvertAll<Statement>(s => new Assignment(
            s.Variable, s.Variable == LastDuty || (s.Variable == StartDuty && _integral.Order > 0) ? restDuty : Constant.Zero));
        return new StepProgram(
            states, new Routine([], reset), new Routine([Measured, GivenDuty], [.. reset, .. Start()]),
            new Routine([Reference, Measured], Step()));
    }

    private List<Statement> Start()
    {
        List<Statement> start =
        [
            new Remark("A wild argument leaves the controller at rest."),
            If(IsWild(Measured, GivenDuty), new Return(null)),
            new Assignment(StartDuty, GivenDuty),
            Limit(StartDuty, Relation.Greater, _max),
            Limit(StartDuty, Relation.Less, _min),
            new Assignment(LastDuty, StartDuty),
        ];
        return observer is null ? start : [.. start, new Assignment(StartVolts, Measured), .. Prime()];
    }

    private List<Statement> Step()
    {
        List<Statement> step =
        [
            new Remark("Bounds refuse NaN too, also on an FPU that takes it for infinity."),
            If(IsWild(Reference, Measured), new Assignment(Rejected, Rejected + One), new Return(LastDuty)),
            new Assignment(Rejected, Constant.Zero),
            new Assignment(Error, Reference - Measured),
            .. Follow(_filter, Error, LastError),
        ];
        var slow = new Sum().Plus(_integral.Output);
        var fast = new Sum().Plus(k.Filter.Gain, "FILTER_DC", "the rest of K: DC gain", Error).Plus(_filter.Output);
        if (observer is not null)
        {
            const string Direct = "Q filter: straight through";
            step.Add(new Remark("The duty that the nominal plant would need for this output: a level, and derivatives."));
            step.Add(If(Is(Primed, Relation.Less, One), Prime()));
            var level = new Sum().Plus(observer.Model.Gain, "MODEL_DC", "inverse model: DC gain", Measured - StartVolts);
            step.Add(new Assignment(Level, level.Total));
            step.AddRange(Follow(_model, Measured, LastVolts));
            slow = slow.Plus(_smooth.Output).Minus(observer.Direct, "Q_DIRECT", Direct, Level);
            fast = fast.Minus(_kick.Output).Minus(observer.Direct, "Q_DIRECT", Direct, _model.Output);
        }

        step.Add(new Remark("The slow part holds all that integrates; the demand adds the proportional and derivative action."));
        step.Add(new Assignment(Slow, slow.Plus(StartDuty).Total));
        step.Add(new Assignment(Demand, fast.Plus(Slow).Total));
        step.AddRange([.. _integral.Plan(Error), .. Clamp()]);
        step.AddRange(_integral.Order == 0 ? [] : [new Remark("Advance the integral."), .. _integral.Advance()]);
        if (_integral.Order > 1)
        {
            step.Add(new Remark("An integral part that was held back keeps no momentum."));
            step.Add(If(Condition.Of(Within(Excess, 0)).Negated(), [.. _integral.StandStill(Error)]));
        }

        if (_smooth.Order > 0)
        {
            var unexplained = new Variable("unexplained", Storage.Local);
            step.Add(new Remark("Advance the observer, on the duty that is really applied."));
            step.Add(new Assignment(unexplained, LastDuty - StartDuty - Level));
            step.AddRange([.. _smooth.Plan(unexplained), .. _smooth.Advance()]);
            step.AddRange(_model.Output is { } derivatives ? [.. _kick.Plan(derivatives), .. _kick.Advance()] : []);
        }

        return [.. step, new Return(LastDuty)];
    }

    /// <summary>Advances the chain of a <see cref="ChangeFilter"/>.</summary>
    private static Statement[] Follow(ChainCode chain, Variable input, Variable last) => chain.Order == 0 ? Nothing :
        [new Assignment(Change, input - last), new Assignment(last, input), .. chain.Plan(Change), .. chain.Advance()];

    private List<Statement> Clamp()
    {
        List<Statement> free =
            [new Assignment(LastDuty, Demand), .. _integral.Order > 1 ? [new Assignment(Excess, Constant.Zero)] : Nothing];
        var below = new Branch(
            Is(Demand, Relation.GreaterOrEqual, _min).Negated(), OnRail(_min, Relation.Less, Relation.Greater), free);
        var above = new Branch(Is(Demand, Relation.Greater, _max), OnRail(_max, Relation.Greater, Relation.Less), [below]);
        return [new Remark("Clamp."), above];
    }

    private List<Statement> OnRail(Constant rail, Relation beyond, Relation within)
    {
        if (_integral.Output is not { } integral)
        {
            return [new Assignment(LastDuty, rail)];
        }

        // A Q of higher order overshoots. Having the integral make up for that would later pull the duty off the rail.
        Statement[] restart = _smooth.Order < 2 || !k.HasIntegrator ? Nothing :
        [
            new Remark("Once the slow part is at the rail, the observer starts afresh from there."),
            If(Is(Excess, beyond, Constant.Zero),
            [
                new Assignment(StartDuty, rail), new Assignment(integral, Excess), new Assignment(StartVolts, Measured),
                new Assignment(Level, Constant.Zero), .. _smooth.Clear(),
            ]),
        ];

        // Derivative action may rightly push against the error, but a lag that does so is only out of date.
        Statement[] forget = !k.FilterOnlyLags ? Nothing :
        [
            new Remark("Once the error has reversed, the filter's memory of it must not hold the duty here."),
            If(Is(Error, k.Integral.Rows[^1].Input > 0 ? within : beyond, Constant.Zero),
                [new Assignment(LastError, Constant.Zero), .. _filter.Clear()]),
        ];
        return
        [
            new Assignment(LastDuty, rail),
            new Assignment(Excess, Slow - rail),
            .. restart,
            new Remark("Stop the integral going further out, and bring the slow part back to the rail,"),
            new Remark("but take off no more than the demand exceeds it by."),
            Limit(Excess, within, _integral.Move(0)),
            Limit(Excess, within, Constant.Zero),
            Limit(Excess, beyond, Demand - rail),
            new Assignment(_integral.Move(0), _integral.Move(0) - Excess),
            .. forget,
        ];
    }

    /// <summary>The first output that the observer sees is no step: a boost at rest already has its input there.</summary>
    private static Statement[] Prime() => [new Assignment(Primed, One), new Assignment(LastVolts, Measured)];

    private Condition IsWild(Term first, Term second) =>
        Condition.Of([.. Within(first, sampleLimit), .. Within(second, sampleLimit)]).Negated();

    private static Comparison[] Within(Term x, float limit) =>
        [new(x, Relation.GreaterOrEqual, new Constant(-limit)), new(x, Relation.LessOrEqual, new Constant(limit))];

    private static Branch Limit(Variable x, Relation past, Term limit) => If(Is(x, past, limit), new Assignment(x, limit));

    private static Condition Is(Term left, Relation relation, Term right) => Condition.Of(new Comparison(left, relation, right));

    private static Branch If(Condition condition, params Statement[] then) => new(condition, then, []);
}
