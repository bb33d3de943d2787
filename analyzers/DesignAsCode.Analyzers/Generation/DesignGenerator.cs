using System.Collections.Immutable;
using DesignAsCode.Emit.CSharp;
using DesignAsCode.Emit.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace DesignAsCode.Analyzers.Generation;

/// <summary>
/// Turns the models that the build task hands over into C#. It never looks at the compilation, and each step's values
/// compare by content, so an edit to C# or to another design prints nothing again.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class DesignGenerator : IIncrementalGenerator
{
    /// <summary>The name under which a test can watch the step that prints.</summary>
    public const string PrintStep = "Print";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var models = context.AdditionalTextsProvider
            .Where(static file => file.Path.EndsWith(ModelFile.Extension, StringComparison.Ordinal))
            .Select(static (file, cancellation) => (file.Path, Text: file.GetText(cancellation)?.ToString() ?? ""))
            .Select(static (file, _) => (file.Path, Model: ModelFile.Parse(file.Text)));
        context.RegisterSourceOutput(
            models.Where(static file => file.Model is null).Select(static (file, _) => file.Path),
            static (output, path) => output.ReportDiagnostic(Diagnostic.Create(Rules.UnreadableModel, Location.None, path)));

        var types = models
            .SelectMany(static (file, _) => file.Model is null ? [] : CSharpPrinter.Print(file.Model).ToImmutableArray())
            .WithTrackingName(PrintStep);
        var declarations = types.Select(static (type, _) => type.Declaration).Collect();
        context.RegisterSourceOutput(declarations, ReportClashes);

        var files = types
            .Combine(declarations)
            .Select(static (pair, _) => (Name: FileNameOf(pair.Left.Declaration, pair.Right), pair.Left.Source))
            .Where(static file => file.Name is not null);
        context.RegisterSourceOutput(files, static (output, file) => output.AddSource(file.Name!, file.Source));
    }

    /// <summary>Null for a type that is left out, so that its clash is the only error. Roslyn's file names ignore case.</summary>
    private static string? FileNameOf(Declaration type, ImmutableArray<Declaration> all)
    {
        var alike = all.TakeWhile(other => other != type)
            .Count(other => other.FullName.Equals(type.FullName, StringComparison.OrdinalIgnoreCase));
        return RivalOf(type, all) is not null ? null : alike == 0 ? $"{type.FullName}.g.cs" : $"{type.FullName}.{alike + 1}.g.cs";
    }

    private static string? RivalOf(Declaration type, ImmutableArray<Declaration> all)
    {
        if (type.FullName is "System" or "DesignAsCode")
        {
            return "a namespace";
        }

        var first = all.First(other => other.FullName == type.FullName);
        return first == type ? null
            : first.IsController ? $"the controller at {first.File}({first.Line},{first.Column})"
            : $"the class for the converters and scenarios of {first.File}";
    }

    private static void ReportClashes(SourceProductionContext output, ImmutableArray<Declaration> all)
    {
        foreach (var type in all)
        {
            if (RivalOf(type, all) is { } rival)
            {
                var place = new LinePosition(type.Line - 1, type.Column - 1);
                var cure = type.IsController ? "Rename this controller" : "Rename this file or set its ClassName";
                var location = Location.Create(type.File, default, new LinePositionSpan(place, place));
                output.ReportDiagnostic(Diagnostic.Create(Rules.NameClash, location, type.FullName, rival, cure));
            }
        }
    }
}
