using MathNet.Numerics.LinearAlgebra;
using Complex = System.Numerics.Complex;

namespace DesignAsCode.Control.Identification;

/// <summary>
/// Judges an estimate: by its fit to held-out data, and by how firmly the data that it came from fix its responses.
/// </summary>
internal sealed class Validation
{
    /// <summary>
    /// No converter is linear to better than 1 %, so a record without noise is not taken to fix what it barely excites.
    /// </summary>
    private const double LeastRelativeVariance = 1e-4;

    private readonly ArmaxModel _model;
    private readonly Func<Vector<double>, Vector<double>> _covariance;
    private readonly double _variance;

    /// <param name="errors">
    /// Of the model as a simulator, on the data of the estimate or a part of them that is like the rest.
    /// </param>
    /// <param name="samples">How many there were in all.</param>
    public Validation(PredictionErrors errors, int samples)
    {
        (_model, _covariance) = (errors.Model, errors.Solver(errors.Model.Linear));
        _variance = Math.Max(errors.Solve(_model.Nuisance).Loss, LeastRelativeVariance * errors.OutputSpread) / samples;
    }

    /// <param name="heldOut">
    /// The errors of the final model as a simulator. Only the initial state and the offset are fitted to them.
    /// </param>
    /// <param name="samplings">Of each input.</param>
    public Identified Conclude(PredictionErrors heldOut, IReadOnlyList<Sampling> samplings)
    {
        IdentifiedResponse?[] responses = [.. samplings.Select((sampling, input) => KnownUpTo(input) is { } angle
            ? new IdentifiedResponse(ContinuousTime.Of(heldOut.Model, input, sampling), angle / sampling.Period)
            : null)];
        if (responses[0] is null || !(heldOut.OutputSpread > 0))
        {
            return new(IdentificationFault.TooLittleExcitation);
        }

        return new(Fault: null)
        {
            Responses = responses,
            Order = _model.Order,
            Fit = 1 - Math.Sqrt(heldOut.Solve(_model.Nuisance).Loss / heldOut.OutputSpread),
            HeldOutSamples = heldOut.Count,
        };
    }

    /// <summary>In radians a sample; null if the response is not even fixed about its own corners.</summary>
    private double? KnownUpTo(int input)
    {
        double[] corners = [.. ContinuousTime.Poles(_model, 1).Select(pole => Math.Min(pole.Magnitude, Math.PI))];
        double[] probes = [corners.Min() / 3, .. corners, Math.Min(3 * corners.Max(), Math.PI)];
        if (!(probes.Max(angle => StandardError(input, angle)) < 0.2 * probes.Max(angle => Gain(input, angle))))
        {
            return null;
        }

        var known = corners.Min();
        while (known < Math.PI && StandardError(input, known) <= 0.1 * Gain(input, known))
        {
            known = Math.Min(known * 1.1, Math.PI);
        }

        return known;
    }

    private static Complex Delta(double angle) => Complex.FromPolarCoordinates(1, angle) - 1;

    private double Gain(int input, double angle) => _model.At(input, Delta(angle)).Magnitude;

    /// <summary>Of B / A, to first order in the covariance of an output-error estimate.</summary>
    private double StandardError(int input, double angle)
    {
        var delta = Delta(angle);
        var (a, b) = (_model.A.At(delta), _model.B(input).At(delta));
        var gradient = new Complex[_model.Parameters.Length - _model.Order];
        for (var k = 0; k < _model.Order; k++)
        {
            gradient[k] = -b * Complex.Pow(delta, k) / (a * a);
        }

        for (var k = 0; k <= _model.Degrees[input]; k++)
        {
            gradient[_model.Start(input) + k] = Complex.Pow(delta, k) / a;
        }

        var real = CreateVector.Dense(gradient.Length, k => gradient[k].Real);
        var imaginary = CreateVector.Dense(gradient.Length, k => gradient[k].Imaginary);
        return Math.Sqrt(_variance * (real.DotProduct(_covariance(real)) + imaginary.DotProduct(_covariance(imaginary))));
    }
}
