using System.Numerics;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Tests.Identification;

internal static class ResponseAssert
{
    public static void Close(
        Response expected, Response actual, double from, double to, double decibels, double degrees, string what = "")
    {
        var errors = Omegas(from, to, 200).Select(omega => Complex.Log(actual.At(omega) / expected.At(omega))).ToArray();
        var gain = errors.Max(error => Math.Abs(error.Real)) * 20 / Math.Log(10);
        var phase = double.RadiansToDegrees(errors.Max(error => Math.Abs(error.Imaginary)));
        Assert.True(gain <= decibels && phase <= degrees, $"{what} is off by {gain:G3} dB and {phase:G3} deg.");
    }

    public static double[] Omegas(double from, double to, int count) =>
        [.. Enumerable.Range(0, count).Select(k => from * Math.Pow(to / from, k / (count - 1.0)))];
}
