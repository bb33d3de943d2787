using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Values;

/// <summary>What a field takes: a unit and a range.</summary>
/// <param name="Unit">
/// That of the checked design; so "Hz" for a rate and "rad/s" for any other frequency. Empty for a ratio.
/// </param>
internal sealed record Measure(string Unit, double Min, double Max = double.PositiveInfinity)
{
    /// <summary>No circuit has values beyond these, and products of such values would overflow later stages.</summary>
    private const double Smallest = 1e-15, Largest = 1e15;

    public static Measure Fraction { get; } = new("", 0, 1);

    public static Measure Rate { get; } = new("Hz", 1);

    private bool IsOpen { get; init; }

    private bool IsWhole { get; init; }

    /// <summary>A ratio that may also be written in dB.</summary>
    public bool TakesDecibels { get; init; }

    public static Measure Positive(string unit, double below = double.PositiveInfinity) => new(unit, 0, below) { IsOpen = true };

    public static Measure NotNegative(string unit) => new(unit, 0);

    public static Measure Any(string unit) => new(unit, double.NegativeInfinity);

    public static Measure Whole(int min, int max) => new("", min, max) { IsWhole = true };

    /// <summary>The value as a plain quantity in this unit, or a refusal.</summary>
    /// <param name="subject">What the message calls the field.</param>
    public Value Convert(Operand operand, string subject)
    {
        if (operand.Value is not Quantity quantity || !Takes(quantity))
        {
            return operand.Value is Quantity { Unit: "" } plain
                ? ValueDiagnostics.NeedsUnit(operand.Node, plain.Number, subject, Unit)
                : ValueDiagnostics.WrongFor(operand, subject, Unit);
        }

        if (Unit == "rad/s" && quantity is { IsAngular: false, Number: not 0 })
        {
            return ValueDiagnostics.HertzOrRadians(operand.Node);
        }

        var number = Unit switch
        {
            "rad/s" => quantity.InRadians(),
            "Hz" when quantity is { IsAngular: true, Turns: 0 } => quantity.Number / Math.Tau,
            "" => quantity.AsRatio(),
            _ => quantity.Number,
        };
        if (number < Min || number > Max || (IsOpen && (number == Min || number == Max))
            || (IsWhole && !double.IsInteger(number)))
        {
            return ValueDiagnostics.NotInRange(operand.Node, subject, DescribeRange(), Advice(number));
        }

        return number == 0 || Math.Abs(number) is >= Smallest and <= Largest
            ? Quantity.Of(number, "")
            : ValueDiagnostics.NotInRange(
                operand.Node, subject, "between 1e-15 and 1e15 in size", "Check its exponent and its prefix.");
    }

    /// <summary>
    /// A fraction and a percentage stand for each other. Zero is the same in every unit but dB, so it needs none.
    /// </summary>
    private bool Takes(Quantity quantity) => quantity.Unit == (Unit == "rad/s" ? "Hz" : Unit)
        || (Unit == "" && !IsWhole && (quantity.Unit == "%" || (quantity.Unit == "dB" && TakesDecibels)))
        || (Unit == "%" && quantity is { Unit: "", Number: < 1 })
        || (quantity is { Unit: "", Number: 0 } && Unit != "dB");

    private string DescribeRange()
    {
        var range = double.IsInfinity(Max) ? $"{(IsOpen ? "above" : "at least")} {Show(Min)}"
            : IsOpen ? $"above {Show(Min)} and below {Show(Max)}" : $"from {Show(Min)} to {Show(Max)}";
        return IsWhole ? $"a whole number {range}" : range;
    }

    private string Show(double limit) =>
        IsWhole ? $"{(int)limit}" : Unit == "%" ? Engineering.Percent(limit) : Engineering.Format(limit, Unit);

    private string Advice(double number) => (Unit, number) switch
    {
        ("Hz", > 0 and < 1) => "A small m is milli; mega is a capital M.",
        ("", >= 5 and <= 100) when Max == 1 => $"For a percentage, write '{Engineering.Number(number)} %'.",
        ("V", < 0) => "Give its magnitude, also for an inverting converter.",
        (_, < 0) when Min >= 0 => "Check its sign.",
        _ => "Give a value in that range.",
    };
}
