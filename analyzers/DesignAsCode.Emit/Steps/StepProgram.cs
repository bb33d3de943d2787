namespace DesignAsCode.Emit.Steps;

/// <summary>A value that a controller keeps from one sample to the next.</summary>
public sealed record StateField(Variable Variable, string Meaning);

/// <summary>Straight-line float32 code with branches and no loops.</summary>
public sealed record Routine(IReadOnlyList<Variable> Parameters, IReadOnlyList<Statement> Body)
{
    /// <summary>In order of first assignment.</summary>
    public IEnumerable<Variable> Locals =>
        Flatten(Body).OfType<Assignment>().Select(a => a.Target).Where(v => v.Storage == Storage.Local).Distinct();

    /// <summary>Every expression and subexpression, in order of appearance.</summary>
    public IEnumerable<Term> Terms => Flatten(Body).SelectMany(RootsOf).SelectMany(Flatten);

    private static IEnumerable<Statement> Flatten(IEnumerable<Statement> block) =>
        block.SelectMany(s => s is Branch branch ? Flatten(branch.Then.Concat(branch.Else)).Prepend(s) : [s]);

    private static IEnumerable<Term> Flatten(Term term) =>
        term is Operation operation ? Flatten(operation.Left).Concat(Flatten(operation.Right)).Append(term) : [term];

    private static IEnumerable<Term> RootsOf(Statement statement) => statement switch
    {
        Assignment assignment => [assignment.Value],
        Branch branch => branch.Condition.All.SelectMany(c => new[] { c.Left, c.Right }),
        Return { Value: { } value } => [value],
        _ => [],
    };
}

/// <summary>
/// The one definition of a controller's arithmetic. It is printed as C, printed as C#, and interpreted in the
/// build's simulations, and the three agree bit for bit.
/// </summary>
/// <param name="Reset">Takes nothing and sets every state. A new controller must run it.</param>
/// <param name="Start">Takes <c>measured</c> and <c>duty</c>, and sets every state for a start without a bump.</param>
/// <param name="Step">Takes <c>reference</c> and <c>measured</c>, and returns the duty.</param>
public sealed record StepProgram(IReadOnlyList<StateField> States, Routine Reset, Routine Start, Routine Step)
{
    /// <summary>The named constants that the routines use, each once.</summary>
    public IEnumerable<Constant> Constants =>
        Step.Terms.Concat(Start.Terms).Concat(Reset.Terms).OfType<Constant>().Where(c => c.Name is not null).Distinct();
}
