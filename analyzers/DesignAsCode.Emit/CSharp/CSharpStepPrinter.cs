using DesignAsCode.Emit.Model;
using DesignAsCode.Emit.Steps;

namespace DesignAsCode.Emit.CSharp;

/// <summary>Prints a step program as the fields and method bodies of a controller's class.</summary>
public sealed class CSharpStepPrinter : StepPrinter
{
    private readonly string _className;

    private CSharpStepPrinter(string className) => _className = className;

    /// <summary>The .NET Framework and Mono may keep a float in a wider register until it is cast.</summary>
    protected override bool CastsEachOperation => true;

    public static ControllerCode Print(string controller, StepProgram program, string cHeader, string cSource)
    {
        var printer = new CSharpStepPrinter(CSharpText.Name(controller));
        var constants = program.Constants
            .Select(c => printer.Field($"const float {printer.Name(c)} = {Literal(c.Value)}", c.Meaning));
        var states = program.States.Select(s => printer.Field($"float {printer.Name(s.Variable)}", s.Meaning));
        var fields = string.Join("\n", constants.Append("").Concat(states));
        return new(fields, Text(program.Reset), Text(program.Start), Text(program.Step), cHeader, cSource);

        string Text(Routine routine) => string.Join("\n", printer.Body(routine));
    }

    protected override string Name(Variable variable) =>
        variable.Storage == Storage.State ? CSharpText.Member("_" + variable.Name, _className) : variable.Name;

    protected override string Name(Constant constant) =>
        constant.Name is { } name ? CSharpText.Member(name, _className) : base.Name(constant);

    protected override string Comment(string text) => "// " + text;

    private string Field(string declaration, string? meaning) =>
        $"private {declaration};{(meaning is null ? "" : " " + Comment(meaning))}";
}
