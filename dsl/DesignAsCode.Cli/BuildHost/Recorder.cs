using System.Text;
using DesignAsCode.Build.Protocol;
using DesignAsCode.Cli.Files;
using DesignAsCode.Compiler;
using DesignAsCode.Compiler.CSharp;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Emit.Model;
using DesignAsCode.Language;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Cli.BuildHost;

/// <summary>Compiles a design into the record that the build task keeps.</summary>
internal static class Recorder
{
    public static CompileRecord Compile(DesignRequest request, bool locked)
    {
        var reader = new DiskReader();
        var result = DesignCompiler.Compile(request.Path, reader,
            new() { Lock = locked ? LockMode.Locked : LockMode.Use, KeepWaveforms = true });
        var files = BuildOutputs.Files(result);
        var passed = result.Outcome == Outcome.Passed;
        var model = passed ? DesignModels.Verified(result, files, request.Namespace, request.ClassName) : null;
        var newLock = passed && !locked && result.LockText is { } text && !Holds(reader, result.LockPath, text)
            ? Bytes(text)
            : null;
        return new(
            request.Fingerprint,
            InputsOf(reader),
            [.. result.Diagnostics.Select(FindingOf)],
            [.. files.Select(file => new Product(file.Name, Bytes(file.Text)))],
            model is null ? null : Bytes(ModelFile.Write(model)),
            newLock);
    }

    /// <summary>The names alone, for an IDE: no data is read, and nothing is synthesised or simulated.</summary>
    public static CompileRecord Outline(DesignRequest request)
    {
        var reader = new DiskReader();
        var model = DesignReader.Read(request.Path, reader).Design is { } design
            ? Bytes(ModelFile.Write(DesignModels.Shape(design, request.Namespace, request.ClassName)))
            : null;
        return new(request.Fingerprint, InputsOf(reader), Findings: [], Products: [], model, Lock: null);
    }

    /// <summary>Git may have checked the file out with other line ends, which is no reason to rewrite it.</summary>
    private static bool Holds(DiskReader reader, string path, string text)
    {
        using var stream = reader.Open(path);
        return stream is not null && new StreamReader(stream).ReadToEnd().Replace("\r\n", "\n", StringComparison.Ordinal) == text;
    }

    private static Input[] InputsOf(DiskReader reader) =>
        [.. reader.Seen.Select(file => new Input(file.Path, file.Sha256 ?? Input.Missing))];

    private static Finding FindingOf(Diagnostic diagnostic)
    {
        var at = diagnostic.Location;
        var level =
            diagnostic.Severity switch { Severity.Error => Level.Error, Severity.Warning => Level.Warning, _ => Level.Info };
        return new(diagnostic.Id, level, at.File, at.Line, at.Column, at.EndLine, at.EndColumn, diagnostic.FullMessage);
    }

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);
}
