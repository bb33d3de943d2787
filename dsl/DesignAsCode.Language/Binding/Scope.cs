using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Binding;

/// <summary>The names that a statement can see. A method that returns null has seen to it that the reason is reported.</summary>
internal sealed class Scope(DesignBinder binder, DesignFile file, Dictionary<string, Symbol>? locals = null)
{
    public static readonly string[] Signals = ["G", "Gv", "Gi", "K", "Q", "S", "T", "KS", "E"];

    public DesignBinder Binder => binder;

    public DesignFile File => file;

    /// <summary>Inside <c>peak(...)</c>, and in the lets that serve it, a signal's name always means the signal.</summary>
    public bool IsInLoop { get; private init; }

    public Scope InLoop => new(binder, file, locals) { IsInLoop = true };

    public static bool IsBuiltIn(string name) => name is "s" or "pi" or "π";

    /// <summary>The name that a statement declares, or would have but for a slip in it.</summary>
    public static Token? NameDeclaredBy(Statement statement) => statement switch
    {
        LetSyntax let => let.Name,
        { First.Text: "target" } => null,
        DeclarationSyntax declaration => declaration.Name,
        BrokenSyntax { First: { Kind: TokenKind.Name } first }
            when first != statement.Last && !Keywords.Inner.Contains(first.Text) =>
            first.Next!.Text is ":" or "for" or "on" ? first : first.Next,
        _ => null,
    };

    public void Report(Diagnostic diagnostic) => binder.Diagnostics.Add(diagnostic);

    public Scope ForController(IReadOnlyList<Statement> body)
    {
        Dictionary<string, Symbol> names = [];
        var inside = new Scope(binder, file, names);
        foreach (var statement in body)
        {
            if (statement is not LetSyntax { Name: var name })
            {
                // A let with a slip in it, or without its keyword, is reported once and not at every use.
                var meant = statement is AssignmentSyntax ? statement.First : NameDeclaredBy(statement);
                if (meant is not null && !BlockShape.Controller.Fields.Contains(meant.Text) && !Signals.Contains(meant.Text))
                {
                    names.TryAdd(meant.Text, new Symbol(meant, new BrokenSyntax(meant, meant), inside));
                }
            }
            else if (IsBuiltIn(name.Text) || Signals.Contains(name.Text))
            {
                Report(NameDiagnostics.BuiltIn(name));
            }
            else
            {
                if (inside.Find(name.Text) is { Syntax: not BrokenSyntax } other)
                {
                    Report(NameDiagnostics.Duplicate(name, other.Name));
                }

                names.TryAdd(name.Text, new Symbol(name, statement, inside.InLoop));
            }
        }

        return inside;
    }

    public Symbol? Find(string name) =>
        locals?.GetValueOrDefault(name)
            ?? (binder.Symbols.TryGetValue(name, out var symbol) && file.Sees.Contains(symbol.Scope.File) ? symbol : null);

    /// <summary>The declaration that a name refers to, which must begin with one of the keywords.</summary>
    public Symbol? Expect(Token name, params string[] keywords)
    {
        var symbol = Find(name.Text);
        if (symbol is null)
        {
            ReportUnknown(name, Spelling.List(keywords), keywords, []);
        }
        else if (symbol.Syntax is not BrokenSyntax && !keywords.Contains(symbol.Keyword))
        {
            Report(
                NameDiagnostics.WrongKind(name, symbol.Syntax is LetSyntax ? "value" : symbol.Keyword, Spelling.List(keywords)));
            return null;
        }

        return symbol?.Syntax is DeclarationSyntax ? symbol : null;
    }

    public Declaration? Resolve(Token name, params string[] keywords) =>
        Expect(name, keywords) is { } symbol ? binder.Bind(symbol, name) : null;

    /// <summary>The declarations after a <c>for</c>, or null unless each is sound.</summary>
    public List<T>? ResolveAll<T>(IReadOnlyList<Token> names, params string[] keywords)
        where T : Declaration
    {
        List<T> found = [];
        Dictionary<string, Token> seen = [];
        foreach (var name in names)
        {
            if (!seen.TryAdd(name.Text, name))
            {
                Report(DeclarationDiagnostics.Twice(name, seen[name.Text]));
            }
            else if (Resolve(name, keywords) is T declaration)
            {
                found.Add(declaration);
            }
        }

        return found.Count == names.Count ? found : null;
    }

    /// <param name="keywords">Of the declarations that are worth suggesting.</param>
    /// <param name="builtIn">Other words that are.</param>
    public void ReportUnknown(
        Token name, string noun, string[] keywords, string[] builtIn, string? advice = null, string? except = null)
    {
        if (file.IsIncomplete || binder.Diagnostics.IsFull || !binder.UnknownNames.Add($"{name.Text} {file.Path}"))
        {
            return;
        }

        if (binder.Symbols.TryGetValue(name.Text, out var elsewhere) && !file.Sees.Contains(elsewhere.Scope.File))
        {
            Report(NameDiagnostics.NotImported(name, elsewhere.Scope.File.Path));
            return;
        }

        string[] known =
        [
            .. builtIn,
            .. binder.Symbols.Values.Concat(locals?.Values.ToArray() ?? [])
                .Where(symbol => keywords.Contains(symbol.Keyword) && file.Sees.Contains(symbol.Scope.File))
                .Select(symbol => symbol.Name.Text)
                .Where(other => other != except),
        ];
        var isShortList = known.Length is > 0 and <= 12 && noun != "value";
        advice ??= Spelling.DidYouMean(name.Text, known)
            ?? (isShortList ? $"Use {Spelling.List(known)}." : "Declare it, or import the file that does.");
        Report(NameDiagnostics.Unknown(name, noun, advice));
    }
}
