using DesignAsCode.Compiler.Results;

namespace DesignAsCode.Compiler.Tests.Locking;

public class LockTests
{
    private const string Lock = Workbench.Main + ".lock";

    private const string Design = """
        import "ibc.ctl"
        controller Loop : type3 for Ibc {
          sample_rate = 10 kHz; output = 0 .. 0.85
          observer { order = 1 }
          minimize peak(W1 * E), peak(W2 * KS), peak(WQ * (1 - Q))
          require phase_margin >= 45 deg
        }
        """;

    private static readonly DesignResult First = Workbench.Compile(Design).Passing();

    [Fact]
    public void A_matching_lock_gives_the_same_code_with_no_synthesis()
    {
        var again = Bench(Design).Run(mode: LockMode.Locked).Passing();

        Assert.Equal((Origin.Synthesised, Origin.Locked), (First.Controllers[0].Origin, again.Controllers[0].Origin));
        Assert.Equal(First.LockText, again.LockText);
        Assert.Equal(DesignCompiler.EmitC(First), DesignCompiler.EmitC(again));
    }

    [Theory]
    [InlineData("  observer", "  // A remark.\n\n\t observer")]
    [InlineData("10 kHz", "10000 Hz")]
    [InlineData("peak(W1 * E), peak(W2 * KS)", "peak(W2*KS),\n peak(W1*E)")]
    [InlineData(
        "controller Loop : type3 for Ibc",
        "converter Copy : Ibc { capacitance = 0.996 mF }\ncontroller Loop : type3 for Copy")]
    [InlineData("Loop", "Renamed")]
    public void What_changes_no_meaning_keeps_the_coefficients(string before, string after) =>
        Assert.Equal(Origin.Locked, Bench(Edit(Design, before, after)).Run().Passing().Controllers[0].Origin);

    [Theory]
    [InlineData("45 deg", "46 deg")]
    [InlineData("W2 * KS", "2 * W2 * KS")]
    [InlineData("order = 1", "order = 1; rolloff = 900 Hz")]
    [InlineData(
        "controller Loop : type3 for Ibc",
        "converter Wide : Ibc { vary load by 10 % }\ncontroller Loop : type3 for Wide")]
    [InlineData(
        "controller",
        "scenario S for Loop { duration = 0.1 s; at 10 ms: vin = 47 V; require deviation <= 9 % }\ncontroller")]
    public void A_change_of_meaning_is_synthesised_again_or_refused_in_locked_mode(string before, string after)
    {
        var bench = Bench(Edit(Design, before, after));

        Assert.Equal(Origin.Synthesised, bench.Run().Passing().Controllers[0].Origin);
        bench.Run(mode: LockMode.Locked).Only("CTL4001");
    }

    [Fact]
    public void Locked_coefficients_are_still_verified_and_a_failure_writes_no_lock()
    {
        var result = Bench(
            Design + "\nscenario S for Loop { duration = 0.1 s; at 10 ms: load = 20 ohm; require peak_current <= 3 A }")
            .Run();

        Assert.Equal(Origin.Locked, result.Controllers[0].Origin);
        result.Only("CTL3001");
        Assert.Null(result.LockText);
    }

    [Theory]
    [InlineData("K.numerator = ", "K.numerator = 1", "CTL4002")]
    [InlineData("K.numerator = ", "K.numerator = x", "CTL4002")]
    [InlineData("Q.denominator", "# Q.denominator", "CTL4002")]
    [InlineData("format = 1", "", "CTL4002")]
    [InlineData("[Loop]", "<<<<<<< HEAD\n[Loop]", "CTL4003")]
    public void A_damaged_lock_stops_a_build_until_it_is_updated(string before, string after, string id)
    {
        var bench = Bench(Design, Edit(First.LockText!, before, after));

        Assert.EndsWith(Lock, bench.Run().Only(id).Location.File, StringComparison.Ordinal);
        Assert.Equal(First.LockText, bench.Run(mode: LockMode.Update).Passing().LockText);
    }

    [Fact]
    public void A_lock_cut_short_anywhere_is_refused_or_gives_the_same_coefficients()
    {
        for (var length = 0; length < First.LockText!.Length; length += 23)
        {
            var result = Bench(Design, First.LockText[..length]).Run();
            Assert.True(result.LockText == First.LockText || result.Diagnostics is [{ Id: "CTL4002" }], result.Describe());
        }
    }

    [Fact]
    public void A_newer_lock_is_not_replaced_even_by_an_update() =>
        Bench(Design, Edit(First.LockText!, "format = 1", "format = 2")).Run(mode: LockMode.Update).Only("CTL4004");

    [Fact]
    public void A_lock_saved_on_Windows_reads_the_same() =>
        Bench(Design, "\uFEFF" + First.LockText!.ReplaceLineEndings("\r\n")).Run(mode: LockMode.Locked).Passing();

    [Fact]
    public void A_design_and_lock_stored_in_format_1_still_open_whole()
    {
        var stored = File.ReadAllLines(Repository.Design("stored/format1.ctl.lock"));
        var result = new Workbench().Run("stored/format1.ctl", LockMode.Locked).Passing();

        Assert.Equal(4, result.Controllers.Count);
        Assert.Subset(
            result.LockText!.Split('\n').ToHashSet(),
            stored.Where(line => line.Contains("ator = ", StringComparison.Ordinal)).ToHashSet());
    }

    private static string Edit(string text, string before, string after)
    {
        Assert.Contains(before, text, StringComparison.Ordinal);
        return text.Replace(before, after, StringComparison.Ordinal);
    }

    private static Workbench Bench(string design, string? lockText = null) =>
        new() { [Workbench.Main] = design, [Lock] = lockText ?? First.LockText! };
}
