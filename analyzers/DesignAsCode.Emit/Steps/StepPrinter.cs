using System.Globalization;

namespace DesignAsCode.Emit.Steps;

/// <summary>Prints routines in the syntax that C89 and C# share. A language supplies its names.</summary>
public abstract class StepPrinter
{
    private const string Indent = "    ";
    private const int LocalsPerLine = 6;

    /// <summary>
    /// Nine significant digits and an <c>f</c>: the same float32 in any compiler, also one that reads it through a double.
    /// </summary>
    public static string Literal(float value)
    {
        var text = ((double)value).ToString("G9", CultureInfo.InvariantCulture).Replace('E', 'e');
        return value == 0 ? "0.0f" : text + (text.IndexOfAny(['.', 'e']) < 0 ? ".0f" : "f");
    }

    /// <summary>A literal that is safe beside any operator: a negative one has brackets.</summary>
    public static string Bracketed(float value) => value < 0 ? $"({Literal(value)})" : Literal(value);

    /// <summary>The lines between the braces of a routine, not indented: its locals, then its statements.</summary>
    public IReadOnlyList<string> Body(Routine routine)
    {
        var lines = new List<string>();
        var locals = routine.Locals.Select(Name).ToList();
        for (var k = 0; k < locals.Count; k += LocalsPerLine)
        {
            lines.Add($"float {string.Join(", ", locals.Skip(k).Take(LocalsPerLine))};");
        }

        if (locals.Count > 0)
        {
            lines.Add("");
        }

        Print(routine.Body, "", lines);
        return lines;
    }

    protected abstract string Name(Variable variable);

    /// <summary>By default a constant is printed as its value.</summary>
    protected virtual string Name(Constant constant) => Bracketed(constant.Value);

    protected abstract string Comment(string text);

    /// <summary>
    /// Whether to put <c>(float)(...)</c> around each operation, for a language that may otherwise keep more digits.
    /// </summary>
    protected virtual bool CastsEachOperation => false;

    private void Print(IReadOnlyList<Statement> block, string indent, List<string> lines)
    {
        for (var k = 0; k < block.Count; k++)
        {
            switch (block[k])
            {
                case Remark remark:
                    if (k > 0 && block[k - 1] is not Remark)
                    {
                        lines.Add("");
                    }

                    lines.Add(indent + Comment(remark.Text));
                    break;
                case Assignment assignment:
                    lines.Add($"{indent}{Name(assignment.Target)} = {Print(assignment.Value)};");
                    break;
                case Return result:
                    lines.Add(result.Value is null ? $"{indent}return;" : $"{indent}return {Print(result.Value)};");
                    break;
                case Branch branch:
                    Print(branch, "if", indent, lines);
                    break;
            }
        }
    }

    private void Print(Branch branch, string keyword, string indent, List<string> lines)
    {
        var all = string.Join(" && ", branch.Condition.All.Select(c => $"{Print(c.Left)} {Symbol(c.Relation)} {Print(c.Right)}"));
        lines.Add(branch.Condition.IsNegated ? $"{indent}{keyword} (!({all}))" : $"{indent}{keyword} ({all})");
        Braced(branch.Then, indent, lines);
        if (branch.Else.Count == 1 && branch.Else[0] is Branch next)
        {
            Print(next, "else if", indent, lines);
        }
        else if (branch.Else.Count > 0)
        {
            lines.Add(indent + "else");
            Braced(branch.Else, indent, lines);
        }
    }

    private void Braced(IReadOnlyList<Statement> block, string indent, List<string> lines)
    {
        lines.Add(indent + "{");
        Print(block, indent + Indent, lines);
        lines.Add(indent + "}");
    }

    private string Print(Term term)
    {
        if (term is not Operation operation)
        {
            return term is Variable variable ? Name(variable) : Name((Constant)term);
        }

        // Rounding makes no operation associative, so a right operand of the same precedence keeps its brackets.
        var precedence = Precedence(operation);
        var text =
            $"{Operand(operation.Left, precedence)} {Symbol(operation.Operator)} {Operand(operation.Right, precedence + 1)}";
        return CastsEachOperation ? $"(float)({text})" : text;
    }

    private string Operand(Term term, int precedence) =>
        !CastsEachOperation && term is Operation inner && Precedence(inner) < precedence ? $"({Print(term)})" : Print(term);

    private static int Precedence(Operation operation) => operation.Operator == Operator.Multiply ? 2 : 1;

    private static string Symbol(Operator op) => op switch
    {
        Operator.Add => "+",
        Operator.Subtract => "-",
        _ => "*",
    };

    private static string Symbol(Relation relation) => relation switch
    {
        Relation.Less => "<",
        Relation.LessOrEqual => "<=",
        Relation.Greater => ">",
        _ => ">=",
    };
}
