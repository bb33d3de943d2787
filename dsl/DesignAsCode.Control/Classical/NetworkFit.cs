using System.Numerics;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Classical;

/// <summary>
/// Chooses the parts of an <see cref="OpAmpNetwork"/>. For each way of sharing the zeros and poles between its branches, it tries
/// the capacitors near the exact values, then the resistors that best suit those capacitors, and keeps the least worst-case
/// error.
/// </summary>
internal sealed class NetworkFit
{
    /// <summary>A pair damped this well is a double root but for rounding. The difference shows in the response error.</summary>
    private const double NearlyReal = 0.999;

    private const int Points = 64;

    private readonly double[] _omegas = new double[Points];
    private readonly Complex[] _inverseTarget;
    private NetworkResult _best = new(null, double.PositiveInfinity, NetworkFault.PoleBelowZero);

    private NetworkFit(TransferFunction k, double lowest, double highest)
    {
        for (var i = 0; i < Points; i++)
        {
            _omegas[i] = lowest / 30 * Math.Pow(900 * highest / lowest, i / (Points - 1.0));
        }

        _inverseTarget = Array.ConvertAll(_omegas, omega => 1 / k.At(omega));
    }

    public static NetworkResult Find(TransferFunction k, double r1, double rampVolts, ESeries resistors, ESeries capacitors)
    {
        if (Refusal(k) is { } fault)
        {
            return new(null, double.PositiveInfinity, fault);
        }

        var zeros = Array.ConvertAll(k.Numerator.Roots(), root => root.Magnitude);
        var poles = Array.ConvertAll(k.Denominator.Roots()[1..], root => root.Magnitude);
        var total = k.Denominator[1] / (k.Numerator[0] * rampVolts * r1);
        var fit = new NetworkFit(k, Math.Min(zeros[0], poles[0]), Math.Max(zeros[^1], poles[^1]));
        for (var z = 0; z < zeros.Length; z++)
        {
            for (var p = 0; p < poles.Length; p++)
            {
                if (Leads(zeros[z], poles[p]) && (zeros.Length == 1 || Leads(zeros[1 - z], poles[1 - p])))
                {
                    var inputs = zeros.Length == 1 ? [(null, null)] : Inputs(zeros[1 - z], poles[1 - p]);
                    fit.Try(Feedbacks(zeros[z], poles[p]), inputs);
                }
            }
        }

        return fit._best;

        static bool Leads(double zero, double pole) => pole > zero * (1 + 1e-9);

        List<OpAmpNetwork> Feedbacks(double zero, double pole)
        {
            var found = new List<OpAmpNetwork>();
            foreach (var c1 in PreferredValues.Around(total * (1 - zero / pole), capacitors, 2))
            {
                foreach (var c2 in PreferredValues.Around(total * zero / pole, capacitors, 2))
                {
                    // R2 sets the gain between the zero and the pole, R2 C1 / (C1 + C2), which matters most.
                    foreach (var r2 in PreferredValues.Around((c1 + c2) / (c1 * total * zero), resistors, 3))
                    {
                        found.Add(new(r1, r2, c1, c2, null, null, rampVolts));
                    }
                }
            }

            return found;
        }

        List<(double? R3, double? C3)> Inputs(double zero, double pole)
        {
            var found = new List<(double?, double?)>();
            foreach (var c3 in PreferredValues.Around((1 / zero - 1 / pole) / r1, capacitors, 1))
            {
                foreach (var r3 in PreferredValues.Around(1 / (pole * c3), resistors, 3))
                {
                    found.Add((r3, c3));
                }
            }

            return found;
        }
    }

    private static NetworkFault? Refusal(TransferFunction k)
    {
        Polynomial top = k.Numerator, bottom = k.Denominator;
        var hasOneIntegrator = top[0] != 0 && bottom.LowestPower == 1;
        if (k.Delay != 0 || top.Degree is not (1 or 2) || k.RelativeDegree != 1 || !hasOneIntegrator || !(top * bottom).IsFinite)
        {
            return NetworkFault.NotType2Or3;
        }

        Complex[] roots = [.. top.Roots(), .. bottom.Roots()];
        return Array.Exists(roots, root => root.Real > 0) ? NetworkFault.RightHalfPlane
            : Array.Exists(roots, root => -root.Real < NearlyReal * root.Magnitude) ? NetworkFault.ComplexRoots
            : top[0] / bottom[1] < 0 ? NetworkFault.NegativeGain
            : null;
    }

    private void Try(List<OpAmpNetwork> feedbacks, List<(double? R3, double? C3)> inputs)
    {
        var leads = inputs.ConvertAll(input => Array.ConvertAll(
            _omegas, omega => input is ({ } r3, { } c3) ? OpAmpNetwork.Lead(feedbacks[0].R1, r3, c3).At(omega) : 1));
        foreach (var feedback in feedbacks)
        {
            var response = Array.ConvertAll(_omegas, feedback.K.At);
            for (var i = 0; i < inputs.Count; i++)
            {
                var error = 0.0;
                for (var point = 0; point < Points && error < _best.ResponseError; point++)
                {
                    error = Math.Max(error, (response[point] * leads[i][point] * _inverseTarget[point] - 1).Magnitude);
                }

                if (error < _best.ResponseError)
                {
                    _best = new(feedback with { R3 = inputs[i].R3, C3 = inputs[i].C3 }, error);
                }
            }
        }
    }
}
