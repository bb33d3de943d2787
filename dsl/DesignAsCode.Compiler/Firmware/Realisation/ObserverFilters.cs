using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Firmware.Realisation;

/// <summary>
/// The observer with its algebraic loop solved. Tustin's Q passes a part q of its input straight through. With
/// h = q / (1 - q) and Q = (h + S) / (1 + h), where S has no such part, u = K e + Q (u - m) becomes
/// u = (1 + h) K e - h m + S (u - m). Any rounding of h and S is again exactly an observer, and Q(0) = 1 survives it.
/// </summary>
/// <param name="Direct">h.</param>
/// <param name="Smoother">S.</param>
/// <param name="Model">Gn^-1, which gives m: the duty that the model needs for the output.</param>
internal sealed record ObserverFilters(float Direct, Chain Smoother, ChangeFilter Model)
{
    public bool IsInRange => Chain.InRange(Direct) && Smoother.IsInRange && Model.IsInRange;

    /// <summary>The part of its input that Tustin's Q passes within the same sample. It must be below 1.</summary>
    public static double Feedthrough(TransferFunction q, double sampleRate) =>
        Delta.Of(q, sampleRate).Numerator[q.Denominator.Degree];

    public static ObserverFilters Of(Observer observer, double sampleRate)
    {
        var rest = Delta.Of(
            new TransferFunction(observer.Q.Denominator - observer.Q.Numerator, observer.Q.Denominator), sampleRate);
        var (poles, order) = (rest.Denominator, rest.Denominator.Degree);
        var onePlusH = 1 / rest.Numerator[order];
        var smoother = new Polynomial(poles.Rising[..order]) - onePlusH * new Polynomial(rest.Numerator.Rising[..order]);
        Section[] whole = order == 0
            ? []
            : [new Section(
                poles, Math.Pow(Math.Abs(poles[0]), 1.0 / order), Mode.Of(observer.Q.Denominator)[0].Rate(sampleRate))];

        var inverse = observer.InverseModel;
        var model = ChangeFilter.Of(Delta.Of(inverse, sampleRate).Numerator, Mode.Of(inverse.Denominator), sampleRate);
        return new ObserverFilters(Chain.Round(onePlusH - 1), new Chain(smoother, whole), model);
    }

    public Observer AsBuilt(double sampleRate)
    {
        var (smoother, poles) = Smoother.Response();
        var (model, modelPoles) = Model.Response();
        return new Observer(
            Delta.InS(poles - 1 / (1.0 + Direct) * (poles - smoother), poles, sampleRate),
            Delta.InS(model, modelPoles, sampleRate));
    }
}
