using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;
using static DesignAsCode.Language.Text.Engineering;

namespace DesignAsCode.Compiler.Firmware;

/// <summary>Controllers that cannot become float32 code, or C files.</summary>
internal static class FirmwareDiagnostics
{
    public static readonly DiagnosticKind CannotBeCode = new(
        "CTL2501", Severity.Error, "The controller cannot be written as float32 code",
        "Code needs a proper ratio of polynomials whose Tustin image has constants that float32 can hold. A gain "
        + "or a pole is far out of range for this sample rate, which is most often a slip of units, or K has a "
        + "delay or more zeros than poles.");

    public static readonly DiagnosticKind UnusableObserver = new(
        "CTL2502", Severity.Error, "The observer cannot be written as code",
        "While the duty is clamped, the observer's filters run outside any loop, so Q and the inverse model must be stable. "
        + "Q must also pass less than all of its input within one sample, or the clamped duty has no single solution.");

    public static readonly DiagnosticKind FileNameTaken = new(
        "CTL2503", Severity.Error, "Two controllers would write the same C file",
        "A controller's files are its name in snake case, alone or followed by _selftest, _coefficients or _f28335, and its "
        + "board functions add _board. Another controller's name gives one of the same. Rename either.");

    public static readonly DiagnosticKind AwkwardFileName = new(
        "CTL2504", Severity.Warning, "The generated header has a name that causes trouble",
        "A header such as time.h hides the C library's once its folder is on the include path, and Windows reserves names "
        + "such as aux and con for devices. Rename the controller.");

    public static Diagnostic NotRational(Location at) => CannotBeCode.At(
        at, "The controller has a delay or more zeros than poles, so it cannot be sampled.",
        "Add a pole, or move the delay into the plant.");

    public static Diagnostic OutOfRange(Location at, double sampleRate) => CannotBeCode.At(
        at,
        $"At {Format(sampleRate, "Hz")} the controller needs a constant that float32 cannot work with.",
        "Check its gain and its poles for a slip of units.");

    public static Diagnostic PoleLostToRounding(Location at, double sampleRate) => CannotBeCode.At(
        at,
        $"At {Format(sampleRate, "Hz")}, rounding to float32 makes one of the controller's stable poles unstable.",
        "Move poles that lie far beyond the sample rate nearer to it, or damp them more.");

    public static Diagnostic UnstableObserver(Location at, string part) => UnusableObserver.At(
        at, $"The observer's {part} is not stable, so it would diverge while the duty is clamped.",
        "Give it poles in the left half plane only.");

    public static Diagnostic ObserverTooFast(Location at, double feedthrough) => UnusableObserver.At(
        at,
        $"The observer's Q passes {Percent(feedthrough)} of its input within one sample, and must pass less than 100 %.",
        "Make Q a low-pass filter that is slower than the sample rate.");

    public static Diagnostic NameTaken(Location at, string name, string other) => FileNameTaken.At(
        at, $"The C files or functions of '{name}' would clash with those of '{other}'.", "Rename one of them.");

    public static Diagnostic AwkwardName(Location at, string name, string stem, string trouble) => AwkwardFileName.At(
        at, $"'{name}' is written to {stem}.h, which {trouble}.", $"Rename it, for instance to {name}Loop.");
}
