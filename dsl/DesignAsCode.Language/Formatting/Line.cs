using System.Text;

namespace DesignAsCode.Language.Formatting;

/// <summary>A line of output, in the cells that line up with those of its neighbours.</summary>
internal sealed class Line
{
    /// <summary>Up to the '=' of a let, or the colon of an event; for other lines, all of it.</summary>
    public StringBuilder Head { get; } = new();

    public StringBuilder Rest { get; } = new();

    /// <summary>Neighbours with the same name here line up where <see cref="Rest"/> begins.</summary>
    public string? Table { get; set; }

    /// <summary>One that follows code on the same line.</summary>
    public string? Comment { get; set; }

    public int Gap { get; set; } = 2;

    public int Width => Head.Length + Rest.Length;

    public void Append(string text) => (Table is null ? Head : Rest).Append(text);

    public override string ToString() => $"{Head}{Rest}{(Comment is null ? "" : new string(' ', Gap))}{Comment}";
}
