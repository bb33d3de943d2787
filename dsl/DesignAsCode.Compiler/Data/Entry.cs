using DesignAsCode.Control.Systems;
using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Data;

internal static class SweepReader
{
    public static DataResult<Sweep> Read(DataFile file, IFileReader files) => throw new NotImplementedException();
}

internal static class SweepChecks
{
    public static IReadOnlyList<Diagnostic> OfPlant(Sweep g, string name, int unstablePoles, Location location) => [];

    public static Diagnostic? PastNyquist(Sweep g, string name, double nyquist, Location location) => null;
}

internal static class SweepFits
{
    public static DataResult<TransferFunction> Fit(Sweep sweep, int? order, Location location) => throw new NotImplementedException();
}

internal static class PlantIdentifier
{
    public static DataResult<Control.Loops.Plant> Identify(
        ArmaxPlant plant, Runtime.Converter? source, IFileReader files, CancellationToken cancellation) => throw new NotImplementedException();
}
