namespace DesignAsCode.Runtime.Tests;

internal static class Helpers
{
    public static ScenarioEvent At(double seconds, params Change[] changes) => new(new(seconds), changes);

    public static void Near(double expected, double actual, double percent, string what = "") => Assert.True(
        Math.Abs(actual - expected) <= Math.Abs(expected) * percent / 100,
        $"{what}: expected {expected} within {percent} %, but got {actual}");
}

/// <summary>
/// u = kp e + ki T sum(e) + kd (e - last e) / T, clamped. It is simple enough to build from sample-and-holds in a netlist.
/// </summary>
internal sealed class Pid(double period, double kp, double ki, double kd = 0, double limit = 0.85) : IController
{
    private double _integral, _lastError;

    public Seconds SamplePeriod => new(period);

    /// <summary>Regulates the interleaved boost.</summary>
    public static Pid ForIbc(double period = 1e-4, double limit = 0.85) => new(period, 0.007, 0.7, 2e-5, limit);

    public Duty Step(Volts reference, Volts measured)
    {
        var error = (reference - measured).Value;
        _integral = Math.Clamp(_integral + ki * period * error, 0, limit);
        var duty = kp * error + _integral + kd * (error - _lastError) / period;
        _lastError = error;
        return new(Math.Clamp(duty, 0, limit));
    }

    public void Reset() => (_integral, _lastError) = (0, 0);

    public void Start(Volts measured, Duty duty) => (_integral, _lastError) = (duty.Value, 0);
}

/// <summary>Keeps its starting duty, plus a function of the reference, and notes what it is shown.</summary>
internal sealed class Probe(double period, Func<double, double>? offset = null) : IController
{
    private double _duty;

    public List<double> Samples { get; } = [];

    public Seconds SamplePeriod => new(period);

    public Duty Step(Volts reference, Volts measured)
    {
        Samples.Add(measured.Value);
        return new(_duty + (offset?.Invoke(reference.Value) ?? 0));
    }

    public void Reset() => _duty = 0;

    public void Start(Volts measured, Duty duty) => _duty = duty.Value;
}
