using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Values;

namespace DesignAsCode.Language.Binding;

/// <summary>Checks parsed files. Names are bound on demand and once, so the order of declarations does not matter.</summary>
internal sealed class DesignBinder(DiagnosticBag diagnostics)
{
    /// <summary>Keeps the recursion through brackets and names together well inside a small thread's stack.</summary>
    private const int DeepestEvaluation = 4 * Limits.Nesting;

    private readonly Dictionary<Statement, object?> _results = new(ReferenceEqualityComparer.Instance);
    private readonly List<Pending> _pending = [];
    private int _depth;

    public DiagnosticBag Diagnostics => diagnostics;

    public Dictionary<string, Symbol> Symbols { get; } = [];

    /// <summary>Each with its file, so that one missing declaration is one message.</summary>
    public HashSet<string> UnknownNames { get; } = [];

    /// <summary>The sweeps of plants that state <c>unstable_poles</c>. A plant made from one must state its own.</summary>
    public HashSet<Expression> UnstableSweeps { get; } = new(ReferenceEqualityComparer.Instance);

    /// <param name="files">Each after its imports, so the root is last.</param>
    public Design Bind(List<DesignFile> files)
    {
        List<Symbol> declared = [];
        foreach (var file in files)
        {
            var scope = new Scope(this, file);
            foreach (var statement in file.Statements)
            {
                Declare(statement, scope, declared);
            }
        }

        Identifiers.Check(declared, diagnostics);
        List<Declaration> all = [];
        foreach (var symbol in declared)
        {
            if ((symbol.Syntax is LetSyntax let ? BindLet(symbol, let) : Bind(symbol, symbol.Name)) is { } declaration)
            {
                all.Add(declaration);
            }
        }

        TargetBinder.CheckOnePerController(declared, diagnostics);
        List<T> All<T>() => [.. all.OfType<T>()];
        return new Design(files[^1].Path, All<Converter>(), All<Plant>(), All<Controller>(), All<Scenario>(), All<Target>())
        {
            Weights = All<Weight>(),
        };
    }

    /// <summary>Null if the declaration is too broken for others to rely on.</summary>
    public Declaration? Bind(Symbol symbol, Token mention) => symbol.Syntax is not DeclarationSyntax syntax ? null
        : Once(syntax, symbol.Name.Text, mention, () => symbol.Keyword switch
        {
            "converter" => ConverterBinder.Bind(symbol, syntax),
            "plant" => PlantBinder.Bind(symbol, syntax),
            "controller" => ControllerBinder.Bind(symbol, syntax),
            "scenario" => ScenarioBinder.Bind(symbol, syntax),
            _ => TargetBinder.Bind(symbol, syntax),
        }) as Declaration;

    /// <summary>Computes what a statement stands for the first time it is asked, and reports one that needs itself.</summary>
    public object? Once(Statement statement, string name, Token mention, Func<object?> compute)
    {
        if (_results.TryGetValue(statement, out var result))
        {
            return result;
        }

        var start = _pending.FindIndex(item => ReferenceEquals(item.Statement, statement));
        if (start >= 0 || _pending.Count >= Limits.Nesting)
        {
            diagnostics.Add(start >= 0
                ? NameDiagnostics.Circular(mention.Location, [.. _pending.Skip(start).Select(item => item.Name), name])
                : SyntaxDiagnostics.NestedTooDeeply(mention.Location));
            return _results[statement] = null;
        }

        _pending.Add(new Pending(statement, name));
        result = compute();
        _pending.RemoveAt(_pending.Count - 1);
        return _results[statement] = result;
    }

    /// <summary>Whether there is room to evaluate one level deeper. Either way, <see cref="Ascend"/> must follow.</summary>
    public bool Descend()
    {
        if (++_depth > DeepestEvaluation)
        {
            diagnostics.Add(SyntaxDiagnostics.NestedTooDeeply(_pending[0].Statement.First.Location));
        }

        return _depth <= DeepestEvaluation;
    }

    public void Ascend() => _depth--;

    private static Weight? BindLet(Symbol symbol, LetSyntax let) =>
        Evaluator.ValueOf(symbol, let, let.Name) is not Transfer transfer || symbol.Keyword != "weight" ? null : new Weight
        {
            Name = let.Name.Text,
            Location = let.Name.Location,
            IsImported = symbol.Scope.File.IsImported,
            Expression = transfer.Expression,
        };

    private void Declare(Statement statement, Scope scope, List<Symbol> declared)
    {
        if (statement is DeclarationSyntax { Keyword.Text: "target" } target)
        {
            declared.Add(new Symbol(target.Name, target, scope));
        }
        else if (Scope.NameDeclaredBy(statement) is { } name)
        {
            var symbol = new Symbol(name, statement, scope);
            declared.Add(symbol);
            if (Scope.IsBuiltIn(name.Text) && statement is not BrokenSyntax)
            {
                diagnostics.Add(NameDiagnostics.BuiltIn(name));
            }
            else if (Symbols.GetValueOrDefault(name.Text) is not { Syntax: LetSyntax or DeclarationSyntax } first)
            {
                Symbols[name.Text] = symbol;
            }
            else if (statement is not BrokenSyntax)
            {
                diagnostics.Add(NameDiagnostics.Duplicate(name, first.Name));
            }
        }
        else if (statement is not (ImportSyntax or BrokenSyntax))
        {
            // After a syntax error, a stray statement is most likely the rest of a block that lost a brace.
            if (!scope.File.HasSyntaxErrors)
            {
                diagnostics.Add(DeclarationDiagnostics.OutOfPlace(statement, "outside a declaration"));
            }

            if (statement is AssignmentSyntax or BlockSyntax && statement.First is var meant)
            {
                Symbols.TryAdd(meant.Text, new Symbol(meant, new BrokenSyntax(meant, meant), scope));
            }
        }
    }

    private sealed record Pending(Statement Statement, string Name);
}
