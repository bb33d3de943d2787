using DesignAsCode.Emit.Steps;

namespace DesignAsCode.Compiler.Firmware.Realisation;

/// <summary>The states of one use of a chain, and the statements that advance them.</summary>
/// <param name="name">Of its states.</param>
/// <param name="prefix">Of its constants.</param>
/// <param name="title">For comments.</param>
/// <param name="compensates">
/// Whether its slow states, beside which small steps could be lost, carry their rounding forward.
/// </param>
internal sealed class ChainCode(Chain chain, string name, string prefix, string title, bool compensates)
{
    private static readonly Constant Tiny = new(
        MathF.ScaleB(1, -36), "TINY", "added and taken off, it stops a decay short of denormals");

    public int Order => chain.Rows.Count;

    /// <summary>Null if it has no state.</summary>
    public Variable? Output => Order == 0 ? null : State(0);

    public IEnumerable<StateField> States
    {
        get
        {
            for (var k = 0; k < Order; k++)
            {
                yield return new StateField(State(k), title);
                if (Carries(k))
                {
                    yield return new StateField(Carry(k), $"what rounding has so far kept out of {State(k).Name}");
                }
            }
        }
    }

    /// <summary>What the state is about to move by.</summary>
    public Variable Move(int row) => new($"{name}{row + 1}_move", Storage.Local);

    public IEnumerable<Statement> Clear() => States.Select(s => new Assignment(s.Variable, Constant.Zero));

    /// <summary>Works out every move from the present states.</summary>
    public IEnumerable<Statement> Plan(Term input)
    {
        for (var k = 0; k < Order; k++)
        {
            var row = chain.Rows[k];
            var move = new Sum()
                .Plus(row.Input, $"{prefix}_B{k + 1}", $"{title}: input", input)
                .Minus(row.Feedback, $"{prefix}_A{k + 1}", $"{title}: pole", State(row.Head))
                .Plus(row.Link, $"{prefix}_C{k + 1}", $"{title}: scale", State(k + 1)).Total;
            var isPlainIntegrator = Order == 1 && row.Feedback == 0;
            yield return new Assignment(Move(k), isPlainIntegrator || move is Constant ? move : move + Tiny - Tiny);
        }
    }

    /// <summary>
    /// For a chain of one section: gives the inner states the values at which the output stands still. The input then moves
    /// it as from rest, except that a term which would first send it the wrong way is cancelled.
    /// </summary>
    public IEnumerable<Statement> StandStill(Term input)
    {
        for (var k = 1; k < Order; k++)
        {
            var row = chain.Rows[k - 1];
            var contrary = Math.Sign(row.Input) == Math.Sign(chain.Rows[^1].Input) ? 0 : row.Input;
            yield return new Assignment(State(k), new Sum()
                .Plus(row.Feedback / row.Link, $"{prefix}_REST_A{k}", $"{title}: at rest", State(0))
                .Minus(contrary / row.Link, $"{prefix}_REST_B{k}", $"{title}: at rest", input).Total);
        }
    }

    /// <summary>Makes the moves; those of slow states by Kahan's compensated sum.</summary>
    public IEnumerable<Statement> Advance()
    {
        var sum = new Variable("sum", Storage.Local);
        for (var k = 0; k < Order; k++)
        {
            if (Carries(k))
            {
                yield return new Assignment(Move(k), Move(k) + Carry(k));
                yield return new Assignment(sum, State(k) + Move(k));
                yield return new Assignment(Carry(k), Move(k) - (sum - State(k)));
            }

            yield return new Assignment(State(k), Carries(k) ? sum : State(k) + Move(k));
        }
    }

    private bool Carries(int row) => compensates && chain.Rows[row].IsSlow;

    private Variable State(int row) => new($"{name}{row + 1}", Storage.State);

    private Variable Carry(int row) => new($"{name}{row + 1}_carry", Storage.State);
}
