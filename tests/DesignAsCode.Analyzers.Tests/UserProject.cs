extern alias hosted;

using System.Reflection;
using DesignAsCode.Emit.Model;
using DesignAsCode.Runtime;
using hosted::DesignAsCode.Analyzers.Generation;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace DesignAsCode.Analyzers.Tests;

/// <summary>A user's compilation with the generator in it, at the strictest settings.</summary>
internal static class UserProject
{
    private static readonly MetadataReference[] References =
    [
        .. new[]
        {
            typeof(object).Assembly, Assembly.Load("System.Runtime"), typeof(Console).Assembly, typeof(IController).Assembly
        }
            .Select(assembly => MetadataReference.CreateFromFile(assembly.Location)),
    ];

    public static CSharpParseOptions Syntax(LanguageVersion version = LanguageVersion.Latest) =>
        new(version, DocumentationMode.Diagnose);

    public static CSharpCompilation Empty { get; } = CSharpCompilation.Create("User", [], References,
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release,
            warningLevel: 9999));

    public static AdditionalText File(DesignModel model) => File(model.File + ModelFile.Extension, ModelFile.Write(model));

    public static AdditionalText File(string path, string text) => new MemoryText(path, text);

    public static GeneratorDriver Driver(IEnumerable<AdditionalText> files, LanguageVersion version = LanguageVersion.Latest) =>
        CSharpGeneratorDriver.Create(
            [new DesignGenerator().AsSourceGenerator()], files, Syntax(version),
            driverOptions: new(default, trackIncrementalGeneratorSteps: true));

    /// <summary>Runs the generator, and requires that neither it nor its code gives so much as a warning.</summary>
    public static Compilation Generate(LanguageVersion version, params DesignModel[] models)
    {
        Driver(models.Select(File), version).RunGeneratorsAndUpdateCompilation(Empty, out var compilation, out var problems);
        Assert.Empty(problems.Concat(compilation.GetDiagnostics()));
        return compilation;
    }

    /// <summary>Builds as C# 7.3, the language of a netstandard2.0 project.</summary>
    public static Assembly Load(params DesignModel[] models)
    {
        using var image = new MemoryStream();
        Assert.Empty(Generate(LanguageVersion.CSharp7_3, models).Emit(image).Diagnostics);
        return Assembly.Load(image.ToArray());
    }

    public static IController New(this Assembly assembly, string type) => (IController)assembly.CreateInstance(type)!;

    public static T Static<T>(this Assembly assembly, string type, string member) =>
        (T)assembly.GetType(type, throwOnError: true)!.InvokeMember(
            member, BindingFlags.Public | BindingFlags.Static | BindingFlags.GetField | BindingFlags.GetProperty,
            null, null, null, culture: null)!;

    private sealed class MemoryText(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
