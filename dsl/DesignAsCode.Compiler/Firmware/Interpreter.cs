using DesignAsCode.Emit.Steps;
using DesignAsCode.Runtime;

namespace DesignAsCode.Compiler.Firmware;

/// <summary>
/// A step program as three-address instructions over an array of float32 registers. Running it allocates nothing.
/// </summary>
internal sealed class Interpreter
{
    private const int FirstArgument = 0, SecondArgument = 1, Result = 2;

    private readonly List<Instruction> _draft = [];
    private readonly List<float> _registers = [0, 0, 0];
    private readonly Dictionary<string, int> _variables = [];
    private readonly Instruction[] _reset, _start, _step;

    public Interpreter(StepProgram program) =>
        (_reset, _start, _step) = (Compile(program.Reset), Compile(program.Start), Compile(program.Step));

    private enum Opcode
    {
        Add,
        Subtract,
        Multiply,
        Copy,
        JumpUnlessLess,
        JumpUnlessLessOrEqual,
        Jump,
        Stop,
    }

    public IController Create(double sampleRate)
    {
        var controller = new Running(this, new Seconds(1 / sampleRate));
        controller.Reset();
        return controller;
    }

    private static void Run(Instruction[] code, float[] r)
    {
        for (var next = 0; ; next++)
        {
            ref readonly var i = ref code[next];
            switch (i.Opcode)
            {
                case Opcode.Add:
                    r[i.Target] = r[i.Left] + r[i.Right];
                    break;
                case Opcode.Subtract:
                    r[i.Target] = r[i.Left] - r[i.Right];
                    break;
                case Opcode.Multiply:
                    r[i.Target] = r[i.Left] * r[i.Right];
                    break;
                case Opcode.Copy:
                    r[i.Target] = r[i.Left];
                    break;
                case Opcode.JumpUnlessLess when !(r[i.Left] < r[i.Right]):
                case Opcode.JumpUnlessLessOrEqual when !(r[i.Left] <= r[i.Right]):
                case Opcode.Jump:
                    next = i.Target - 1;
                    break;
                case Opcode.Stop:
                    return;
            }
        }
    }

    private Instruction[] Compile(Routine routine)
    {
        for (var k = 0; k < routine.Parameters.Count; k++)
        {
            _variables[routine.Parameters[k].Name] = FirstArgument + k;
        }

        _draft.Clear();
        Compile(routine.Body);
        Emit(Opcode.Stop);
        return [.. _draft];
    }

    private void Compile(IReadOnlyList<Statement> block)
    {
        foreach (var statement in block)
        {
            switch (statement)
            {
                case Assignment assignment:
                    Evaluate(assignment.Value, RegisterOf(assignment.Target));
                    break;
                case Return result:
                    Evaluate(result.Value ?? Constant.Zero, Result);
                    Emit(Opcode.Stop);
                    break;
                case Branch branch:
                    Compile(branch);
                    break;
            }
        }
    }

    private void Compile(Branch branch)
    {
        var failures = new List<int>();
        foreach (var (left, relation, right) in branch.Condition.All)
        {
            var (low, high) = relation is Relation.Less or Relation.LessOrEqual ? (left, right) : (right, left);
            var opcode = relation is Relation.Less or Relation.Greater ? Opcode.JumpUnlessLess : Opcode.JumpUnlessLessOrEqual;
            failures.Add(Emit(opcode, 0, RegisterOf(low), RegisterOf(high)));
        }

        Compile(branch.Condition.IsNegated ? branch.Else : branch.Then);
        var skip = Emit(Opcode.Jump);
        failures.ForEach(LandHere);
        Compile(branch.Condition.IsNegated ? branch.Then : branch.Else);
        LandHere(skip);
    }

    private void LandHere(int jump) => _draft[jump] = _draft[jump] with { Target = _draft.Count };

    private int Evaluate(Term term, int target)
    {
        if (term is Operation operation)
        {
            var opcode = operation.Operator switch
            {
                Operator.Add => Opcode.Add,
                Operator.Subtract => Opcode.Subtract,
                _ => Opcode.Multiply,
            };
            Emit(opcode, target, RegisterOf(operation.Left), RegisterOf(operation.Right));
        }
        else
        {
            Emit(Opcode.Copy, target, RegisterOf(term));
        }

        return target;
    }

    private int RegisterOf(Term term) => term switch
    {
        Variable variable =>
            _variables.TryGetValue(variable.Name, out var known) ? known : _variables[variable.Name] = NewRegister(0),
        Constant constant => NewRegister(constant.Value),
        _ => Evaluate(term, NewRegister(0)),
    };

    private int NewRegister(float value)
    {
        _registers.Add(value);
        return _registers.Count - 1;
    }

    private int Emit(Opcode opcode, int target = 0, int left = 0, int right = 0)
    {
        _draft.Add(new Instruction(opcode, target, left, right));
        return _draft.Count - 1;
    }

    /// <param name="Target">A register, or for a jump the instruction to go to.</param>
    private readonly record struct Instruction(Opcode Opcode, int Target, int Left, int Right);

    private sealed class Running(Interpreter code, Seconds samplePeriod) : IController
    {
        private readonly float[] _registers = [.. code._registers];

        public Seconds SamplePeriod => samplePeriod;

        public Duty Step(Volts reference, Volts measured)
        {
            Call(code._step, reference.Value, measured.Value);
            return new Duty(_registers[Result]);
        }

        public void Reset() => Run(code._reset, _registers);

        public void Start(Volts measured, Duty duty) => Call(code._start, measured.Value, duty.Value);

        private void Call(Instruction[] routine, double first, double second)
        {
            (_registers[FirstArgument], _registers[SecondArgument]) = ((float)first, (float)second);
            Run(routine, _registers);
        }
    }
}
