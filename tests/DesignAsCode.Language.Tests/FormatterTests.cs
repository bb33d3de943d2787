using DesignAsCode.Language.Formatting;

namespace DesignAsCode.Language.Tests;

public class FormatterTests
{
    internal const string Untidy = """


        import   “ibc.ctl” // the circuit
        weight A=( s+1 )/(2*s+ 1)// first
        weight Longer = −s ^ -2 *3	// second



        converter Wide:Ibc
        {

        vary vin over[40V,56V] ;vary load over 20ohm..2 kohm
              /* two
                 lines */
        }
        controller X:type3 for Wide,Identified{sample_rate=10kHz
        	observer{ }
            minimize peak( A*S ),
          // the effort
          peak(W2 * KS,from=1e2rad/s)
        let L = G *
        K
        require phase_margin≥45°

        }
        scenario Run for X {
        duration=1s
        at 0s:vin=Ibc . vin
        at 0.25s :load=1A over 1ms {
        require deviation<5% }
        }
        """;

    [Fact]
    public void An_untidy_design_comes_out_in_the_usual_form() => Assert.Equal(
        """
        import "ibc.ctl"                   // the circuit
        weight A      = (s + 1)/(2*s + 1)  // first
        weight Longer = -s^-2 * 3          // second

        converter Wide : Ibc {
          vary vin over [40 V, 56 V]; vary load over 20 ohm .. 2 kohm
          /* two
                 lines */
        }
        controller X : type3 for Wide, Identified { sample_rate = 10 kHz
          observer {}
          minimize peak(A*S),
                   // the effort
                   peak(W2 * KS, from = 1e2 rad/s)
          let L = G *
              K
          require phase_margin >= 45°
        }
        scenario Run for X {
          duration = 1 s
          at 0 s:    vin = Ibc.vin
          at 0.25 s: load = 1 A over 1 ms {
            require deviation < 5 % }
        }

        """,
        Formatter.Format(Untidy).Text);

    [Theory]
    [MemberData(nameof(StockDesignTests.Names), MemberType = typeof(StockDesignTests))]
    public void A_tidy_design_keeps_its_lines_and_its_meaning(string name)
    {
        var text = Reading.StockText(name);
        var formatted = Formatter.Format(text).Text!;

        Assert.Equal(text.Replace(" ", ""), formatted.Replace(" ", ""));
        Assert.Equal(Reading.Check(text).Meaning(), Reading.Check(formatted).Meaning());
    }

    [Fact]
    public void Line_endings_are_kept() =>
        Assert.Equal("/* a\r\nb */\r\nlet a = 1\r\n", Formatter.Format("/* a\r\nb */\r\nlet a=1").Text);

    [Fact]
    public void A_slip_for_a_power_of_s_is_not_tidied_into_a_time() =>
        Assert.Equal("weight W = 1 + s*4s\n", Formatter.Format("weight W = 1 + s*4s").Text);

    [Fact]
    public void A_syntax_error_is_refused()
    {
        var result = Formatter.Format("let a = (1", "a.ctl");

        Assert.Null(result.Text);
        Assert.Equal(("CTL1104", "a.ctl"), (Assert.Single(result.Diagnostics).Id, result.Diagnostics[0].Location.File));
    }
}
