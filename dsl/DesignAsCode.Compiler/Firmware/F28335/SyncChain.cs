using DesignAsCode.Emit.C;

namespace DesignAsCode.Compiler.Firmware.F28335;

/// <summary>
/// Spreads phases evenly over a period. The sync pulse runs from ePWM1 through 2 to 3, and from ePWM1 through 4 and 5 to 6.
/// </summary>
internal static class SyncChain
{
    /// <summary>The modules of the phases, and those that must run to bring them one pulse.</summary>
    /// <param name="phases">The module number of each phase.</param>
    public static List<PwmModule> Of(List<int> phases, int period)
    {
        var paths = phases.ConvertAll(PathToFirst);
        var master = paths[0].Find(module => paths.TrueForAll(path => path.Contains(module)));
        var masterLag = Lag(Math.Max(phases.IndexOf(master), 0), phases.Count, period);
        var modules = new List<PwmModule>();
        foreach (var number in paths.SelectMany(path => path).Where(module => module >= master).Distinct().Order())
        {
            int? phase = phases.Contains(number) ? phases.IndexOf(number) : null;
            var toZero = (Lag(phase ?? 0, phases.Count, period) - masterLag - Chip.SyncDelay + 4 * period) % (2 * period);
            var load = toZero is > 0 && toZero <= period
                ? new SyncLoad(toZero, false)
                : new SyncLoad((2 * period - toZero) % (2 * period), true);
            modules.Add(new PwmModule(number, phase, number == master ? null : load));
        }

        return modules;
    }

    /// <summary>Clocks from the first phase's counter zero to that of another.</summary>
    public static int Lag(int phase, int phases, int period) => (int)Math.Round(2.0 * period * phase / phases);

    private static List<int> PathToFirst(int module) =>
        module == 1 ? [1] : [module, .. PathToFirst(module == 4 ? 1 : module - 1)];
}
