using DesignAsCode.Language.Syntax;

namespace DesignAsCode.Language.Binding;

/// <summary>A declared name.</summary>
/// <param name="scope">Where it is declared.</param>
internal sealed class Symbol(Token name, Statement syntax, Scope scope)
{
    public Token Name => name;

    public Statement Syntax => syntax;

    public Scope Scope => scope;

    /// <summary>"converter", "weight" and so on.</summary>
    public string Keyword => syntax.First.Text;

    /// <summary>The scope between its braces. Only a controller has names of its own.</summary>
    public Scope Inside => field ??= Keyword == "controller" ? scope.ForController(syntax.Body) : scope;
}
