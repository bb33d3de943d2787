using System.Numerics;
using DesignAsCode.Compiler.Firmware;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Firmware.Tests.Arithmetic;

public class AsBuiltTests
{
    [Theory]
    [MemberData(nameof(Examples.Names), MemberType = typeof(Examples))]
    public void As_built_is_the_response_of_the_program(string name) => CheckProgram(Examples.Named(name));

    [Theory]
    [MemberData(nameof(Examples.Names), MemberType = typeof(Examples))]
    public void As_built_is_the_design_but_for_rounding(string name) => CheckDesign(Examples.Named(name));

    [Fact]
    public void Random_controllers_are_built_as_designed_and_run_as_built() => Assert.All(Examples.RandomOnes, example =>
    {
        CheckDesign(example);
        CheckProgram(example);
    });

    [Theory]
    [InlineData("OneDof", 1)]
    [InlineData("Megahertz", 1)]
    [InlineData("DoubleIntegrator", 2)]
    [InlineData("TripleIntegrator", 3)]
    [InlineData("UnstablePole", 1)]
    [InlineData("LeakyIntegrator", 0)]
    public void Integrators_stay_exactly_at_the_origin(string name, int count) =>
        Assert.Equal(count, Examples.Named(name).Realise().AsBuilt.K.Denominator.Rising.IndexOfAnyExcept(0.0));

    [Theory]
    [InlineData("UnitObserver")]
    [InlineData("ThirdOrderObserver")]
    [InlineData("FastObserver")]
    public void A_Q_filter_of_unit_gain_keeps_it_exactly(string name)
    {
        var q = Examples.Named(name).Realise().AsBuilt.Observer!.Q;
        Assert.Equal(q.Denominator[0], q.Numerator[0]);
    }

    [Theory]
    [InlineData(new[] { 1e40 }, new[] { 1.0, 0 }, "CTL2501")]
    [InlineData(new[] { 1e-40 }, new[] { 1.0, 0 }, "CTL2501")]
    [InlineData(new[] { 1.0, 1 }, new[] { 1.0 }, "CTL2501")]
    [InlineData(new[] { 1.0 }, new[] { 1.0, -2e4 }, "CTL2501")]
    [InlineData(new[] { 1.0, 1 }, new[] { 1e-14, 1 }, "CTL2501")]
    public void What_float32_cannot_hold_is_refused(double[] numerator, double[] denominator, string id) =>
        Assert.Equal(id, Refusal(new Compensator(TransferFunction.FromFalling(numerator, denominator))));

    [Theory]
    [InlineData(new[] { 100.0 }, new[] { 1.0, -100 })]
    [InlineData(new[] { 100.0 }, new[] { 1.0, 0 })]
    [InlineData(new[] { 1.0 }, new[] { 1.0 })]
    [InlineData(new[] { 2.0, 100 }, new[] { 1.0, 100 })]
    public void An_observer_that_cannot_run_under_a_clamp_is_refused(double[] numerator, double[] denominator)
    {
        var one = TransferFunction.Constant(1);
        Assert.Equal(
            "CTL2502", Refusal(new Compensator(one, new Observer(TransferFunction.FromFalling(numerator, denominator), one))));
    }

    private static string Refusal(Compensator design)
    {
        var realised = DigitalController.Realise(design, 1e4, 0, 1, Examples.Here);
        Assert.Null(realised.Value);
        return Assert.Single(realised.Diagnostics).Id;
    }

    private static void CheckDesign(Example example)
    {
        var built = example.Realise().AsBuilt;
        CheckPart(example, example.Design.K, built.K);
        if (example.Design.Observer is { } observer)
        {
            CheckPart(example, observer.Q, built.Observer!.Q);
            CheckPart(example, observer.InverseModel, built.Observer.InverseModel);
        }
    }

    /// <summary>
    /// Within 0.1 % up to near Nyquist or, where the gain is low, within a millionth of its peak above the crossover region.
    /// </summary>
    private static void CheckPart(Example example, TransferFunction wanted, TransferFunction built)
    {
        var floor = 1e-3 * ((double[])[0.01, 0.1, 1, 30]).Max(w => wanted.At(w * example.Rate).Magnitude);
        for (var omega = 1e-6 * example.Rate; omega < 30 * example.Rate; omega *= 1.7)
        {
            Close(wanted.At(omega), built.At(omega), 1e-3, floor, $"{example.Name} at {omega} rad/s");
        }
    }

    /// <summary>
    /// Sums the z-transform of the response to one pulse, outside the unit circle. In doubles the program must match AsBuilt
    /// far more closely than AsBuilt matches the design; in float32 it adds its rounding noise.
    /// </summary>
    private static void CheckProgram(Example example)
    {
        var digital = example.Unclamped().Realise();
        foreach (var onOutput in (bool[])[false, true])
        {
            var exact = Pulse(new TreeWalker(digital.Program, x => x).Step, onOutput);
            var rounded = Pulse(digital.Create().Step, onOutput);
            foreach (var angle in (double[])[0, 0.1, 1, 3])
            {
                var z = Complex.FromPolarCoordinates(1.2, angle);
                var responses = Responses(digital.AsBuilt, 2 * example.Rate * (z - 1) / (z + 1));
                var wanted = onOutput ? responses.Output : responses.Error;
                var size = exact.Select((u, k) => Math.Abs(u) / Math.Pow(1.2, k)).Max();
                Close(wanted, Transform(exact, z), 1e-9, size, $"{example.Name} in doubles at z = {z}");
                Close(wanted, Transform(rounded, z), 2e-4, size, $"{example.Name} in float32 at z = {z}");
            }
        }
    }

    private static double[] Pulse(Func<double, double, double> step, bool onOutput)
    {
        step(0, 0);
        return [step(1, onOutput ? 1 : 0), .. Enumerable.Range(0, 250).Select(_ => step(0, 0))];
    }

    private static Complex Transform(double[] samples, Complex z) =>
        Enumerable.Reverse(samples).Aggregate(Complex.Zero, (sum, u) => sum / z + u);

    /// <summary>From the error, and from the output at no error, to the duty: u = K e - Q (Gn^-1 y - u), solved for u.</summary>
    private static (Complex Error, Complex Output) Responses(Compensator c, Complex s)
    {
        if (c.Observer is not { } observer)
        {
            return (At(c.K), 0);
        }

        var rest = At(new TransferFunction(observer.Q.Denominator - observer.Q.Numerator, observer.Q.Denominator));
        return (At(c.K) / rest, -At(observer.Q) * At(observer.InverseModel) / rest);

        Complex At(TransferFunction f) => f.Numerator.At(s) / f.Denominator.At(s);
    }

    private static void Close(Complex wanted, Complex got, double tolerance, double floor, string where) =>
        Assert.True((got - wanted).Magnitude <= tolerance * Math.Max(wanted.Magnitude, floor), $"{where}: {got}, not {wanted}");
}
