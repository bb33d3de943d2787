using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Values;

namespace DesignAsCode.Language.Binding;

/// <summary>
/// The statements between one pair of braces. It refuses what its <see cref="BlockShape"/> does not allow, and reads the fields.
/// </summary>
internal sealed class Block
{
    private readonly Dictionary<string, Statement> _fields = [];
    private readonly Statement _owner;

    /// <summary>A field may be among the statements that could not be understood, so none is reported missing.</summary>
    private readonly bool _hasStrays;

    public Block(Statement owner, BlockShape shape, Scope scope)
    {
        _owner = owner;
        Scope = scope;
        foreach (var statement in owner.Body)
        {
            if (statement is BrokenSyntax)
            {
                _hasStrays = true;
            }
            else if (shape.Refusal(statement) is { } refusal)
            {
                _hasStrays |= statement is AssignmentSyntax or BlockSyntax;
                Refuse(refusal);
            }
            else if (statement is AssignmentSyntax or BlockSyntax && !_fields.TryAdd(statement.First.Text, statement))
            {
                _hasStrays = true;
                Refuse(DeclarationDiagnostics.Twice(statement.First, _fields[statement.First.Text].First));
            }
        }

        IsSound &= !_hasStrays;
    }

    public Scope Scope { get; }

    /// <summary>Whether all that was read so far is free of errors, so that checks across fields can trust it.</summary>
    public bool IsSound { get; private set; } = true;

    public Statement? this[string name] => _fields.GetValueOrDefault(name);

    public bool Has(string name) => _fields.ContainsKey(name);

    public ExpressionSyntax? Syntax(string name) => (this[name] as AssignmentSyntax)?.Value;

    public IEnumerable<T> All<T>() => _owner.Body.OfType<T>();

    public Block? Inner(BlockShape shape) => this[shape.Name] is { } inner ? new Block(inner, shape, Scope) : null;

    public void Refuse(Diagnostic diagnostic)
    {
        IsSound = false;
        Scope.Report(diagnostic);
    }

    /// <summary>Notes a result that is null because of an error.</summary>
    public T? Need<T>(T? result)
        where T : class
    {
        IsSound &= result is not null;
        return result;
    }

    /// <summary>Refuses those of the fields that are set: the writer expects of them what the build will not do.</summary>
    public void Forbid(string why, string advice, params string[] names) =>
        Remove(names).ForEach(statement => Refuse(DeclarationDiagnostics.NoEffect(statement, why, advice)));

    /// <summary>Warns of those of the fields that are set, which are harmless here.</summary>
    public void Ignore(string why, string advice, params string[] names) =>
        Remove(names).ForEach(statement => Scope.Report(DeclarationDiagnostics.Ignored(statement, why, advice)));

    /// <param name="examples">One for each field that must be set: "vin = 12 V".</param>
    public void Require(params string[] examples)
    {
        var missing = Array.FindAll(examples, example => !Has(NameIn(example)));
        IsSound &= missing.Length == 0;
        if (missing.Length > 0 && !_hasStrays)
        {
            Scope.Report(DeclarationDiagnostics.Missing(_owner, missing.Select(NameIn), missing));
        }
    }

    public Located<double>? Number(string name, Measure measure) => Syntax(name) is not { } syntax ? null
        : Need(Scope.Number(syntax, measure, name) is { } number ? new Located<double>(number, this[name]!.Location) : null);

    public Located<int>? Whole(string name, int min, int max) =>
        Number(name, Measure.Whole(min, max)) is { } number ? new Located<int>((int)number.Value, number.Location) : null;

    public Expression? Response(string name) =>
        Syntax(name) is { } syntax ? Need(Scope.Response(Scope.Evaluate(syntax), name))?.Expression : null;

    /// <summary>The word that a field is set to, if it is one of the choices.</summary>
    public string? Choice(string name, string[] choices)
    {
        var syntax = Syntax(name);
        if (syntax is null || (syntax is NameSyntax && choices.Contains(syntax.First.Text)))
        {
            return syntax?.First.Text;
        }

        Refuse(DeclarationDiagnostics.NotAmong(syntax, $"a choice for {name}", choices));
        return null;
    }

    private List<Statement> Remove(string[] names)
    {
        List<Statement> removed = [];
        foreach (var name in names)
        {
            if (_fields.Remove(name, out var statement))
            {
                removed.Add(statement);
            }
        }

        return removed;
    }

    private static string NameIn(string example) => example[..example.IndexOf(' ')];
}
