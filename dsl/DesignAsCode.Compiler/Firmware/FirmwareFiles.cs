using DesignAsCode.Compiler.Results;

namespace DesignAsCode.Compiler.Firmware;

public static class FirmwareFiles
{
    public static IReadOnlyList<GeneratedFile> For(ControllerResult result, DigitalController controller, TargetBoard? board, string designPath) =>
        throw new NotImplementedException();

    public static string CostNote(DigitalController controller, TargetBoard? board) => throw new NotImplementedException();
}
