using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Loops.Curves;

/// <summary>Turns the formulas of one loop into <see cref="Factored"/> responses.</summary>
internal sealed class LoopAlgebra
{
    private readonly ControlLoop _loop;
    private readonly Factored _g, _k, _q, _inverse;
    private Factored? _sensitivity;

    public LoopAlgebra(ControlLoop loop)
    {
        _loop = loop;
        var observer = loop.Compensator.Observer;
        _g = Of(loop.Seen);
        _k = InLoopVariable(loop.Compensator.K);
        _q = observer is null ? Factored.Constant(0) : InLoopVariable(observer.Q);
        _inverse = observer is null ? Factored.One : InLoopVariable(observer.InverseModel);
        Controller = observer is null ? _k : (_k + _q * _inverse) / (Factored.One - _q);
        Gain = _g * Controller;
    }

    /// <summary>C = (K + Q Gn^-1) / (1 - Q).</summary>
    public Factored Controller { get; }

    /// <summary>The loop gain G C.</summary>
    public Factored Gain { get; }

    private Factored Sensitivity => _sensitivity ??= Factored.One / (Factored.One + Gain);

    public Factored Of(Formula formula) => formula switch
    {
        Formula.Known known => Of(known.Response),
        Formula.OfLoop signal => Of(signal.Signal),
        Formula.Sum sum => Of(sum.Left) + Of(sum.Right),
        Formula.Difference difference => Of(difference.Left) - Of(difference.Right),
        Formula.Product product => Of(product.Left) * Of(product.Right),
        Formula.Quotient quotient => Of(quotient.Left) / Of(quotient.Right),
        _ => throw new ArgumentOutOfRangeException(nameof(formula)),
    };

    /// <summary>A response that is read at the true frequency.</summary>
    public Factored Of(Response response) => response switch
    {
        TransferFunction model when _loop.Timing.SampleRate is null => InLoopVariable(model),
        TransferFunction model => Factored.Of(QuasiPolynomial.OfTrueFrequency(model.Numerator))
            / Factored.Of(QuasiPolynomial.OfTrueFrequency(model.Denominator)) * Delay(model.Delay),
        Sweep sweep => Factored.Of(QuasiPolynomial.Of(Polynomial.One, new Carrier(0, 0, [sweep]))),
        SeenPlant seen => (seen.Rational is { } rational ? InLoopVariable(rational) : Of(seen.Unwarped!)) * Delay(seen.Delay),
        _ => throw new ArgumentException("A response must be a transfer function or a sweep.", nameof(response)),
    };

    private static Factored InLoopVariable(TransferFunction model) =>
        Factored.Of(QuasiPolynomial.Of(model.Numerator)) / Factored.Of(QuasiPolynomial.Of(model.Denominator))
        * Delay(model.Delay);

    private static Factored Delay(double seconds) =>
        seconds == 0 ? Factored.One : Factored.Of(QuasiPolynomial.Of(Polynomial.One, seconds));

    private Factored Of(Signal signal) => signal switch
    {
        Signal.G => _g,
        Signal.Gv or Signal.Gi => Of(_loop.Plant.Disturbance(signal)),
        Signal.K => _k,
        Signal.Q => _q,
        Signal.S => Sensitivity,
        Signal.T => Gain * Sensitivity,
        Signal.KS => Controller * Sensitivity,
        Signal.E => (Factored.One + _g * _q * _inverse / (Factored.One - _q)) * Sensitivity,
        _ => throw new ArgumentOutOfRangeException(nameof(signal)),
    };
}
