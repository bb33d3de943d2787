using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Values;

namespace DesignAsCode.Language.Binding;

/// <summary>Binds <c>require</c> and <c>prefer</c>.</summary>
internal static class RequirementBinder
{
    /// <summary>In the order of <see cref="Figure"/>.</summary>
    public static readonly string[] Figures =
    [
        "peak", "gamma", "phase_margin", "gain_margin", "delay_margin", "crossover",
        "overshoot", "deviation", "settling_time", "steady_error", "ripple", "peak_current",
    ];

    private const int FirstOfScenario = (int)Figure.Overshoot;

    /// <param name="peaks">Null in a scenario.</param>
    public static List<Requirement> BindAll(Block block, PeakBinder? peaks) =>
        [.. block.All<RequireSyntax>().Select(syntax => Bind(syntax, block.Scope, peaks)).OfType<Requirement>()];

    /// <summary>Whether a level is in % of the reference or in volts; null if it is in neither.</summary>
    public static string? UnitOfLevel(Operand operand, string subject, Scope scope)
    {
        if (operand.Value is Quantity { Unit: "%" or "V" } or Quantity { Unit: "", Number: 0 })
        {
            return operand.Value is Quantity { Unit: "V" } ? "V" : "%";
        }

        scope.Report(ValueDiagnostics.NeedsOneOf(operand, subject, "%", "V"));
        return null;
    }

    private static Requirement? Bind(RequireSyntax syntax, Scope scope, PeakBinder? peaks)
    {
        if (FigureOf(syntax, scope, inController: peaks is not null) is not { } figure)
        {
            return null;
        }

        var peak = syntax.Figure is CallSyntax call ? peaks!.Bind(call) : null;
        var subject = figure == Figure.Peak ? "A peak" : Figures[(int)figure];
        var comparison = syntax.Limit.Operator.Text;
        if (scope.Evaluate(syntax.Limit.Operand) is not { } limit || MeasureOf(figure, limit, subject, scope) is not { } measure)
        {
            return null;
        }

        if (comparison != "in" && limit.Value is RangeValue)
        {
            scope.Report(ValueDiagnostics.Expected(
                limit.Node, $"'{comparison}'", "one value", $"{syntax.Figure.Text} in {limit.Node.Text}"));
            return null;
        }

        var range = comparison == "in" ? scope.Range(limit, measure, subject, $"{syntax.Figure.Text} in a .. b")?.Value
            : scope.Number(limit, measure, subject) is not { } value ? null
            : comparison[0] == '<' ? new Interval(double.NegativeInfinity, value) : new Interval(value, double.PositiveInfinity);
        return range is null || (figure == Figure.Peak && peak is null) ? null : new Requirement
        {
            Figure = figure,
            Peak = peak,
            Min = range.Value.Min,
            Max = range.Value.Max,
            IsStrict = comparison is "<" or ">",
            IsRelative = measure.Unit == "%",
            IsPreference = syntax.Keyword.Text == "prefer",
            FigureText = syntax.Figure.Text,
            LimitText = $"{comparison} {limit.Node.Text}",
            Location = new Node(syntax.Figure.First, syntax.Last).Location,
        };
    }

    private static Figure? FigureOf(RequireSyntax syntax, Scope scope, bool inController)
    {
        var written = syntax.Figure;
        var index = written is CallSyntax { Function.Text: "peak" } or NameSyntax { Name.Text: not "peak" }
            ? Array.IndexOf(Figures, written.First.Text)
            : -1;
        if (index >= 0 && index < FirstOfScenario == inController)
        {
            return (Figure)index;
        }

        var known = inController ? ["peak(...)", .. Figures[1..FirstOfScenario]] : Figures[FirstOfScenario..];
        var advice = index >= 0
            ? (inController ? "Require it in a scenario, which simulates the loop." : "Require it in the controller.")
            : Figures.Contains(syntax.Limit.Operand.First.Text) ? "Put the figure first, and its limit after it."
            : written is not NameSyntax || Scope.Signals.Contains(written.Text) ? null
            : Synonyms.DidYouMean(written.Text, Figures);
        scope.Report(DeclarationDiagnostics.NotAmong(
            written, $"a figure of a {(inController ? "controller" : "scenario")}", known, advice));
        return null;
    }

    private static Measure? MeasureOf(Figure figure, Operand limit, string subject, Scope scope) => figure switch
    {
        Figure.Peak or Figure.Gamma => Measure.Positive("") with { TakesDecibels = true },
        Figure.PhaseMargin => new Measure("deg", 0, 180),
        Figure.GainMargin => Measure.NotNegative("dB"),
        Figure.DelayMargin or Figure.SettlingTime => Measure.NotNegative("s"),
        Figure.Crossover => Measure.NotNegative("rad/s"),
        Figure.PeakCurrent => Measure.NotNegative("A"),
        _ => UnitOfLevel((limit.Value as RangeValue)?.To ?? limit, subject, scope) is { } unit ? Measure.NotNegative(unit) : null,
    };
}
