namespace DesignAsCode.Language.Tests;

public class LimitTests
{
    private static readonly Dictionary<string, Func<string>> Excesses = new()
    {
        ["size"] = () => "let a = 1" + new string(' ', Limits.FileBytes),
        ["brackets"] = () => $"let a = {Repeat("(", 100_000)}1{Repeat(")", 100_000)}",
        ["open brackets"] = () => $"let a = {Repeat("[(", 100_000)}",
        ["braces"] = () => $"plant P {{ {Repeat("a { ", 100_000)}",
        ["unclosed blocks"] = () => $"plant P {{\n{Repeat("let a = 1\nb {\n", 60)}",
        ["signs"] = () => $"let a = {Repeat("-", 100_000)}1",
        ["powers"] = () => $"let a = {Repeat("1^", 100_000)}1",
        ["long sum"] = () => $"let a = {Repeat("s + ", 20_000)}s",
        ["squaring"] = () => "let a0 = s\n" + Lines(60, i => $"let a{i + 1} = a{i} * a{i}"),
        ["powers of powers"] = () => "let a = ((s^40)^40)^40",
        ["names"] = () => Lines(5000, i => $"let a{i} = a{i + 1}") + "let a5000 = 1",
        ["names in brackets"] = () =>
            Lines(60, i => $"let a{i} = {Repeat("sqrt(-1*", 60)}a{i + 1}{Repeat(")", 60)}") + "let a60 = 0",
        ["copies"] = () => Lines(5000, i => $"converter A{i} : A{i + 1}"),
        ["errors"] = () => Lines(10_000, i => $"let a{i} = b{i}"),
    };

    [Theory]
    [InlineData("size", "CTL1004")]
    [InlineData("brackets", "CTL1105")]
    [InlineData("open brackets", "CTL1105")]
    [InlineData("braces", "CTL1105")]
    [InlineData("unclosed blocks", "CTL1104")]
    [InlineData("signs", "CTL1103")]
    [InlineData("powers", "CTL1103")]
    [InlineData("long sum", "CTL1309")]
    [InlineData("squaring", "CTL1309")]
    [InlineData("powers of powers", "CTL1309")]
    [InlineData("names", "CTL1105")]
    [InlineData("names in brackets", "CTL1105")]
    [InlineData("copies", "CTL1105")]
    [InlineData("errors", "CTL1008")]
    public void Excess_is_refused_within_the_stack_of_a_Windows_thread(string excess, string id)
    {
        var result = ReadOnSmallStack(Excesses[excess]());

        Assert.Contains(id, result.Ids());
        Assert.InRange(result.Diagnostics.Count, 1, Limits.Diagnostics + 1);
    }

    [Fact]
    public void Nesting_up_to_the_limit_and_long_constant_sums_are_read()
    {
        var text = $"weight a = {Repeat("(", Limits.Nesting)}{Repeat("1 + ", 20_000)}1{Repeat(")", Limits.Nesting)}";

        Assert.Equal(20_001, ReadOnSmallStack(text).Sound().Weights[0].Expression.At(0).Real);
    }

    [Fact]
    public void A_chain_of_imports_ends_at_the_limit()
    {
        var files = new MemoryFiles().With("design.ctl", "import \"0.ctl\"");
        for (var i = 0; i < 2 * Limits.Files; i++)
        {
            files.With($"{i}.ctl", $"import \"{i + 1}.ctl\"");
        }

        Assert.Equal("CTL1004", files.Read().Ids());
    }

    private static ReadResult ReadOnSmallStack(string text)
    {
        ReadResult? result = null;
        var thread = new Thread(() => result = Reading.Read(text), maxStackSize: 1 << 20);
        thread.Start();
        thread.Join();
        return result!;
    }

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    private static string Lines(int count, Func<int, string> line) =>
        string.Concat(Enumerable.Range(0, count).Select(i => line(i) + "\n"));
}
