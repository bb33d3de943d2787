using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;

namespace DesignAsCode.Language.Values;

/// <summary>Folds constants, and checks their dimensions on the way.</summary>
internal static class QuantityArithmetic
{
    /// <param name="sign">1 to add, -1 to subtract.</param>
    public static Value Add(Quantity a, Quantity b, int sign, Node left, Node right)
    {
        var whole = new Node(left.First, right.Last);
        if (a.Dimension != b.Dimension || (a.Style != b.Style && a.Style + b.Style != "%"))
        {
            return (a.BareSeconds ?? b.BareSeconds) is { } seconds && (a.Unit is "" or null || b.Unit is "" or null)
                ? ValueDiagnostics.SecondsForS(seconds)
                : ValueDiagnostics.UnlikeTerms(left, a.Noun, right, b.Noun);
        }

        var isFrequency = a.Dimension.Seconds < 0;
        if (isFrequency && a.IsAngular != b.IsAngular)
        {
            return ValueDiagnostics.HertzOrRadians(a.IsAngular ? right : left);
        }

        var sum = isFrequency && a.Turns != b.Turns
            ? a with { Number = a.InRadians() + sign * b.InRadians(), Turns = 0 }
            : a with { Number = a.Number + sign * b.Number, Turns = a.Turns == b.Turns ? a.Turns : 0 };
        return Checked(
            sum with { Style = a.Style == b.Style ? a.Style : "", BareSeconds = a.BareSeconds ?? b.BareSeconds },
            whole,
            mayBeZero: true);
    }

    /// <param name="power">1 to multiply, -1 to divide.</param>
    public static Value Multiply(Quantity a, Quantity b, int power, Node left, Node right)
    {
        var whole = new Node(left.First, right.Last);
        if (StyleOfProduct(a, b, power) is not { } style)
        {
            return ValueDiagnostics.NoSuchProduct(whole, a.Noun, b.Noun);
        }

        if (power < 0 && b.Number == 0)
        {
            return ValueDiagnostics.DivisionByZero(right);
        }

        if (a.IsAngular && b.IsAngular && (a.Turns == 0) != (b.Turns == 0))
        {
            return ValueDiagnostics.HertzWithRadians(whole);
        }

        var product = new Quantity(
            power > 0 ? a.Number * b.Number : a.Number / b.Number, a.Dimension.Times(b.Dimension, power), style)
        {
            Turns = a.Turns + power * b.Turns,
            BareSeconds = a.BareSeconds ?? b.BareSeconds,
        };
        var seconds = product.Dimension.Seconds;
        if (a.Dimension.Seconds != 0 || b.Dimension.Seconds != 0)
        {
            // Only a time can hold turns, and a second 2 pi converts nothing: pi / Ts is in rad/s already.
            product = product with
            {
                IsAngular = seconds != 0 && (a.IsAngular || b.IsAngular || product.Turns != 0),
                Turns = Math.Min(Math.Max(product.Turns, Math.Min(0, -seconds)), Math.Max(0, -seconds)),
                BareSeconds = seconds == 0 && a.BareSeconds is not { Unit.TouchesPrevious: true } ? null : product.BareSeconds,
            };
        }

        return Checked(product, whole, mayBeZero: a.Number == 0 || b.Number == 0);
    }

    public static Value Power(Quantity a, double exponent, Node whole)
    {
        if (a.Style is "deg" or "dB")
        {
            return ValueDiagnostics.NoSuchProduct(whole, a.Noun, a.Noun);
        }

        var power = new Quantity(
            exponent == 0.5 ? Math.Sqrt(a.Number) : Math.Pow(a.Number, exponent), Dimension.None.Times(a.Dimension, exponent))
        {
            Turns = a.Turns * exponent,
            IsAngular = a.IsAngular && exponent != 0,
            BareSeconds = a.BareSeconds,
        };
        return Checked(power, whole, mayBeZero: a.Number == 0);
    }

    /// <summary>Refuses NaN, overflow and underflow.</summary>
    public static Value Checked(Quantity result, Node whole, bool mayBeZero) =>
        double.IsNormal(result.Number) || (result.Number == 0 && mayBeZero)
            ? result
            : ValueDiagnostics.OutOfNumbers(whole, result.Number);

    /// <summary>Null where the product means nothing, or could mean two things, as twice 3 dB could.</summary>
    private static string? StyleOfProduct(Quantity a, Quantity b, int power) => (a.Unit, b.Unit) switch
    {
        ("dB", _) or (_, "dB") => null,
        ("deg", "" or "%") => "deg",
        ("" or "%", "deg") when power > 0 => "deg",
        ("deg", "deg") when power < 0 => "",
        ("deg", _) or (_, "deg") => null,
        ("%", "") => "%",
        ("", "%") when power > 0 => "%",
        _ => "",
    };
}
