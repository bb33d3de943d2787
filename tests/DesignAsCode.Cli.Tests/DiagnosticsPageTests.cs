using System.Reflection;
using System.Text;
using DesignAsCode.Compiler;
using DesignAsCode.Language.Diagnostics;

namespace DesignAsCode.Cli.Tests;

/// <summary>Here because only the command can see every stage's diagnostics.</summary>
public class DiagnosticsPageTests
{
    private const string Introduction = """
        # Diagnostics

        Every message has an id that never changes its meaning, and `ctl explain CTL1305` prints its entry.
        A CTL3xxx error says that a well-formed design does not hold (exit code 1); any other error is bad input (exit code 2).

        <!-- Generated from the XxxDiagnostics classes: UPDATE_BASELINES=1 dotnet test tests/DesignAsCode.Cli.Tests --filter DiagnosticsPage -->

        """;

    private static readonly IReadOnlyList<DiagnosticKind> Kinds = DiagnosticCatalogue.All(Assembly.Load("ctl"));

    [Fact]
    public void Ids_are_well_formed_and_unique()
    {
        Assert.All(Kinds, kind => Assert.Matches(@"^CTL[1-5]\d{3}$", kind.Id));
        Assert.Empty(Kinds.GroupBy(kind => kind.Id).Where(same => same.Count() > 1).Select(same => same.Key));
    }

    [Fact]
    public void No_kind_is_declared_where_the_catalogue_does_not_look()
    {
        Assembly[] assemblies = [typeof(DiagnosticKind).Assembly, typeof(DiagnosticCatalogue).Assembly, Assembly.Load("ctl")];
        var declared = assemblies.SelectMany(assembly => assembly.GetTypes())
            .SelectMany(type => type.GetFields(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static))
            .Where(field => field.FieldType == typeof(DiagnosticKind))
            .Select(field => (DiagnosticKind)field.GetValue(null)!);

        Assert.Empty(declared.Except(Kinds).Select(kind => kind.Id));
    }

    [Fact]
    public void The_page_is_the_catalogue()
    {
        var page = new StringBuilder(Introduction);
        foreach (var section in Kinds.GroupBy(kind => SectionOf(kind.Id[3..5])))
        {
            page.Append("\n## ")
                .Append(section.Key)
                .Append("\n\n| Id | Severity | Problem | Cause and cure |\n|---|---|---|---|\n");
            foreach (var kind in section)
            {
                string[] cells = [kind.Id, kind.Severity.ToString().ToLowerInvariant(), kind.Title, kind.Explanation];
                var escaped = cells.Select(cell => cell.Replace("|", "\\|").ReplaceLineEndings(" "));
                page.Append("| ").AppendJoin(" | ", escaped).Append(" |\n");
            }
        }

        Baseline.Check("docs/diagnostics.md", page.ToString());
    }

    private static string SectionOf(string hundreds) => hundreds switch
    {
        "10" => "Files and imports",
        "11" => "Syntax",
        "12" => "Names",
        "13" => "Values and units",
        ['1', _] => "Declarations and scenarios",
        "23" or "24" => "Measured data and identification",
        "25" => "Firmware and targets",
        "26" => "Generated C#",
        ['2', _] => "Models and set-up",
        ['3', _] => "Verdicts",
        "40" => "The lock file",
        "41" => "The ctl command",
        ['4', _] => "MSBuild",
        _ => "The source generator and analyzers",
    };
}
