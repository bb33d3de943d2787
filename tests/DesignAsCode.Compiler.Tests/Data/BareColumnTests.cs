using System.Numerics;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Systems;
using static DesignAsCode.Compiler.Tests.Data.SweepFile;

namespace DesignAsCode.Compiler.Tests.Data;

public class BareColumnTests
{
    private static readonly Func<Reading, FormattableString>[] Forms =
    [
        PlainRow,
        r => $"{r.Hz};{r.Db};{r.Value.Phase}",
        r => $"{r.Hz}\t{r.Value.Magnitude}\t{r.Deg}",
        r => $"{r.Hz},{r.Value.Magnitude},{r.Value.Phase}",
        r => $" {r.Hz:e8}  {r.Re:e8}  {r.Im:e8} ",
        r => $" {r.Hz:e8}  {r.Db:e8}  {r.Hz:e8}  {r.Value.Phase:e8} ",
    ];

    [Fact]
    public void Each_usual_form_is_read_with_a_warning_about_the_frequency() => Assert.All(Forms, form =>
    {
        var result = Read(Rows(form));

        AssertIsPlant(result);
        Assert.Contains("is read as Hz, ", Assert.Single(result.Diagnostics).Message, StringComparison.Ordinal);
    });

    [Fact]
    public void The_frequency_can_be_given_its_unit() =>
        AssertIsPlant(Read(Rows(r => PlainRow(r with { Hz = r.Hz / 1000 })), ", frequency_unit = kHz"));

    [Fact]
    public void Random_responses_are_read_or_refused_but_never_misread()
    {
        var random = new Random(2);
        const int trials = 150;
        var read = 0;
        for (var trial = 0; trial < trials; trial++)
        {
            var corner = Between(30, 1e5);
            var plant = TransferFunction.FromFalling(
                [Sign() / Between(corner, 1e7), 1],
                random.Next(3) switch
                {
                    0 => [1 / corner, 1],
                    1 => [1 / (corner * corner), Between(0.05, 3) / corner, 1],
                    _ => [1 / (corner * Between(corner, 1e6)), 1 / corner, 0],
                },
                delay: Between(1e-8, 1e-5));
            var noise = Between(0.001, 1);
            var gain = Sign() * Between(0.01, 1000);
            var readings = Array.ConvertAll(
                Readings,
                r => r with { Value = gain * plant.At(Math.Tau * r.Hz) * Complex.Exp(new(Noise(noise), Noise(noise))) });

            var result = Read(Rows(Forms[trial % Forms.Length], readings));

            if (result.Outcome == Outcome.Passed)
            {
                read++;
                var logs = ((Sweep)result.Plants[0].Nominal.G).Logs;
                Assert.Equal(readings.Select(r => r.Value), logs.Select(Complex.Exp), (a, b) => (a / b - 1).Magnitude < 1e-5);
            }
        }

        // A third are too noisy to fit in any form.
        Assert.InRange(read, 0.4 * trials, trials);

        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());

        int Sign() => 2 * random.Next(2) - 1;

        double Noise(double size) => size * (random.NextDouble() - 0.5);
    }
}
