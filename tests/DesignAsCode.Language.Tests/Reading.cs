using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Tests;

internal static class Reading
{
    private static readonly JsonSerializerOptions WithoutLayout = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        MaxDepth = 1000,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { DropLayout } },
    };

    public static IEnumerable<string> StockDesigns =>
        Directory.GetFiles(Repository.PathOf("tests/designs"), "*.ctl").Order().Select(Path.GetFileName)!;

    public static string StockText(string name) => File.ReadAllText(Repository.Design(name));

    public static ReadResult Read(string text) => new MemoryFiles().With("design.ctl", text).Read();

    public static Design Check(string text) => Read(text).Sound();

    public static Design Sound(this ReadResult result)
    {
        Assert.Empty(result.Diagnostics.Select(diagnostic => $"{diagnostic.Location.Line}: {diagnostic.FullMessage}"));
        return result.Design!;
    }

    public static string Ids(this ReadResult result) => string.Join(' ', result.Diagnostics.Select(diagnostic => diagnostic.Id));

    /// <summary>All that a design says, without where or how it is written.</summary>
    public static string Meaning(this Design design) => JsonSerializer.Serialize(design, WithoutLayout);

    public static Complex At(this Expression expression, double omega) => expression switch
    {
        Expression.Number number => number.Value,
        Expression.Laplace => new Complex(0, omega),
        Expression.Delay delay => Complex.Exp(new Complex(0, -omega * delay.Seconds)),
        Expression.Power power => Complex.Pow(power.Base.At(omega), power.Exponent),
        Expression.Binary { Operator: Operator.Add } sum => sum.Left.At(omega) + sum.Right.At(omega),
        Expression.Binary { Operator: Operator.Subtract } difference => difference.Left.At(omega) - difference.Right.At(omega),
        Expression.Binary { Operator: Operator.Multiply } product => product.Left.At(omega) * product.Right.At(omega),
        Expression.Binary quotient => quotient.Left.At(omega) / quotient.Right.At(omega),
        _ => throw new ArgumentException($"{expression.GetType().Name} has no value of its own."),
    };

    private static void DropLayout(JsonTypeInfo type)
    {
        foreach (var property in type.Properties)
        {
            if (property.PropertyType == typeof(Location) || property.Name is "Text" or "FigureText" or "LimitText" or "Label")
            {
                property.ShouldSerialize = (_, _) => false;
            }
        }

        if (type.Kind == JsonTypeInfoKind.Object && type.Type.IsAbstract)
        {
            type.PolymorphismOptions = new JsonPolymorphismOptions();
            var types = type.Type.Assembly.GetTypes();
            foreach (var derived in types.Where(other => !other.IsAbstract && other.IsSubclassOf(type.Type)))
            {
                type.PolymorphismOptions.DerivedTypes.Add(new JsonDerivedType(derived, derived.Name));
            }
        }
    }
}
