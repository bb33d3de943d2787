using System.Globalization;
using System.Reflection;
using System.Text;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Language.Tests;

/// <summary>
/// Each file of Mistakes/ is full of slips. Its baseline shows every diagnostic under the line that it points at.
/// </summary>
public class MistakeTests
{
    internal static readonly string Folder = Repository.PathOf("tests/DesignAsCode.Language.Tests/Mistakes");

    public static TheoryData<string> Names => [.. Files.Select(file => Path.GetFileNameWithoutExtension(file))];

    private static string[] Files => [.. Directory.GetFiles(Folder, "*.ctl").Order()];

    [Theory]
    [MemberData(nameof(Names))]
    public void Diagnostics_match_the_baseline(string name)
    {
        var text = File.ReadAllText($"{Folder}/{name}.ctl");
        var result = Reading.Read(text);

        var shown = new StringBuilder();
        foreach (var line in result.Diagnostics.GroupBy(diagnostic => diagnostic.Location.Line))
        {
            shown.Append(CultureInfo.InvariantCulture, $"{line.Key,3} | {line.First().Location.LineText}\n");
            foreach (var (kind, at, message, nextStep) in line)
            {
                var width = (at.EndLine == at.Line ? at.EndColumn : at.LineText.Length + 1) - at.Column;
                shown.Append(' ', at.Column + 5).Append('^', Math.Max(1, width)).Append('\n');
                shown.Append("      ").AppendJoin(' ', kind.Id, message).Append("\n      ").Append(nextStep).Append('\n');
            }
        }

        Assert.Null(result.Design);
        Baseline.Check($"{Folder}/{name}.txt", shown.ToString());
    }

    [Fact]
    public void Every_kind_about_the_text_of_a_design_is_in_a_baseline()
    {
        var seen = Files.SelectMany(file => Reading.Read(File.ReadAllText(file)).Diagnostics)
            .Select(diagnostic => diagnostic.Kind);
        var kinds = typeof(DiagnosticKind).Assembly.GetTypes().Where(type => type != typeof(FileDiagnostics))
            .SelectMany(type => type.GetFields(BindingFlags.Public | BindingFlags.Static))
            .Where(field => field.FieldType == typeof(DiagnosticKind))
            .Select(field => (DiagnosticKind)field.GetValue(null)!);

        Assert.Empty(kinds.Except(seen).Select(kind => kind.Id));
    }
}
