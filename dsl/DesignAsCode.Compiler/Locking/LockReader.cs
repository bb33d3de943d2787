using System.Globalization;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using DesignAsCode.Language;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Locking;

/// <summary>Reads a lock file of any version up to <see cref="LockFile.Version"/>.</summary>
internal static class LockReader
{
    /// <returns>Null if there is no file.</returns>
    /// <exception cref="RefusedException">It is damaged, in conflict or too new.</exception>
    public static List<LockEntry>? Read(string path, IFileReader files)
    {
        if (LinesOf(path, files) is not { } lines)
        {
            return null;
        }

        if (lines.Find(line => line.IsConflictMarker) is { } marker)
        {
            throw new RefusedException(LockDiagnostics.InConflict(marker.Location));
        }

        if (lines is not [{ Key: "format" } first, ..]
            || !int.TryParse(first.Value, CultureInfo.InvariantCulture, out var version) || version < 1)
        {
            throw Damaged(lines.FirstOrDefault()?.Location ?? Location.StartOf(path), "it does not begin with its format");
        }

        if (version > LockFile.Version)
        {
            throw new RefusedException(LockDiagnostics.TooNew(version, first.Location));
        }

        List<LockEntry> entries = [];
        for (var start = 1; start < lines.Count;)
        {
            var end = lines.FindIndex(start + 1, line => line.IsHeading) is >= 0 and var next ? next : lines.Count;
            var entry = ReadEntry(lines[start], lines[(start + 1)..end]);
            if (entries.Exists(earlier => earlier.Controller == entry.Controller))
            {
                throw Damaged(entry.Location, $"it has {entry.Controller} twice");
            }

            entries.Add(entry);
            start = end;
        }

        return entries.Count > 0 ? entries : throw Damaged(first.Location, "it ends before its first controller");
    }

    private static LockEntry ReadEntry(Line heading, List<Line> lines)
    {
        if ((heading.IsHeading ? lines.Find(line => line.Key is null) : heading) is { } stray)
        {
            throw Damaged(stray.Location, "this line is neither a [controller] nor one of its settings");
        }

        var name = heading.Text[1..^1].Trim();
        var observer = lines.Exists(line => line.Key == "Q.numerator")
            ? new Observer(Response("Q"), Response("inverse_model"))
            : null;
        var entry = new LockEntry(name, Setting("design").Value, new Compensator(Response("K"), observer), heading.Location);
        return Setting("checksum").Value == LockFile.Checksum(entry.DesignHash, entry.Compensator)
            ? entry
            : throw Damaged(heading.Location, $"the coefficients of {name} do not match their checksum");

        Line Setting(string key) => lines.FindAll(line => line.Key == key) is [var only]
            ? only
            : throw Damaged(heading.Location, $"{name} needs exactly one '{key}'");

        TransferFunction Response(string part) =>
            new(PolynomialOf(Setting($"{part}.numerator")), PolynomialOf(Setting($"{part}.denominator")));
    }

    private static Polynomial PolynomialOf(Line line)
    {
        var polynomial = Polynomial.FromFalling(Array.ConvertAll(
            line.Value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
            word => double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : double.NaN));
        return polynomial is { IsFinite: true, IsZero: false, Degree: <= 2 * Limits.Order }
            ? polynomial
            : throw Damaged(line.Location, $"'{line.Key}' is not a list of coefficients");
    }

    /// <summary>Those that are neither blank nor comments.</summary>
    private static List<Line>? LinesOf(string path, IFileReader files)
    {
        var bytes = new byte[Limits.FileBytes + 1];
        int length;
        try
        {
            using var stream = files.Open(path);
            if (stream is null)
            {
                return null;
            }

            length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        }
        catch (IOException fault)
        {
            throw Damaged(Location.StartOf(path), $"it cannot be read ({fault.Message})");
        }

        var text = (length < bytes.Length ? TextDecoder.Decode(bytes.AsSpan(0, length)) : null)
            ?? throw Damaged(Location.StartOf(path), "it is too large, or not text");
        return [.. text.ReplaceLineEndings("\n").Split('\n')
            .Select((line, index) => new Line(line.Trim(), new Location(path, index + 1, 1, index + 1, line.Length + 1, line)))
            .Where(line => line.Text is not ([] or ['#', ..]))];
    }

    private static RefusedException Damaged(Location location, string reason) => new(LockDiagnostics.IsDamaged(reason, location));

    private sealed record Line(string Text, Location Location)
    {
        public bool IsHeading => Text is ['[', .., ']'];

        public bool IsConflictMarker => Text is ['<', '<', '<', ..] or ['>', '>', '>', ..];

        public string? Key => Text.IndexOf('=') is > 0 and var sign ? Text[..sign].Trim() : null;

        public string Value => Text[(Text.IndexOf('=') + 1)..].Trim();
    }
}
