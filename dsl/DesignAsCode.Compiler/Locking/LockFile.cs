using System.Globalization;
using System.Text;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Locking;

/// <summary>A controller's coefficients, and the hash of what they were found from.</summary>
internal sealed record LockEntry(string Controller, string DesignHash, Compensator Compensator, Location Location);

/// <summary>
/// Writes <c>X.ctl.lock</c>. The format is in docs/lock-file.md; <see cref="LockReader"/> must go on reading every version.
/// </summary>
internal static class LockFile
{
    public const int Version = 1;

    public static string PathOf(string design) => design + ".lock";

    public static string Write(IEnumerable<(ControllerResult Result, string DesignHash)> controllers)
    {
        var text = new StringBuilder("# Written by ctl. Commit it with the design; 'ctl update' writes it again.\n");
        Line("format", Version.ToString(CultureInfo.InvariantCulture));
        foreach (var (result, hash) in controllers.OrderBy(pair => pair.Result.Name, StringComparer.Ordinal))
        {
            text.Append("\n[").Append(result.Name).Append("]\n");
            Line("design", hash);
            foreach (var (key, value) in Coefficients(result.Designed!))
            {
                Line(key, value);
            }

            Line("checksum", Checksum(hash, result.Designed!));
            Figure("gamma", result.Gamma?.Value, "");
            Figure("phase_margin", result.PhaseMargin?.Value, "deg");
            Figure("gain_margin", result.GainMargin?.Value, "dB");
            Figure("crossover", result.Crossover?.Value, "Hz");
            Figure("peak_s", result.PeakS?.Value, "");
        }

        return text.ToString();

        void Line(string key, string value) => text.Append(key).Append(" = ").Append(value).Append('\n');

        void Figure(string key, double? value, string unit)
        {
            if (value is { } figure)
            {
                Line(key, Engineering.Format(figure, unit));
            }
        }
    }

    /// <summary>Catches a digit lost in a merge, which would still be a number.</summary>
    public static string Checksum(string designHash, Compensator compensator)
    {
        var bits = Parts(compensator)
            .SelectMany(part => new[] { part.Response.Numerator, part.Response.Denominator })
            .Select(polynomial => string.Join(' ', polynomial.ToFalling().Select(c => BitConverter.DoubleToUInt64Bits(c + 0.0))));
        return DesignHash.Of($"{designHash};{string.Join(';', bits)}")[..8];
    }

    private static IEnumerable<(string Name, TransferFunction Response)> Parts(Compensator compensator) =>
        compensator.Observer is { } observer
            ? [("K", compensator.K), ("Q", observer.Q), ("inverse_model", observer.InverseModel)]
            : [("K", compensator.K)];

    private static IEnumerable<(string Key, string Value)> Coefficients(Compensator compensator) =>
        Parts(compensator).SelectMany(part => new[]
        {
            ($"{part.Name}.numerator", Exactly(part.Response.Numerator)),
            ($"{part.Name}.denominator", Exactly(part.Response.Denominator)),
        });

    private static string Exactly(Polynomial polynomial) =>
        string.Join(' ', polynomial.ToFalling().Select(c => (c + 0.0).ToString("R", CultureInfo.InvariantCulture)));
}
