using DesignAsCode.Emit.Steps;

namespace DesignAsCode.Firmware.Tests.Arithmetic;

/// <summary>Runs a step program in doubles, with a rounding of the test's choice after each operation.</summary>
internal sealed class TreeWalker
{
    private readonly Dictionary<string, double> _values = [];
    private readonly StepProgram _program;
    private readonly Func<double, double> _round;

    public TreeWalker(StepProgram program, Func<double, double> round)
    {
        (_program, _round) = (program, round);
        Run(program.Reset.Body);
    }

    public double Step(double reference, double measured)
    {
        (_values["reference"], _values["measured"]) = (reference, measured);
        return Run(_program.Step.Body)!.Value;
    }

    private double? Run(IReadOnlyList<Statement> block)
    {
        foreach (var statement in block)
        {
            switch (statement)
            {
                case Assignment assignment:
                    _values[assignment.Target.Name] = Value(assignment.Value);
                    break;
                case Return result:
                    return Value(result.Value!);
                case Branch branch when Run(Holds(branch.Condition) ? branch.Then : branch.Else) is { } duty:
                    return duty;
            }
        }

        return null;
    }

    private bool Holds(Condition condition) => condition.All.All(Holds) != condition.IsNegated;

    private bool Holds(Comparison c) => c.Relation switch
    {
        Relation.Less => Value(c.Left) < Value(c.Right),
        Relation.LessOrEqual => Value(c.Left) <= Value(c.Right),
        Relation.Greater => Value(c.Left) > Value(c.Right),
        _ => Value(c.Left) >= Value(c.Right),
    };

    private double Value(Term term) => term switch
    {
        Operation { Operator: Operator.Add } o => _round(Value(o.Left) + Value(o.Right)),
        Operation { Operator: Operator.Subtract } o => _round(Value(o.Left) - Value(o.Right)),
        Operation o => _round(Value(o.Left) * Value(o.Right)),
        Variable variable => _values[variable.Name],
        _ => ((Constant)term).Value,
    };
}
