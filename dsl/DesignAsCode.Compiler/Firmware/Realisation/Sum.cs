using DesignAsCode.Emit.Steps;

namespace DesignAsCode.Compiler.Firmware.Realisation;

/// <summary>A sum from left to right, without the terms that are zero or absent and the factors that are one.</summary>
internal readonly record struct Sum(Term? SoFar)
{
    public Term Total => SoFar ?? Constant.Zero;

    public Sum Plus(Term? term) => term is null ? this : new(SoFar is null ? term : SoFar + term);

    public Sum Minus(Term? term) => term is null ? this : new(Total - term);

    public Sum Plus(float gain, string name, string meaning, Term? term) => Plus(Scaled(gain, name, meaning, term));

    public Sum Minus(float gain, string name, string meaning, Term? term) => Minus(Scaled(gain, name, meaning, term));

    private static Term? Scaled(float gain, string name, string meaning, Term? term) =>
        gain == 0 || term is null ? null : gain == 1 ? term : new Constant(gain, name, meaning) * term;
}
