using DesignAsCode.Control.Loops;

namespace DesignAsCode.Compiler.Firmware;

/// <summary>A target that the chip can run, and what it does to the loop.</summary>
public sealed record TargetBoard
{
    /// <summary>The true sample rate, and the hold plus the mean wait of the phases for a new duty.</summary>
    public required LoopTiming Timing { get; init; }

    /// <summary>In Hz, with the period rounded to whole clocks.</summary>
    public required double SwitchingFrequency { get; init; }

    /// <summary>Seconds from the sample until the duty is ready. Each phase takes it at the next start of its own period.</summary>
    public required double ComputationDelay { get; init; }

    /// <summary>In output volts.</summary>
    public required double AdcStep { get; init; }

    /// <summary>The highest reading, in output volts. The lowest is zero.</summary>
    public required double AdcMax { get; init; }

    /// <summary>In duty.</summary>
    public required double PwmStep { get; init; }
}
