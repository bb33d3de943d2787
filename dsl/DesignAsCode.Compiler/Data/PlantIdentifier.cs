using DesignAsCode.Control.Systems;
using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Data;

internal static class PlantIdentifier
{
    public static DataResult<Control.Loops.Plant> Identify(
        ArmaxPlant plant, Runtime.Converter? source, IFileReader files, CancellationToken cancellation) => throw new NotImplementedException();
}
