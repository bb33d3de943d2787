using System.Numerics;
using DesignAsCode.Compiler.Data;
using DesignAsCode.Control.Systems;
using DesignAsCode.Language;
using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Models;

/// <summary>Works out an expression with no loop signal in it, as a transfer function or a sweep.</summary>
/// <param name="varying">The converter whose responses are read at <paramref name="point"/>; all others are nominal.</param>
/// <param name="point">See <see cref="Results.PlantResult.PointAt"/>.</param>
internal sealed class ResponseEvaluator(PlantLibrary library, Converter? varying = null, int point = 0)
{
    /// <summary>Whether a converter's G is the one that an ADC sees; see <see cref="SampledView"/>.</summary>
    public bool ReadsAsSampled { get; init; }

    /// <summary>What the data in the expressions so far was understood to be.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>The plants that they referred to, at the corner that was read.</summary>
    public List<Results.Corner> Sources { get; } = [];

    /// <summary>Whether a sweep was combined with a model in a way that may bring in unstable poles.</summary>
    public bool MayHideUnstablePoles { get; private set; }

    /// <summary>Where all the fitted and identified models in them rest on data.</summary>
    public Results.Support? Support { get; private set; }

    public Response Evaluate(Expression expression)
    {
        var value = ValueOf(expression);
        return value.Data is TustinImage
            ? throw new RefusedException(ModelDiagnostics.TustinAlone(expression.Location))
            : value.Response;
    }

    /// <summary>A sweep, or a transfer function that could be built: not zero, proper and causal.</summary>
    /// <param name="name">What the design calls it: "G", "K".</param>
    public Response Physical(Expression expression, string name) => Evaluate(expression) switch
    {
        TransferFunction { Numerator.IsZero: true } =>
            throw new RefusedException(ModelDiagnostics.Zero(name, expression.Location)),
        TransferFunction { RelativeDegree: < 0 } model =>
            throw new RefusedException(ModelDiagnostics.Improper(name, model, expression.Location)),
        TransferFunction { Delay: < 0 } model =>
            throw new RefusedException(ModelDiagnostics.NegativeDelay(name, model.Delay, expression.Location)),
        var response => response,
    };

    /// <summary>A physical ratio of polynomials, as a filter needs.</summary>
    public TransferFunction Filter(Expression expression, string name) =>
        Physical(expression, name) is TransferFunction { Delay: 0 } filter
            ? filter
            : throw new RefusedException(ModelDiagnostics.NotRational(name, expression.Location));

    /// <summary>The response itself if it is a model, otherwise a rational fit to it.</summary>
    public TransferFunction ModelOf(Response response, int? order, Location location)
    {
        if (response is not Sweep sweep)
        {
            return (TransferFunction)response;
        }

        Support = Results.Support.Common(Support, new(sweep.Band, sweep.Band.To));
        return library.Accept(SweepFits.Fit(sweep, order, location), Notes);
    }

    private Value ValueOf(Expression expression) => expression switch
    {
        Expression.Number number => new(Fraction.Constant(number.Value)),
        Expression.Laplace => new(Fraction.S),
        Expression.Delay delay => new(Fraction.Constant(1) with { Delay = delay.Seconds }),
        Expression.Binary binary => Apply(binary.Operator, ValueOf(binary.Left), ValueOf(binary.Right), binary.Location),
        Expression.Power power => Raise(ValueOf(power.Base), power.Exponent, power.Location),
        Expression.Member member => Value.Of(Read(member)),
        Expression.Measured measured => Value.Of(library.Accept(library.ReadSweep(measured.File), Notes)),
        Expression.Fit fit => Value.Of(ModelOf(Evaluate(fit.Response), fit.Order, fit.Location)),
        Expression.MinimumPhase mirror => Value.Of(ModelOf(Evaluate(mirror.Response), null, mirror.Location).MinimumPhase()),
        Expression.Tustin tustin =>
            Value.Of(new TustinImage(Filter(tustin.Response, "The argument of tustin"), tustin.SampleRate)),
        _ => throw new ArgumentException($"{expression.GetType().Name} belongs in a loop formula.", nameof(expression)),
    };

