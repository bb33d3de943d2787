namespace DesignAsCode.Runtime;

/// <summary>Checks of arguments. The bounds are far beyond real parts, and keep every product of values finite.</summary>
internal static class Require
{
    private const double Smallest = 1e-15;
    private const double Largest = 1e15;

    public static double Positive(double value, string what) => Between(value, Smallest, Largest, what, "positive and finite");

    public static double NotNegative(double value, string what) => Between(value, 0, Largest, what, "finite and not negative");

    public static double Finite(double value, string what) => Between(value, -Largest, Largest, what, "finite");

    public static double Fraction(double value, string what) => Between(value, 0, 1, what, "from 0 to 1");

    public static void That(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new ArgumentException(otherwise);
        }
    }

    private static double Between(double value, double low, double high, string what, string rule) =>
        value >= low && value <= high
            ? value
            : throw new ArgumentException($"The {what} must be {rule}, but is {Notation.Plain(value)}.");
}
