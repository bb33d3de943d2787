using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Designs;

/// <summary>The responses that a controller's formulas can name.</summary>
public enum LoopSignal
{
    G,
    Gv,
    Gi,
    K,
    Q,
    S,
    T,
    KS,
    E,
}

public enum Operator
{
    Add,
    Subtract,
    Multiply,
    Divide,
}

/// <summary>
/// A transfer function or a loop formula, with names resolved, constants folded and frequencies in rad/s.
/// A negation is a product with -1. Size and depth are within <see cref="Limits"/>, so plain recursion is safe.
/// </summary>
public abstract record Expression(Location Location)
{
    /// <summary>This node and all below it, from left to right.</summary>
    public List<Expression> Parts()
    {
        List<Expression> parts = [];
        Collect(parts);
        return parts;
    }

    private void Collect(List<Expression> parts)
    {
        parts.Add(this);
        var first = this switch
        {
            Binary binary => binary.Left,
            Power power => power.Base,
            Fit fit => fit.Response,
            MinimumPhase minimumPhase => minimumPhase.Response,
            Tustin tustin => tustin.Response,
            _ => null,
        };
        first?.Collect(parts);
        (this as Binary)?.Right.Collect(parts);
    }

    public sealed record Number(double Value, Location Location) : Expression(Location);

    /// <summary>The variable s.</summary>
    public sealed record Laplace(Location Location) : Expression(Location);

    public sealed record Binary(Operator Operator, Expression Left, Expression Right, Location Location) : Expression(Location);

    /// <summary>The exponent may be negative, and is never zero.</summary>
    public sealed record Power(Expression Base, int Exponent, Location Location) : Expression(Location);

    /// <summary>exp(-s Seconds).</summary>
    public sealed record Delay(double Seconds, Location Location) : Expression(Location);

    /// <summary>Occurs only inside a <see cref="Peak"/>.</summary>
    public sealed record Signal(LoopSignal Name, Location Location) : Expression(Location);

    /// <summary>G, Gv or Gi of a converter or plant: nominal, except as <see cref="FormulaPlant.VariesWith"/> says.</summary>
    public sealed record Member(Controllable Owner, LoopSignal Name, Location Location) : Expression(Location);

    public sealed record Measured(DataFile File, Location Location) : Expression(Location);

    /// <summary>A rational fit to a response; a null order is left to the fit.</summary>
    public sealed record Fit(Expression Response, int? Order, Location Location) : Expression(Location);

    public sealed record MinimumPhase(Expression Response, Location Location) : Expression(Location);

    /// <summary>The response of a compensator discretised by Tustin's method at a rate in Hz.</summary>
    public sealed record Tustin(Expression Response, double SampleRate, Location Location) : Expression(Location);
}
