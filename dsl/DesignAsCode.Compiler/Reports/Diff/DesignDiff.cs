using System.Text.Json;
using DesignAsCode.Compiler.Reports.Tables;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Compiler.Reports.Diff;

/// <summary>One version of a design, under the name that the user gave it.</summary>
/// <param name="Result">Null if the design does not exist in that version.</param>
public sealed record DiffSide(string Name, DesignResult? Result);

/// <summary>
/// What happened to the verdict, margins, gamma, time figures and coefficients between two versions of a design.
/// </summary>
public sealed class DesignDiff(DiffSide before, DiffSide after)
{
    private readonly List<Change> _changes = Match(Facts.Of(before.Result), Facts.Of(after.Result));

    public string Title => $"{before.Name} -> {after.Name}";

    public bool HasChanges => _changes.Exists(c => c.IsChanged);

    /// <summary>"12 changes: 3 better, 4 worse."</summary>
    public string Summary => HasChanges
        ? $"{Format.Count(_changes.Count(c => c.IsChanged), "change")}: {Judged("better")}, {Judged("worse")}."
        : $"No figure or coefficient changed; the verdict is still \"{after.Result?.Outcome.Word()}\".";

    /// <summary>What changed, with the headline figures of the same subject for context.</summary>
    public Table ToTable()
    {
        var rows = new List<Cell[]>();
        var subjects = _changes.GroupBy(c => c.Either.Subject);
        foreach (var subject in subjects.Where((group, k) => k == 0 || group.Any(c => c.IsChanged)))
        {
            rows.Add([subject.Key]);
            rows.AddRange(subject.Where(c => c.IsChanged || c.Either.IsHeadline).Select(c => c.Row()));
        }

        return new Table(
            [
                new("figure", ColumnKind.Key), new("before", ColumnKind.Figure), new("after", ColumnKind.Figure),
                new("change", ColumnKind.Figure), new("", ColumnKind.Word),
            ],
            rows).Narrowed(k => k < 4 || _changes.Exists(c => c.Judgement.Length > 0));
    }

    /// <summary>For a comment on a pull request.</summary>
    public string ToMarkdown() =>
        $"### {Markdown.Escape(before.Name)} \u2192 {Markdown.Escape(after.Name)}\n\n{Summary}\n"
            + (HasChanges ? "\n" + Markdown.Write(ToTable()) : "");

    /// <param name="problems">Why a side could not be compiled.</param>
    public string ToJson(IEnumerable<Diagnostic> problems) => JsonText.Document(json =>
    {
        json.WriteNumber("schema", 1);
        json.WriteBoolean("passed", after.Result?.Outcome == Outcome.Passed);
        json.Objects("diagnostics", problems, JsonReport.WriteDiagnostic);
        json.Object("before", before, WriteSide);
        json.Object("after", after, WriteSide);
        json.Objects("changes", _changes.Where(c => c.IsChanged), (_, change) =>
        {
            json.WriteString("subject", change.Either.Subject);
            json.WriteString("figure", change.Either.Name);
            json.Object("before", change.Before, WriteFact);
            json.Object("after", change.After, WriteFact);
            json.WriteString("judgement", change.Judgement.Length == 0 ? null : change.Judgement);
        });
    });

    private static void WriteSide(Utf8JsonWriter json, DiffSide side)
    {
        json.WriteString("name", side.Name);
        json.WriteString("outcome", side.Result?.Outcome.Word());
    }

    private static void WriteFact(Utf8JsonWriter json, Fact fact)
    {
        json.WriteString("text", fact.Text);
        json.Number("value", fact.Unit == Facts.Rank ? null : fact.Value);
        json.WriteString("unit", fact.Unit == Facts.Rank ? "" : fact.Unit);
    }

    /// <summary>By subject and name. Where a name repeats, equal facts pair off first and the rest in order.</summary>
    private static List<Change> Match(List<Fact> old, List<Fact> current)
    {
        var unmatched = old.GroupBy(Key).ToDictionary(facts => facts.Key, facts => facts.ToList());
        var equal = current.ConvertAll(fact => Take(fact, other => other.Text == fact.Text));
        var changes = current.Select((fact, k) => new Change(equal[k] ?? Take(fact, _ => true), fact)).ToList();
        changes.AddRange(old.Where(fact => unmatched[Key(fact)].Remove(fact)).Select(fact => new Change(fact, null)));
        return changes;

        static string Key(Fact fact) => $"{fact.Subject}\n{fact.Name}";

        Fact? Take(Fact fact, Predicate<Fact> fits) =>
            unmatched.TryGetValue(Key(fact), out var candidates) && candidates.Find(fits) is { } found && candidates.Remove(found)
                ? found
                : null;
    }

    private string Judged(string word) => $"{Format.Whole(_changes.Count(c => c.Judgement == word))} {word}";
}
