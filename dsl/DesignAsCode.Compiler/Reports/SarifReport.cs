using System.Text.Json;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Reports;

/// <summary>The diagnostics as a SARIF 2.1.0 log, which code-scanning tools show at their lines.</summary>
public static class SarifReport
{
    private const string RootId = "SRCROOT";

    /// <param name="root">The folder that file names are relative to, normally the top of the checkout.</param>
    public static string Write(DesignResult result, string root) => JsonText.Document(json =>
    {
        json.WriteString("$schema", "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json");
        json.WriteString("version", "2.1.0");
        json.Objects("runs", [result], (_, _) => WriteRun(json, result, root));
    });

    private static void WriteRun(Utf8JsonWriter json, DesignResult result, string root)
    {
        var rules = result.Diagnostics.Select(d => d.Kind).DistinctBy(k => k.Id).OrderBy(k => k.Id, StringComparer.Ordinal)
            .ToList();
        json.Object("tool", () => json.Object("driver", () =>
        {
            json.WriteString("name", Vocabulary.Product);
            json.WriteString("version", Vocabulary.Version);
            json.Objects("rules", rules, WriteRule);
        }));
        json.Objects("invocations", [result], (_, _) =>
        {
            json.WriteBoolean("executionSuccessful", result.Outcome != Outcome.BadInput);
            json.WriteNumber("exitCode", (int)result.Outcome);
        });
        json.Object(
            "originalUriBaseIds", () => json.Object(RootId, () => json.WriteString("uri", FileUri(root).TrimEnd('/') + "/")));
        json.WriteString("columnKind", "utf16CodeUnits");
        json.Objects("results", result.Diagnostics, (_, diagnostic) =>
        {
            json.WriteString("ruleId", diagnostic.Id);
            json.WriteNumber("ruleIndex", rules.FindIndex(rule => rule.Id == diagnostic.Id));
            json.WriteString("level", diagnostic.Severity == Severity.Info ? "note" : diagnostic.Severity.Word());
            WriteMessage(json, "message", diagnostic.FullMessage);
            var place = diagnostic.Location.File.Length == 0 ? Location.StartOf(result.Path) : diagnostic.Location;
            json.Objects("locations", [place], (_, _) => json.Object("physicalLocation", () => WriteLocation(json, place, root)));
        });
    }

    private static void WriteRule(Utf8JsonWriter json, DiagnosticKind kind)
    {
        json.WriteString("id", kind.Id);
        WriteMessage(json, "shortDescription", kind.Title);
        WriteMessage(json, "fullDescription", kind.Explanation);
        WriteMessage(json, "help", kind.Explanation);
    }

    /// <summary>
    /// In a SARIF message braces hold placeholders and "[text](target)" is a link (sections 3.11.5 and 3.11.6).
    /// </summary>
    private static void WriteMessage(Utf8JsonWriter json, string name, string text) => json.Object(name, () => json.WriteString(
        "text",
        Printable.Line(text)
            .Replace("{", "{{", StringComparison.Ordinal)
            .Replace("}", "}}", StringComparison.Ordinal)
            .Replace("](", "] (", StringComparison.Ordinal)));

    private static void WriteLocation(Utf8JsonWriter json, Location location, string root)
    {
        json.Object("artifactLocation", () =>
        {
            var relative = Printable.PathFrom(root, location.File);
            var isInside = !relative.StartsWith("../", StringComparison.Ordinal) && !Path.IsPathRooted(relative);
            json.WriteString("uri", isInside ? Escape(relative) : FileUri(location.File));
            if (isInside)
            {
                json.WriteString("uriBaseId", RootId);
            }
        });
        json.Object("region", () =>
        {
            json.WriteNumber("startLine", location.Line);
            json.WriteNumber("startColumn", location.Column);
            json.WriteNumber("endLine", location.EndLine);
            json.WriteNumber("endColumn", location.EndColumn);
        });
    }

    private static string Escape(string path) => string.Join('/', path.Split('/').Select(Uri.EscapeDataString));

    // Not System.Uri, which would read a "%20" in a folder's name as a space.
    private static string FileUri(string path) => path.Replace(Path.DirectorySeparatorChar, '/') switch
    {
        ['/', '/', .. var share] => $"file://{Escape(share)}",
        [var drive, ':', .. var rest] => $"file:///{drive}:{Escape(rest)}",
        var rooted => $"file://{Escape(rooted)}",
    };
}
