using DesignAsCode.Emit.Model;
using static DesignAsCode.Emit.CSharp.CSharpText;

namespace DesignAsCode.Emit.CSharp;

/// <summary>A generated type, and the place in a design that declares it.</summary>
public sealed record Declaration(string FullName, bool IsController, string File, int Line, int Column);

public sealed record CSharpType(Declaration Declaration, string Source);

/// <summary>Prints a model as C# 7.3: a class for each controller, and one for the converters and scenarios.</summary>
public static class CSharpPrinter
{
    /// <summary>The name in each type's <c>GeneratedCode</c> attribute.</summary>
    public const string Tool = "DesignAsCode";

    public static IEnumerable<CSharpType> Print(DesignModel model)
    {
        foreach (var controller in model.Controllers)
        {
            var declaration =
                new Declaration(FullName(controller.Name), IsController: true, model.File, controller.Line, controller.Column);
            yield return new(declaration, ControllerPrinter.Print(controller, model.Namespace));
        }

        if (model.Values.Count > 0)
        {
            yield return new(new(FullName(model.ClassName), IsController: false, model.File, 1, 1), PrintValues(model));
        }

        string FullName(string name) => string.Join(".", NamespaceParts(model.Namespace).Append(Name(name)));
    }

    private static string PrintValues(DesignModel model)
    {
        var className = Name(model.ClassName);
        var file = model.File.Substring(model.File.LastIndexOfAny(['/', '\\']) + 1);
        var writer = new SourceWriter(model.Namespace);
        writer.OpenType($"The converters and scenarios of {file}.", $"public static class {Identifier(className)}");

        // The values that a design names come first in a model, so it is a derived name such as StageCorners that gives way.
        HashSet<string> taken = [className];
        foreach (var value in model.Values)
        {
            var name = Name(value.Name);
            while (!taken.Add(name))
            {
                name += "_";
            }

            writer.Gap();
            writer.Lines(Summary(value.Summary));
            writer.Lines($"public static {TypeOf(value.Kind)} {Identifier(name)} => {value.Expression ?? SourceWriter.Unbuilt};");
        }

        return writer.Finish();
    }

    private static string TypeOf(ValueKind kind) => kind switch
    {
        ValueKind.Converter => Runtime + "Converter",
        ValueKind.Corners => $"global::System.Collections.Generic.IReadOnlyList<{Runtime}Converter>",
        _ => Runtime + "Scenario",
    };
}
