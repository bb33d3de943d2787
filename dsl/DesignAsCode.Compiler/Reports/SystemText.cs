using System.Numerics;
using System.Text;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Reports;

/// <summary>Transfer functions and their roots, in words.</summary>
internal static class SystemText
{
    /// <summary>In the syntax of a design, so that it can be pasted into one.</summary>
    public static string Formula(TransferFunction system, int digits)
    {
        var monic = system.Monic();
        var top = Terms(monic.Numerator, digits);
        var text = monic.Denominator.Degree == 0 && system.Delay == 0 ? top : Bracketed(top);
        text += monic.Denominator.Degree == 0 ? "" : $" / {Bracketed(Terms(monic.Denominator, digits))}";
        return system.Delay == 0 ? text : $"{text} * delay({Format.Setting(system.Delay, "s")})";
    }

    /// <summary>By rising natural frequency; a complex pair is named once, with its damping.</summary>
    public static string Roots(Polynomial polynomial)
    {
        var roots = RootsOf(polynomial);
        var names = new List<string>();
        for (var k = 0; k < roots.Length; k++)
        {
            var name = Name(roots[k]);
            var repeats = 1;
            for (; k + 1 < roots.Length && Name(roots[k + 1]) == name; k++)
            {
                repeats++;
            }

            repeats = IsReal(roots[k]) ? repeats : (repeats + 1) / 2;
            names.Add(repeats == 1 ? name : $"{name} x{Format.Whole(repeats)}");
        }

        return names.Count == 0 ? "none" : string.Join(", ", names);
    }

    /// <summary>By rising magnitude.</summary>
    public static Complex[] RootsOf(Polynomial polynomial)
    {
        Complex[] roots = polynomial.Degree == 0 || !polynomial.IsFinite ? [] : [.. polynomial.Roots()];
        Array.Sort(roots, (a, b) => a.Magnitude.CompareTo(b.Magnitude));
        return roots;
    }

    public static double Damping(Complex root) => -root.Real / root.Magnitude;

    // Rounding splits a repeated real root into a pair with a damping just short of 1.
    private static bool IsReal(Complex root) => root == Complex.Zero || Math.Abs(Damping(root)) > 0.99995;

    private static string Name(Complex root)
    {
        if (root == Complex.Zero)
        {
            return "origin";
        }

        var frequency = Format.Frequency(root.Magnitude);
        var pair = IsReal(root) ? "" : $"pair, damping {Format.Setting(Math.Round(Damping(root), 9), digits: 3)}";
        var remarks = Damping(root) < -1e-9 ? $"{pair}, right half plane".TrimStart(',', ' ') : pair;
        return remarks.Length == 0 ? frequency : $"{frequency} ({remarks})";
    }

    private static string Bracketed(string terms) => terms.Contains(' ', StringComparison.Ordinal) ? $"({terms})" : terms;

    private static string Terms(Polynomial polynomial, int digits)
    {
        var text = new StringBuilder();
        for (var power = polynomial.Degree; power >= 0; power--)
        {
            var coefficient = polynomial[power];
            if (coefficient == 0)
            {
                continue;
            }

            var size = Format.Setting(Math.Abs(coefficient), digits: digits);
            var variable = power == 1 ? "s" : $"s^{Format.Whole(power)}";
            text.Append(text.Length == 0 ? (coefficient < 0 ? "-" : "") : (coefficient < 0 ? " - " : " + "));
            text.Append(power == 0 ? size : size == "1" ? variable : $"{size}*{variable}");
        }

        return text.Length == 0 ? "0" : text.ToString();
    }
}