    private Response Read(Expression.Member member)
    {
        var follows = varying is not null && (member.Owner == varying || (member.Owner as FormulaPlant)?.VariesWith == varying);
        var source = library.Get(member.Owner).PointAt(follows ? point : 0);
        Sources.Add(source);
        Support = Results.Support.Common(Support, source.Support);
        var response = member.Name switch
        {
            LoopSignal.G when ReadsAsSampled && source.SampledG is { } sampled => sampled(),
            LoopSignal.G => source.Plant.G,
            LoopSignal.Gv => source.Plant.Gv,
            _ => source.Plant.Gi,
        };
        return response ?? throw new RefusedException(
            ModelDiagnostics.NoSuchResponse(member.Owner.Name, member.Name.ToString(), member.Location));
    }

    private Value Raise(Value value, int exponent, Location location)
    {
        var power = new Value(Fraction.Constant(1));
        for (var k = 0; k < Math.Abs(exponent); k++)
        {
            power = Apply(Operator.Multiply, power, value, location);
        }

        return exponent > 0 ? power : Apply(Operator.Divide, new(Fraction.Constant(1)), power, location);
    }

    private Value Apply(Operator operation, Value left, Value right, Location location)
    {
        if (left.Model is { } a && right.Model is { } b)
        {
            return new(Apply(operation, a, b, location));
        }

        if (left.Data is not Sweep && right.Data is not Sweep)
        {
            throw new RefusedException(ModelDiagnostics.TustinAlone(location));
        }

        MayHideUnstablePoles |= HasUnstableRoot(left.Model?.Bottom)
            || HasUnstableRoot(operation == Operator.Divide ? right.Model?.Top : right.Model?.Bottom);
        Func<Complex, Complex, Complex> pointwise = operation switch
        {
            Operator.Add => Complex.Add,
            Operator.Subtract => Complex.Subtract,
            Operator.Multiply => Complex.Multiply,
            _ => Complex.Divide,
        };
        return Value.Of(SweepArithmetic.Combine(left.Response, right.Response, pointwise)
            ?? throw new RefusedException(ModelDiagnostics.EmptySweep(location)));
    }

    private static Fraction Apply(Operator operation, Fraction a, Fraction b, Location location)
    {
        var result = operation switch
        {
            Operator.Multiply => a * b,
            Operator.Divide => b.IsZero ? throw new RefusedException(ModelDiagnostics.DivisionByZero(location)) : a / b,
            _ when a.Delay != b.Delay => throw new RefusedException(ModelDiagnostics.SumOfDelays(location)),
            Operator.Add => a + b,
            _ => a + (b with { Gain = -b.Gain }),
        };
        if (result.Order > Limits.Order)
        {
            throw new RefusedException(ModelDiagnostics.OrderTooHigh(result.Order, location));
        }

        var expanded = result.Expand();
        var underflows = result.IsZero && !a.IsZero && !b.IsZero && operation is Operator.Multiply or Operator.Divide;
        return !underflows && IsInRange(expanded.Numerator) && IsInRange(expanded.Denominator)
            ? result
            : throw new RefusedException(ModelDiagnostics.Overflow(location));
    }

    /// <summary>Leaves room for the products and squares that the analysis forms.</summary>
    private static bool IsInRange(Polynomial polynomial) =>
        Array.TrueForAll(polynomial.ToFalling(), c => c == 0 || Math.Abs(c) is > 1e-150 and < 1e150);

    private static bool HasUnstableRoot(IReadOnlyList<Polynomial>? factors) =>
        factors is not null && factors.Any(factor => Array.Exists(factor.Roots(), root => root.Real > 0));

    /// <summary>Either a model, or data known point by point.</summary>
    private sealed record Value(Fraction? Model, Response? Data = null)
    {
        public Response Response => Data ?? Model!.Expand();

        public static Value Of(Response response) =>
            response is TransferFunction model ? new(Fraction.Of(model)) : new(null, response);
    }
}
