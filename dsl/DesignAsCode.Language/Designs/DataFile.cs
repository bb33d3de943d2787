using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Designs;

/// <summary>
/// The file and the named arguments of <c>measured(...)</c> or <c>record(...)</c>. The file has not been opened.
/// </summary>
/// <param name="Path">The full path, resolved against the design file that names it.</param>
/// <param name="WrittenPath">As the design gives it.</param>
/// <param name="Location">Of the path.</param>
/// <param name="Arguments">No name occurs twice; whoever reads the file checks the rest.</param>
public sealed record DataFile(string Path, string WrittenPath, Location Location, IReadOnlyList<Argument> Arguments);

public enum ArgumentKind
{
    /// <summary>In quotes: <c>trace = "OL"</c>.</summary>
    Quoted,

    /// <summary>A bare word or unit: <c>frequency_unit = rad/s</c>.</summary>
    Word,

    /// <summary>A number, perhaps with a unit: <c>to = 50 kHz</c>.</summary>
    Number,
}

/// <param name="Text">The string without its quotes, the word, or the number as written.</param>
/// <param name="Number">In <paramref name="Unit"/>, with its prefix multiplied out.</param>
/// <param name="Unit">
/// Empty for a plain number; otherwise V, A, W, ohm, H, F, s, Hz, rad/s, deg, dB, or % (for a fraction).
/// </param>
public sealed record Argument(
    string Name, Location NameLocation, ArgumentKind Kind, string Text, Location Location, double Number = 0, string Unit = "");
