namespace DesignAsCode.Runtime;

/// <summary>A digital voltage loop: output volts in, duty out, once a sample.</summary>
public interface IController
{
    /// <summary>The time between two calls of <see cref="Step"/> that the controller was designed for.</summary>
    Seconds SamplePeriod { get; }

    /// <summary>Takes one sample and returns the duty to apply, already clamped.</summary>
    Duty Step(Volts reference, Volts measured);

    /// <summary>Returns to rest, as when new.</summary>
    void Reset();

    /// <summary>
    /// Starts without a bump: while the output stays at <paramref name="measured"/> with no error, the duty stays at
    /// <paramref name="duty"/>.
    /// </summary>
    void Start(Volts measured, Duty duty);
}
