using DesignAsCode.Emit.Steps;

namespace DesignAsCode.Compiler.Firmware;

/// <summary>
/// The float32 operations on the longest path through a step, and estimates of their time on a C28x with FPU32.
/// </summary>
internal readonly record struct StepCost(int Additions, int Multiplications, int Comparisons)
{
    public int Arithmetic => Additions + Multiplications;

    /// <summary>
    /// With optimised code from RAM, but no delay slot filled: an operation takes two cycles and its operand two more to load,
    /// and a comparison moves its flags and branches. TI's hand-written DF23 takes 62 cycles for 13 operations; this gives 72.
    /// </summary>
    public int Cycles => 4 * Arithmetic + 8 * Comparisons + 20;

    /// <summary>With every delay slot filled. No compiler is expected to do better.</summary>
    public int FewestCycles => Arithmetic + 4 * Comparisons + 8;

    public static StepCost Of(StepProgram program) => Of(program.Step.Body);

    /// <summary>
    /// What to allow for a controller that is not yet known. None with at most one integrating pole costs more, as every
    /// state is taken to be scaled and compensated. For the others, <see cref="TargetBoard.Check"/> tells if time runs short.
    /// </summary>
    public static StepCost Allowance(ControllerSize size)
    {
        var k = new StepCost(5 + 8 * size.Order, Math.Max(3 * size.Order - 1, 3), 10);
        return size.ObserverOrder is { } q
            ? k + new StepCost(8 + 13 * q + 5 * size.ModelOrder, 3 + 6 * q + 3 * size.ModelOrder, 2)
            : k;
    }

    public static StepCost operator +(StepCost a, StepCost b) =>
        new(a.Additions + b.Additions, a.Multiplications + b.Multiplications, a.Comparisons + b.Comparisons);

    private static StepCost Of(IReadOnlyList<Statement> block)
    {
        StepCost total = default;
        foreach (var statement in block)
        {
            total += statement switch
            {
                Assignment assignment => Of(assignment.Value),
                Branch branch => Of(branch),
                _ => default,
            };
        }

        return total;
    }

    private static StepCost Of(Branch branch)
    {
        // A path that leaves early is not the longest.
        var (then, otherwise) = (branch.Then is [.., Return] ? default : Of(branch.Then), Of(branch.Else));
        var total = then.Cycles > otherwise.Cycles ? then : otherwise;
        foreach (var comparison in branch.Condition.All)
        {
            total += Of(comparison.Left) + Of(comparison.Right) + new StepCost(0, 0, 1);
        }

        return total;
    }

    private static StepCost Of(Term term) => term switch
    {
        Operation { Operator: Operator.Multiply } product => Of(product.Left) + Of(product.Right) + new StepCost(0, 1, 0),
        Operation sum => Of(sum.Left) + Of(sum.Right) + new StepCost(1, 0, 0),
        _ => default,
    };
}
