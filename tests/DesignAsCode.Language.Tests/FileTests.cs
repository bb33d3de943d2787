using System.Globalization;
using System.Text;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Tests;

public class FileTests
{
    private static readonly string Clean =
        Reading.StockText("ibc.ctl") + Reading.StockText("regulator.ctl").Replace("import", "// ");

    /// <summary>As it might be pasted from a data sheet, in characters that Windows-1252 has too.</summary>
    private static readonly string Typeset =
        Clean.Replace(" uF", "\u00A0µF").Replace(" deg", "°").Replace('-', '\u2013').Replace(" * ", " × ");

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void Any_usual_encoding_reads_the_same(string name, bool withMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] bytes = [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Typeset)];

        Assert.Equal(Reading.Check(Clean).Meaning(), new MemoryFiles().With("design.ctl", bytes).Read().Sound().Meaning());
    }

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", "\u2028")]
    [InlineData("\n", " \t\n\n")]
    [InlineData(" ", "\t")]
    [InlineData(" ", "\u00A0")]
    [InlineData(" ", "\u202F\u200B")]
    [InlineData("-", "\u2212")]
    [InlineData(" {", "\n{")]
    [InlineData(" = ", " /* note */ =\n")]
    public void Layout_and_typography_change_nothing(string plain, string other) =>
        Assert.Equal(Reading.Check(Clean).Meaning(), Reading.Check(Clean.Replace(plain, other)).Meaning());

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void The_locale_changes_nothing(string name)
    {
        var wrong = Clean.Replace("= 0.585", "= -0.585").Replace("vin", "VIN").Replace("1.5 s", "0.45 s");
        string Outcome() =>
            Reading.Check(Clean).Meaning() + string.Concat(Reading.Read(wrong).Diagnostics.Select(d => d.FullMessage));

        var original = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            var expected = Outcome();
            CultureInfo.CurrentCulture = new CultureInfo(name);
            Assert.Equal(expected, Outcome());
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public void A_tab_is_one_column_and_CRLF_one_line()
    {
        var at = Assert.Single(Reading.Read("let a = 1\r\n\r\n\tlet b = zzz\r\n").Diagnostics).Location;

        Assert.Equal(new Location(MemoryFiles.Root, 3, 10, 3, 13, "\tlet b = zzz"), at);
    }

    [Theory]
    [InlineData("", "CTL1005")]
    [InlineData("\uFEFF // only a comment\n", "CTL1005")]
    [InlineData("\0\0\0\0", "CTL1003")]
    [InlineData("PK\u0003\u0004\u0014\0\u0006\0\b\0 and so on", "CTL1003")]
    [InlineData("import \"absent.ctl\"\nlet a = FromThere", "CTL1001")]
    [InlineData("import \"\"", "CTL1002")]
    [InlineData("import \"./x/../design.ctl\"", "CTL1006")]
    [InlineData("import \"ibc.ctl\"", "CTL1007")]
    [InlineData("import ibc.ctl\nlet a = W1", "CTL1103")]
    public void A_bad_file_gets_one_diagnostic(string text, string id) => Assert.Equal(id, Reading.Read(text).Ids());

    [Fact]
    public void A_file_that_cannot_be_read_gives_the_reason() =>
        Assert.Contains("It is locked.", Assert.Single(DesignReader.Read("x.ctl", new LockedFiles()).Diagnostics).Message);

    [Fact]
    public void A_cycle_is_spelled_out()
    {
        var result = new MemoryFiles()
            .With("design.ctl", "import \"a.ctl\"").With("a.ctl", "import \"b.ctl\"").With("b.ctl", "import \"a.ctl\"").Read();

        Assert.Contains("a.ctl -> b.ctl -> a.ctl", Assert.Single(result.Diagnostics).Message);
    }

    [Fact]
    public void Imports_are_relative_transitive_and_read_once()
    {
        var result = new MemoryFiles()
            .With("design.ctl", "import “lib\\a.ctl”; import \"lib/b.ctl\"\nscenario Run for A { duration = Ibc.phases * 1 ms }")
            .With("lib/a.ctl", "import \"../ibc.ctl\"\ncontroller A : pi for Ibc")
            .With("lib/b.ctl", "import \"../ibc.ctl\"")
            .Read();

        Assert.True(result.Sound().Scenarios[0].Runs[0].Controller!.IsImported);
        Assert.Equal(["design.ctl", "a.ctl", "ibc.ctl", "b.ctl"], result.Files.Select(Path.GetFileName));
    }

    [Fact]
    public void An_import_does_not_see_its_importer()
    {
        var result = new MemoryFiles().With("design.ctl", "import \"a.ctl\"; let x = 1").With("a.ctl", "let y = x").Read();

        Assert.Equal(
            "'x' is declared in design.ctl, which this file does not import.", Assert.Single(result.Diagnostics).Message);
    }

    private sealed class LockedFiles : IFileReader
    {
        public Stream? Open(string path) => throw new IOException("It is locked.");
    }
}
