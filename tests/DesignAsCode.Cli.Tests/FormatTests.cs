using System.Text;

namespace DesignAsCode.Cli.Tests;

public sealed class FormatTests : IDisposable
{
    private const string Untidy = "// 45\u00B0, \u00B5F\r\nlet  a=1\r\n";
    private const string Tidy = "// 45\u00B0, \u00B5F\r\nlet a = 1\r\n";

    private readonly Shell _shell = new();

    public void Dispose() => _shell.Dispose();

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("iso-8859-1", false)]
    public void A_file_keeps_its_encoding_and_its_line_ends(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        var mark = hasMark ? encoding.GetPreamble() : [];
        var path = _shell.Folder.PathOf("a.ctl");
        File.WriteAllBytes(path, [.. mark, .. encoding.GetBytes(Untidy)]);

        Assert.Equal(0, _shell.Ctl("fmt", "a.ctl").ExitCode);
        Assert.Equal([.. mark, .. encoding.GetBytes(Tidy)], File.ReadAllBytes(path));
    }

    [Fact]
    public void Check_searches_folders_points_at_the_first_difference_and_changes_nothing()
    {
        _shell.Write("deep/a.ctl", Untidy);
        _shell.Write("b.ctl", Tidy);
        _shell.Write("obj/copy.ctl", Untidy);
        var run = _shell.Ctl("fmt", "--check");

        Assert.Equal(1, run.ExitCode);
        Assert.StartsWith("deep/a.ctl(2,5): error CTL4107", run.Output, StringComparison.Ordinal);
        Assert.EndsWith("2 designs: 1 to format.\n", run.Output, StringComparison.Ordinal);
        Assert.Equal(Untidy, _shell.Read("deep/a.ctl"));
    }

    [Theory]
    [InlineData("let  a = (1\n")]
    [InlineData("\u00EF\u00BB\u00BFlet  a = 1 // \u00FF is not UTF-8\n")]
    [InlineData("\0\0\0\u0001\u0002\0\0\0")]
    public void A_file_that_cannot_be_formatted_without_loss_is_left_alone_and_the_others_are_done(string latin1)
    {
        File.WriteAllBytes(_shell.Folder.PathOf("a.ctl"), Encoding.Latin1.GetBytes(latin1));
        _shell.Write("b.ctl", Untidy);

        Assert.Equal(2, _shell.Ctl("fmt", "a.ctl", "b.ctl").ExitCode);
        Assert.Equal(latin1, Encoding.Latin1.GetString(File.ReadAllBytes(_shell.Folder.PathOf("a.ctl"))));
        Assert.Equal(Tidy, _shell.Read("b.ctl"));
    }
}
