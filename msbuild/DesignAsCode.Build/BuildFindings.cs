using DesignAsCode.Build.Protocol;

namespace DesignAsCode.Build;

/// <summary>The task's own errors. <c>MSBuildDiagnostics</c> in the compiler explains them.</summary>
internal static class BuildFindings
{
    public static Finding NoVerdict(Design design, string complaints) => Error("CTL4201", design.FullPath,
        $"The compiler stopped without a verdict on this design. Run 'ctl check' on it to see why. {complaints}".TrimEnd());

    public static Finding NoCompiler(Design design, string compiler) => Error("CTL4201", design.FullPath,
        $"The compiler is not at '{compiler}'. Delete the package's folder and restore again.");

    public static Finding KeepsChanging(Design design) => Error("CTL4202", design.FullPath,
        "This design, or a file that it reads, changed each time it was compiled. Build again once the files are saved.");

    public static Finding SameOutput(Design design, Design other, string path) => Error("CTL4203", design.FullPath,
        $"This design and '{other.FullPath}' both write '{path}'. Give one of them another OutputFolder.");

    public static Finding ForeignFile(Design design, string path) => Error("CTL4203", design.FullPath,
        $"This design would overwrite '{path}', which this project did not generate. "
        + "Move that file, or choose another output folder.");

    public static Finding DiskTrouble(string project, Exception trouble) => Error("CTL4204", project,
        $"A file of the design build could not be written or removed. {trouble.Message}");

    private static Finding Error(string id, string file, string text) => new(id, Level.Error, file, 0, 0, 0, 0, text);
}
