using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Binding;

/// <summary>What may stand between one kind of braces.</summary>
/// <param name="Statements">The keywords of the statements that it takes besides fields.</param>
internal sealed record BlockShape(string Name, string[] Fields, string[] Statements, params BlockShape[] Blocks)
{
    public static readonly BlockShape Converter = new("converter", ["phases", "rectifier", .. CircuitField.Names], ["vary"]);

    public static readonly BlockShape Plant = new("plant", ["G", "Gv", "Gi", "unstable_poles"], []);

    public static readonly BlockShape Armax = new(
        "armax plant", ["source", "order", "samples", "seed", "noise", "sample_rate", "amplitude"], []);

    public static readonly BlockShape Observer = new("observer", ["order", "Q", "model", "rolloff"], []);

    public static readonly BlockShape Grid = new("grid", ["from", "to", "points", "risk", "confidence"], []);

    public static readonly BlockShape Network = new("network", ["resistors", "capacitors", "r1", "ramp"], []);

    public static readonly BlockShape Controller = new(
        "controller",
        [
            "sample_rate", "delay", "output", "order", "zeros", "min_damping", "min_zero_damping", "pole_limit",
            "type", "crossover", "phase_margin", "boost", "gain", "K",
        ],
        ["let", "weight", "minimize", "require", "prefer"],
        Observer,
        Grid,
        Network);

    public static readonly BlockShape Noise = new("noise", ["rms", "shape", "seed"], []);

    public static readonly BlockShape Event = new("event", [], ["require", "prefer"]);

    public static readonly BlockShape Scenario = new(
        "scenario", ["duration", "model", "start", "settling_band", "adc_step", "pwm_step"], ["at", "require", "prefer"], Noise);

    public static readonly BlockShape Target = new(
        "target", ["pwm", "adc", "sensor_gain", "soft_start", "trip_above", "dead_time", "clock"], []);

    private string Noun => Name switch
    {
        "noise" => "a noise block",
        ['a' or 'e' or 'o', ..] => $"an {Name}",
        _ => $"a {Name}",
    };

    /// <summary>Why a statement cannot stand here, or null if it can.</summary>
    public Diagnostic? Refusal(Statement statement)
    {
        var word = statement.First.Text;
        if (statement is not (AssignmentSyntax or BlockSyntax) || Fields.Length == 0)
        {
            return statement is not (AssignmentSyntax or BlockSyntax) && Statements.Contains(word)
                ? null
                : DeclarationDiagnostics.OutOfPlace(statement, $"in {Noun}");
        }

        var block = Array.Find(Blocks, inner => inner.Name == word);
        if (statement is BlockSyntax ? block is not null : Fields.Contains(word))
        {
            return null;
        }

        string[] known = [.. Fields, .. Blocks.Select(inner => inner.Name)];
        var name = new NameSyntax(statement.First);
        return known.Contains(word)
            ? ValueDiagnostics.Expected(
                statement,
                word,
                block is null ? "a value" : "braces",
                block is null ? $"{word} = ..." : $"{word} {{ {block.Fields[0]} = ... }}")
            : DeclarationDiagnostics.NotAmong(name, $"a field of {Noun}", known, AdviceOn(word, known));
    }

    private string? AdviceOn(string word, string[] known)
    {
        if (Array.Find(Blocks, inner => inner.Fields.Contains(word)) is { } home)
        {
            return $"It belongs in '{home.Name} {{ ... }}'.";
        }

        if (Name is "controller" or "scenario" && RequirementBinder.Figures.Contains(word))
        {
            var comparison = word.EndsWith("margin", StringComparison.Ordinal) ? ">=" : "<=";
            return $"To set a limit, write 'require {word} {comparison} ...'.";
        }

        if (Name == "scenario" && (word is "reference" or "duty" || CircuitField.Named(word) is not null))
        {
            return $"Set it in an event, 'at 0 s: {word} = ...', with ',' rather than ';' between changes.";
        }

        return Synonyms.DidYouMean(word, known)
            ?? (Statements.Contains("let") ? $"Use {Spelling.List(known)}; to name a value, write 'let {word} = ...'." : null);
    }
}
