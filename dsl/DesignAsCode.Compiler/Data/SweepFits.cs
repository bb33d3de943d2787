using DesignAsCode.Control.Identification;
using DesignAsCode.Control.Systems;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Data;

/// <summary>Gives a sweep a transfer function, and says how well it fits.</summary>
internal static class SweepFits
{
    /// <param name="order">Null for the lowest that fits.</param>
    public static DataResult<TransferFunction> Fit(Sweep sweep, int? order, Location location) => Findings.Collect(findings =>
    {
        var fit = (order is { } given ? RationalFit.OfOrder(sweep, given) : RationalFit.OfBestOrder(sweep))
            ?? throw new RefusedException(SweepDiagnostics.CannotFit(location, order ?? 1, sweep.Omegas.Count));
        var description = $"A fit of order {fit.Model.Denominator.Degree} from {Engineering.Frequency(sweep.Band.From)} to "
            + $"{Engineering.Frequency(sweep.Band.To)} misses the sweep by {Describe(fit.Rms)} rms, and by "
            + $"{Describe(fit.Worst)} at worst.";
        findings.Notes.Add(description);
        if (fit.Rms is not { Decibels: <= 1, Degrees: <= 6 } || fit.Worst is not { Decibels: <= 3, Degrees: <= 20 })
        {
            findings.Warnings.Add(SweepDiagnostics.FitsPoorly(location, description));
        }

        return fit.Model;
    });

    private static string Describe(Misfit misfit) =>
        $"{Engineering.Number(Math.Round(misfit.Decibels, 2))} dB and {Engineering.Number(Math.Round(misfit.Degrees, 1))} deg";
}
