using System.Text;
using System.Text.RegularExpressions;
using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Formatting;
using DesignAsCode.Language.Syntax;

namespace DesignAsCode.Language.Tests;

/// <summary>Seeded mutations of real designs. Set CTL_FUZZ_CASES for a longer run.</summary>
public partial class FuzzTests
{
    private static readonly int Cases = int.TryParse(Environment.GetEnvironmentVariable("CTL_FUZZ_CASES"), out var cases)
        ? cases
        : 2000;

    private static readonly string[] Sound = [.. Reading.StockDesigns.Select(Reading.StockText), FormatterTests.Untidy];

    private static readonly string[][] Seeds =
    [
        .. Sound.Concat(Directory.GetFiles(MistakeTests.Folder, "*.ctl").Order().Select(File.ReadAllText))
            .Select(text => Piece().Matches(text).Select(match => match.Value).ToArray()),
    ];

    private static readonly string[] Oddities =
    [
        "0", "-1", "1e308", "1e-308", "1e99999999999", "\n", "\r", " ", "/*", "*/", "/* a\n b */", "// c\n",
        "\"", "“", "\uD83D", "😀", "\u202E", "'", "..", "s", "{}", ";",
    ];

    [Fact]
    public void Mutants_give_a_design_or_located_errors_and_format_without_changing_meaning()
    {
        var accepted = 0;
        for (var seed = 0; seed < Cases; seed++)
        {
            var text = Mutant(new Random(seed));
            try
            {
                var result = Reading.Read(text);
                CheckDiagnostics(result);
                CheckNothingIsDropped(text, result.Design);
                CheckFormatting(Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)), result);
                accepted += result.Design is null ? 0 : 1;
            }
            catch (Exception exception)
            {
                Assert.Fail($"Seed {seed}: {exception}\n{text}");
            }
        }

        Assert.InRange(accepted, Cases / 20, Cases * 19 / 20);
    }

    [Fact]
    public void Random_bytes_are_refused()
    {
        var random = new Random(1);
        for (var i = 0; i < Cases / 4; i++)
        {
            var bytes = new byte[random.Next(300)];
            random.NextBytes(bytes);
            var result =
                new MemoryFiles().With("design.ctl", i % 2 == 0 ? bytes : [.. bytes.Select(b => (byte)(32 + b % 95))]).Read();

            Assert.Null(result.Design);
            CheckDiagnostics(result);
        }
    }

    /// <summary>A requirement that a slip makes vanish would be a wrong pass.</summary>
    [Fact]
    public void No_lost_character_drops_a_requirement_in_silence()
    {
        var text = Reading.StockText("regulator.ctl");
        for (var i = 0; i < text.Length; i++)
        {
            if (Reading.Read(text.Remove(i, 1)).Design is { } design)
            {
                Assert.Equal((2, 3), (design.Controllers[0].Requirements.Count, design.Scenarios[0].Requirements.Count));
            }
        }
    }

    private static string Mutant(Random random)
    {
        var pieces = Seeds[random.Next(random.Next(3) == 0 ? Seeds.Length : Sound.Length)].ToList();
        for (var edits = 1 + random.Next(random.Next(6)); edits > 0; edits--)
        {
            var (at, donor) = (random.Next(pieces.Count), Seeds[random.Next(Seeds.Length)]);
            var from = random.Next(donor.Length);
            pieces.RemoveRange(at, Math.Min(random.Next(3), Math.Min(pieces.Count - 1, pieces.Count - at)));
            pieces.InsertRange(at, random.Next(4) switch
            {
                0 => [],
                1 => [Oddities[random.Next(Oddities.Length)]],
                2 => [donor[from]],
                _ => donor.Skip(from).Take(random.Next(30)),
            });
        }

        return string.Concat(pieces);
    }

    private static void CheckDiagnostics(ReadResult result)
    {
        Assert.Equal(result.Design is null, result.Diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error));
        foreach (var (_, at, message, nextStep) in result.Diagnostics)
        {
            Assert.InRange(at.Column, 1, at.LineText.Length + 1);
            Assert.True(at.Line >= 1 && (at.EndLine, at.EndColumn).CompareTo((at.Line, at.Column)) >= 0);
            Assert.False(string.IsNullOrEmpty(nextStep));
            Assert.DoesNotContain('\n', message + nextStep);
        }
    }

    private static void CheckNothingIsDropped(string text, Design? design)
    {
        if (design is null)
        {
            return;
        }

        static IEnumerable<Statement> All(IEnumerable<Statement> statements) =>
            statements.SelectMany(item => All(item.Body).Prepend(item));
        var written = All(SyntaxTree.Parse(new SourceText("", text), new DiagnosticBag()).Statements).ToList();
        Declaration[] declared =
            [.. design.Converters, .. design.Plants, .. design.Controllers, .. design.Scenarios, .. design.Targets];
        var events = design.Scenarios.SelectMany(scenario => scenario.Events).ToList();

        Assert.Empty(written.OfType<BrokenSyntax>());
        Assert.Equal(written.OfType<DeclarationSyntax>().Count(), declared.Count(declaration => !declaration.IsImported));
        Assert.Equal(
            written.OfType<MinimizeSyntax>().Sum(item => item.Peaks.Count), design.Controllers.Sum(item => item.Minimize.Count));
        Assert.Equal(written.OfType<EventSyntax>().Sum(item => item.Changes.Count), events.Sum(item => item.Changes.Count));
        Assert.Equal(
            written.OfType<RequireSyntax>().Count(),
            design.Controllers.Sum(item => item.Requirements.Count) + design.Scenarios.Sum(item => item.Requirements.Count)
                + events.Sum(item => item.Requirements.Count));
    }

    private static void CheckFormatting(string text, ReadResult before)
    {
        if (Formatter.Format(text).Text is not { } formatted)
        {
            Assert.Null(before.Design);
            return;
        }

        var after = Reading.Read(formatted);
        Assert.Equal(formatted, Formatter.Format(formatted).Text);
        Assert.Equal(before.Ids(), after.Ids());
        Assert.Equal(before.Design?.Meaning(), after.Design?.Meaning());
        Assert.Equal(text.Where(char.IsLetterOrDigit), formatted.Where(char.IsLetterOrDigit));
    }

    [GeneratedRegex(@"[\d.]+|\w+|.", RegexOptions.Singleline)]
    private static partial Regex Piece();
}
