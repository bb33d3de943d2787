using System.Text;
using System.Text.RegularExpressions;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Formatting;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Tests;

/// <summary>
/// Runs every <c>ctl</c> code block of the README and the docs through the whole compiler. Words after the fence's language
/// say more:
/// <c>file=stage.ctl</c> lets the page's other blocks import this one, <c>error=CTL3001</c> expects that among its errors,
/// and <c>fragment</c> checks syntax alone. A block may also import from tests/designs, and use a sample's files by name.
/// </summary>
public partial class DocumentationTests
{
    public static TheoryData<string> Pages =>
    [
        .. Directory.GetFiles(Repository.Root, "README.md").Concat(Directory.GetFiles(Repository.PathOf("docs"), "*.md"))
            .Select(path => Path.GetRelativePath(Repository.Root, path))
            .Where(page => ExamplesOf(page).Count > 0)
            .Order(),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_example_does_what_its_page_says(string page)
    {
        var examples = ExamplesOf(page);
        Assert.All(examples, example =>
        {
            var files = new PageFiles(examples, example);
            var diagnostics = example.IsFragment
                ? Formatter.Format(example.Text).Diagnostics
                : DesignCompiler.Compile(Repository.Design(example.File), files, new CompileOptions()).Diagnostics;
            var errors = diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error).ToList();

            Assert.True(
                example.Error == "" ? errors.Count == 0 : errors.Exists(error => error.Id == example.Error),
                $"{page}({example.Line}) should give '{example.Error}': {string.Join('\n', errors.Select(e => e.FullMessage))}");
        });
    }

    private static List<Example> ExamplesOf(string page)
    {
        var text = File.ReadAllText(Repository.PathOf(page)).ReplaceLineEndings("\n");
        return
        [
            .. Fence().Matches(text).Select(block => new Example(
                text.AsSpan(0, block.Index).Count('\n') + 1,
                block.Groups["text"].Value,
                block.Groups["file"].Success ? block.Groups["file"].Value : "example.ctl",
                block.Groups["error"].Value,
                block.Groups["fragment"].Success)),
        ];
    }

    [GeneratedRegex(
        @"^ *```ctl\b(?: file=(?<file>\S+)| error=(?<error>\S+)| (?<fragment>fragment)|.)*?\n(?<text>(?s:.*?))^ *```",
        RegexOptions.Multiline)]
    private static partial Regex Fence();

    private sealed record Example(int Line, string Text, string File, string Error, bool IsFragment);

    /// <summary>Where a page shows a file more than once, a block sees the latest version before it.</summary>
    private sealed class PageFiles(List<Example> examples, Example root) : IFileReader
    {
        public Stream? Open(string path)
        {
            var versions = examples.FindAll(example => Repository.Design(example.File) == path);
            if ((versions.FindLast(example => example.Line <= root.Line) ?? versions.FirstOrDefault()) is { } shown)
            {
                return new MemoryStream(Encoding.UTF8.GetBytes(shown.Text));
            }

            // A lock file would spare the example its synthesis.
            var samples = Directory.EnumerateFiles(
                Repository.PathOf("samples"), Path.GetFileName(path), SearchOption.AllDirectories);
            return !path.EndsWith(".lock", StringComparison.Ordinal)
                && samples.Order().Prepend(path).FirstOrDefault(File.Exists) is { } found
                ? File.OpenRead(found)
                : null;
        }
    }
}
