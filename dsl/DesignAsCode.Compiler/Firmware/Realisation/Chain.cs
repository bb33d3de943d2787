using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Firmware.Realisation;

/// <summary>A factor of a denominator.</summary>
/// <param name="Denominator">Monic, in delta.</param>
/// <param name="Rate">The typical size of its roots, by which its states are scaled.</param>
/// <param name="SlowestRate">The size of its smallest root.</param>
internal sealed record Section(Polynomial Denominator, double Rate, double SlowestRate)
{
    public static Section Of(Mode mode, double sampleRate) =>
        new(mode.InDelta(sampleRate), mode.Rate(sampleRate), mode.Rate(sampleRate));
}

/// <summary>One state: x[i] += Input * input - Feedback * x[Head] + Link * x[i + 1].</summary>
/// <param name="Head">The first state of its section.</param>
/// <param name="Link">A power of two; zero in the last row.</param>
/// <param name="IsSlow">Whether a step can be so small beside the state that float32 would drop it.</param>
internal sealed record Row(float Input, float Feedback, float Link, int Head, bool IsSlow);

/// <summary>
/// A filter in delta form whose output is x[0] + Direct * input. Each section is in observer canonical form, takes the
/// input, and feeds the section before it. So every section's poles are rounded on their own, and no zero has to be found.
/// Loops stand in for LINQ over numbers, each use of which would be compiled anew in a cold process.
/// </summary>
internal sealed class Chain
{
    /// <summary>
    /// A state that moves by less than this in a sample would stop more than 3e-5 of its size short of its goal.
    /// </summary>
    private const double SlowRate = 1.0 / 512;

    /// <summary>States are rescaled before they get this much smaller than the output.</summary>
    private const double SmallestScale = 1.0 / 65536;

    private const double SmallestConstant = 1e-30;

    /// <summary>Leaves room below float32's 3e38 for a product with any sample or state.</summary>
    private const float LargestConstant = 1e20f;

    private readonly List<Section> _sections;
    private readonly List<Row> _rows = [];

    /// <param name="numerator">Over the product of the sections, and of no higher degree.</param>
    /// <param name="sections">Slowest first.</param>
    public Chain(Polynomial numerator, IReadOnlyList<Section> sections)
    {
        _sections = [.. sections];
        _sections.Reverse();
        var order = 0;
        _sections.ForEach(section => order += section.Denominator.Degree);
        var (taps, direct) = Taps(numerator, order);
        var (scale, shrinkage) = (1.0, 1.0);
        foreach (var section in _sections)
        {
            var (head, headScale, degree) = (_rows.Count, scale, section.Denominator.Degree);
            for (var power = degree - 1; power >= 0; power--)
            {
                shrinkage *= section.Rate;
                var link = shrinkage < SmallestScale ? Math.ScaleB(1, Math.ILogB(shrinkage)) : 1;
                _rows.Add(new Row(
                    Round(taps[_rows.Count] / scale),
                    Round(section.Denominator[power] * headScale / scale),
                    _rows.Count == order - 1 ? 0 : Round(link),
                    head,
                    section.SlowestRate < SlowRate));
                (scale, shrinkage) = (scale * link, shrinkage / link);
            }
        }

        Direct = Round(direct);
    }

    public static Chain None { get; } = new(new Polynomial(0.0), []);

    public IReadOnlyList<Row> Rows => _rows;

    public float Direct { get; }

    public bool IsInRange => InRange(Direct) && _rows.TrueForAll(row => InRange(row.Input) && InRange(row.Feedback));

    /// <summary>
    /// Whether rounding left the poles inside the unit circle. For a section above second order this is only necessary.
    /// </summary>
    public bool LooksStable => RoundedSections().TrueForAll(section => section.LooksStable);

    /// <summary>False for NaN too.</summary>
    public static bool InRange(float constant) => Math.Abs(constant) <= LargestConstant;

    /// <summary>The nearest float32, or zero in place of one so small that its products would be denormal.</summary>
    public static float Round(double value) => Math.Abs(value) < SmallestConstant ? 0 : (float)value;

    /// <summary>The response of x[0] from the rounded constants: (1 - w) Numerator / Denominator, in w.</summary>
    public (Polynomial Numerator, Polynomial Denominator) StateResponse()
    {
        var (numerator, denominator) = (new Polynomial(0.0), Polynomial.One);
        foreach (var section in RoundedSections())
        {
            numerator = section.Numerator * denominator + section.Link * Delta.Power(Delta.OneMinusW, section.Order) * numerator;
            denominator *= section.Denominator;
        }

        return (numerator, denominator);
    }

    /// <summary>The response of the output from the rounded constants, in w.</summary>
    public (Polynomial Numerator, Polynomial Denominator) Response()
    {
        var (numerator, denominator) = StateResponse();
        return (Delta.OneMinusW * numerator + Direct * denominator, denominator);
    }

    /// <summary>In w, slowest first.</summary>
    private List<RoundedSection> RoundedSections()
    {
        var rounded = new List<RoundedSection>();
        var next = 0;
        foreach (var section in _sections)
        {
            var (numerator, denominator, link) = (new Polynomial(0.0), Polynomial.One, 1.0);
            var order = section.Denominator.Degree;
            for (var k = 0; k < order; k++)
            {
                var row = _rows[next++];
                numerator = numerator * Polynomial.S + new Polynomial(link * row.Input);
                denominator = denominator * Polynomial.S + new Polynomial(link * row.Feedback);
                link *= row.Link;
            }

            rounded.Insert(0, new RoundedSection(Delta.InW(numerator, order - 1), Delta.InW(denominator, order), link, order));
        }

        return rounded;
    }

    /// <summary>
    /// Newton's form of the numerator: divides by each section in turn, from the slowest, and keeps the remainders.
    /// </summary>
    private (double[] Taps, double Direct) Taps(Polynomial numerator, int order)
    {
        var taps = new double[order];
        for (var k = _sections.Count - 1; k >= 0; k--)
        {
            (numerator, var remainder) = Delta.Divide(numerator, _sections[k].Denominator);
            for (var power = 0; power < _sections[k].Denominator.Degree; power++)
            {
                taps[--order] = remainder[power];
            }
        }

        return (taps, numerator[0]);
    }

    private sealed record RoundedSection(Polynomial Numerator, Polynomial Denominator, double Link, int Order)
    {
        public bool LooksStable
        {
            get
            {
                var power = 0;
                while (Denominator[power] > 0)
                {
                    power++;
                }

                return power > Order;
            }
        }
    }
}
