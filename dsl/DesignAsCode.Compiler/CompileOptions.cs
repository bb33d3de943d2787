namespace DesignAsCode.Compiler;

/// <summary>What to do with the lock file beside a design.</summary>
public enum LockMode
{
    /// <summary>Reuse its coefficients while they match the design; otherwise synthesise.</summary>
    Use,

    /// <summary>Fail where <see cref="Use"/> would synthesise.</summary>
    Locked,

    /// <summary>Synthesise whatever it holds.</summary>
    Update,
}

public sealed record CompileOptions
{
    public LockMode Lock { get; init; } = LockMode.Use;

    /// <summary>Keep waveforms, for a report.</summary>
    public bool KeepWaveforms { get; init; }

    /// <summary>Told of each piece of work as it starts, from any thread.</summary>
    public Action<string>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }
}
