using DesignAsCode.Compiler.Reports.Tables;

namespace DesignAsCode.Compiler.Reports.Diff;

/// <summary>A fact before and after. One side is null where the fact came or went.</summary>
internal sealed record Change(Fact? Before, Fact? After)
{
    public Fact Either => After ?? Before!;

    public bool IsChanged => Before?.Text != After?.Text
        && !(Either.Noise > 0 && Math.Abs(After?.Value - Before?.Value ?? double.NaN) <= Either.Noise);

    /// <summary>"better", "worse", or empty.</summary>
    public string Judgement => (IsChanged ? Either.Better * (After?.Value - Before?.Value) : null) switch
    {
        > 0 => "better",
        < 0 => "worse",
        _ => "",
    };

    public Cell[] Row()
    {
        var tone = Judgement switch { "better" => Tone.Good, "worse" => Tone.Bad, _ => Tone.Plain };
        return IsChanged
            ? [Either.Name, Before?.Text ?? Cell.None, After?.Text ?? Cell.None, new(Amount(), tone), new(Judgement, tone)]
            : [new(Either.Name, Tone.Muted), new(Either.Text, Tone.Muted), new(Either.Text, Tone.Muted), "", ""];
    }

    /// <summary>A difference for figures with a unit, a percentage for pure numbers.</summary>
    private string Amount()
    {
        if (Before is null || After is null)
        {
            return Before is null ? "new" : "gone";
        }

        if (Before.Value is not { } old || After.Value is not { } now || !double.IsFinite(now - old) || now == old
            || Either.Unit == Facts.Rank)
        {
            return "changed";
        }

        var isRelative = Either.Unit.Length == 0 && old != 0;
        return (now > old ? "+" : "")
            + (isRelative ? Format.Figure(100 * (now - old) / Math.Abs(old), "%", 3) : Format.Figure(now - old, Either.Unit, 3));
    }
}
