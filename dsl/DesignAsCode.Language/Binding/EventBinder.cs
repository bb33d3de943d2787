using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Values;

namespace DesignAsCode.Language.Binding;

/// <summary>Binds the <c>at</c> statements of a scenario.</summary>
/// <param name="converters">All that the scenario runs on; none if they have errors.</param>
internal sealed class EventBinder(Block scenario, List<Converter> converters, bool isOpenLoop)
{
    private static readonly CircuitField[] Fields =
        [CircuitField.Reference, CircuitField.Duty, .. Array.FindAll(CircuitField.All, item => item.Parameter != Parameter.Vout)];

    /// <summary>In order of time, however they are written.</summary>
    public List<ScenarioEvent> BindAll(double? duration)
    {
        List<ScenarioEvent> events = [];
        foreach (var syntax in scenario.All<EventSyntax>())
        {
            var time = scenario.Scope.Number(syntax.Time, Measure.NotNegative("s"), "The time of an event");
            var changes = BindChanges(syntax);
            var requirements = RequirementBinder.BindAll(new Block(syntax, BlockShape.Event, scenario.Scope), peaks: null);
            if (time >= duration)
            {
                scenario.Refuse(ScenarioDiagnostics.AfterEnd(syntax.Time, duration.Value));
            }

            var label = new Node(syntax.Changes[0].First, syntax.Last).Text;
            var bound = time is null ? null : new ScenarioEvent(time.Value, label, changes, requirements, syntax.Location);
            if (scenario.Need(bound) is { } sound)
            {
                events.Add(sound);
            }
        }

        events.Sort((a, b) => a.Time != b.Time ? a.Time.CompareTo(b.Time) : a.Location.Line - b.Location.Line);
        for (var i = events.Count - 1; i > 0; i--)
        {
            if (events[i].Time == events[i - 1].Time)
            {
                events[i - 1] = Join(events[i - 1], events[i]);
                events.RemoveAt(i);
            }
        }

        return events;
    }

    /// <summary>Statements for the same time are one event.</summary>
    private ScenarioEvent Join(ScenarioEvent first, ScenarioEvent second)
    {
        foreach (var change in second.Changes)
        {
            if (first.Changes.FirstOrDefault(other => other.Setting.Parameter == change.Setting.Parameter) is { } earlier)
            {
                scenario.Refuse(ScenarioDiagnostics.SetTwice(change, earlier, first.Time));
            }
        }

        return first with
        {
            Label = $"{first.Label}, {second.Label}",
            Changes = [.. first.Changes, .. second.Changes],
            Requirements = [.. first.Requirements, .. second.Requirements],
        };
    }

    private List<Change> BindChanges(EventSyntax syntax)
    {
        List<Change> changes = [];
        Dictionary<string, Token> seen = [];
        foreach (var assignment in syntax.Changes)
        {
            var name = assignment.Name;
            if (Array.Find(Fields, item => item.Name == name.Text) is not { } field)
            {
                var known = Array.ConvertAll(Fields, item => item.Name);
                scenario.Refuse(DeclarationDiagnostics.NotAmong(
                    new NameSyntax(name), "a value that an event can set", known, Synonyms.DidYouMean(name.Text, known)));
            }
            else if (!seen.TryAdd(name.Text, name))
            {
                scenario.Refuse(DeclarationDiagnostics.Twice(name, seen[name.Text]));
            }
            else if (Misfit(field, assignment) is { } problem)
            {
                scenario.Refuse(problem);
            }
            else if (scenario.Need(BindChange(field, assignment)) is { } change)
            {
                changes.Add(change);
            }
        }

        return changes;
    }

    private Change? BindChange(CircuitField field, AssignmentSyntax assignment)
    {
        var scope = scenario.Scope;
        var operand = scope.Evaluate(assignment.Value);

        // A list must suit every converter, so it is bound against one that it does not suit, if there is one.
        var strictest = converters.Find(converter => converter.Nominal.Phases != (operand?.Value as ListValue)?.Items.Count);
        var setting = field.Bind(operand, strictest?.Nominal.Phases, scope);
        var ramp = assignment.Over is null ? 0 : scope.Number(assignment.Over, Measure.NotNegative("s"), "The time of a ramp");
        return setting is null || ramp is null ? null : new Change(setting, ramp.Value, assignment.Location);
    }

    private Diagnostic? Misfit(CircuitField field, AssignmentSyntax assignment) => field.Parameter switch
    {
        Parameter.Reference when isOpenLoop =>
            DeclarationDiagnostics.NoEffect(
                assignment, "has no effect in open loop", "Set 'duty', or add 'for' and a controller."),
        Parameter.Duty when !isOpenLoop =>
            DeclarationDiagnostics.NoEffect(
                assignment, "has no effect, since the controller sets the duty",
                "Set 'reference', or use 'on' in place of 'for'."),
        _ => converters.Select(converter => field.Misfit(assignment, converter.Nominal.Topology, converter.Nominal.Rectifier))
            .FirstOrDefault(misfit => misfit is not null),
    };
}
