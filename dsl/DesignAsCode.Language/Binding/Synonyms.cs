using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Binding;

/// <summary>
/// What data sheets and other tools call our words. They are suggested, never accepted, so that designs read alike.
/// </summary>
internal static class Synonyms
{
    public static string? DidYouMean(string word, IReadOnlyList<string> known) =>
        Array.Find(Meanings(word.Replace("_", "", StringComparison.Ordinal).ToLowerInvariant()), known.Contains) is { } meaning
            && meaning != word
            ? $"Did you mean '{meaning}'?"
            : Spelling.DidYouMean(word, known);

    private static string[] Meanings(string word) => word switch
    {
        "inputvoltage" or "input" or "vg" or "vi" or "supply" => ["vin"],
        "outputvoltage" or "output" or "vo" or "vref" or "ref" or "setpoint" or "vout" => ["vout", "reference"],
        "r" or "rload" or "resistance" or "loadresistance" or "iout" or "iload" or "pout" or "power" or "current" => ["load"],
        "l" or "lm" or "inductor" or "magnetizinginductance" => ["inductance"],
        "c" or "cout" or "capacitor" or "outputcapacitance" => ["capacitance"],
        "dcr" or "rl" or "inductordcr" => ["inductor_resistance"],
        "esr" or "rc" or "capacitorresistance" => ["capacitor_esr"],
        "rdson" or "ron" or "rds" => ["switch_resistance"],
        "vf" or "vd" or "forwardvoltage" => ["diode_drop"],
        "n" or "turns" or "ratio" => ["turns_ratio", "order"],
        "f" or "fs" or "fsw" or "frequency"
            or "samplingfrequency" or "samplingrate" or "samplefrequency" or "ts" or "sampletime" =>
            ["switching_frequency", "sample_rate"],
        "pm" => ["phase_margin"],
        "gm" => ["gain_margin"],
        "fc" or "wc" or "bw" or "bandwidth" or "crossoverfrequency" => ["crossover"],
        "clamp" or "limits" or "limit" or "duty" or "dutyrange" or "maxduty" or "saturation" => ["output"],
        "d" or "dutycycle" => ["duty"],
        "time" or "tstop" or "stop" or "length" or "end" => ["duration"],
        "settling" or "settle" or "settletime" or "recoverytime" => ["settling_time"],
        "undershoot" or "droop" or "dip" => ["deviation"],
        "steadystateerror" or "error" => ["steady_error"],
        "typeiii" => ["type3"],
        "typeii" => ["type2"],
        "inverting" => ["buck_boost"],
        _ => [],
    };
}
