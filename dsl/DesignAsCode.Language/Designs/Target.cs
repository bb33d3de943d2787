namespace DesignAsCode.Language.Designs;

/// <summary>Board code for a sampled controller, which has no other target. The name is the chip's: "f28335".</summary>
public sealed class Target : Declaration
{
    public required Controller Controller { get; init; }

    /// <summary>At least one module name, as written and not yet checked against the chip.</summary>
    public required IReadOnlyList<Located<string>> Pwm { get; init; }

    /// <summary>A pin name, as written and not yet checked against the chip.</summary>
    public required Located<string> Adc { get; init; }

    /// <summary>Volts at the pin per volt of output.</summary>
    public required Located<double> SensorGain { get; init; }

    public Located<double>? SoftStart { get; init; }

    /// <summary>In volts of output.</summary>
    public Located<double>? TripAbove { get; init; }

    /// <summary>Between the two switches of a synchronous stage.</summary>
    public Located<double>? DeadTime { get; init; }

    /// <summary>The system clock, in Hz.</summary>
    public Located<double>? Clock { get; init; }
}
