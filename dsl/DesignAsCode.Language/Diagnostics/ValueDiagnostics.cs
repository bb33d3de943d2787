using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Text;
using DesignAsCode.Language.Values;

namespace DesignAsCode.Language.Diagnostics;

/// <summary>CTL13xx: numbers, units and formulas.</summary>
internal static class ValueDiagnostics
{
    public static readonly DiagnosticKind UnknownUnit = new(
        "CTL1301", Severity.Error, "Unknown unit",
        "A word after a number is its unit: V, A, W, ohm, H, F, s, Hz or rad/s, with a prefix from p, n, u, m, k, M and G; or "
        + "%, deg, rad or dB. Case matters. To multiply by a name, write `*`.");

    public static readonly DiagnosticKind MissingUnit = new(
        "CTL1302", Severity.Error, "Missing unit",
        "A physical value needs its unit, because `inductance = 5` could mean henries or microhenries. Each end of a range "
        + "and each item of a list needs its own. Only zero may go without.");

    public static readonly DiagnosticKind WrongValue = new(
        "CTL1303", Severity.Error, "Wrong unit or kind of value",
        "The value does not have the dimension that its place calls for, or it is a list, range, string or formula where "
        + "another kind is due.");

    public static readonly DiagnosticKind MismatchedDimensions = new(
        "CTL1304", Severity.Error, "Dimensions do not match",
        "The terms of a sum must have one dimension. A corner frequency divides s, as in `1 + s / 2 kHz`; a time constant "
        + "multiplies it. Angles can only be added and scaled, and gains in dB only added.");

    public static readonly DiagnosticKind SecondsInFormula = new(
        "CTL1305", Severity.Error, "Seconds in a polynomial",
        "An `s` straight after a number is the unit of time, so `284s` is 284 seconds. For a term of a polynomial, "
        + "write `284*s`.");

    public static readonly DiagnosticKind AmbiguousFrequency = new(
        "CTL1306", Severity.Error, "Hz or rad/s is not clear",
        "The value could be meant in Hz or in rad/s, which differ by 2 pi. A frequency in Hz is converted by itself where it "
        + "meets `s`. `2*pi*f` is in rad/s and `1/(2*pi*R*C)` in Hz, but a bare `1/(R*C)` says neither.");

    public static readonly DiagnosticKind ValueOutOfRange = new(
        "CTL1307", Severity.Error, "Value out of range",
        "The value is not physical, or is past a limit of the tool; the message gives the range. A range `a .. b` must rise.");

    public static readonly DiagnosticKind NotANumber = new(
        "CTL1308", Severity.Error, "Overflow, underflow or no number",
        "A constant divides by zero, takes the root of a negative number, or lies outside the 1e-308 to 1e308 that a double "
        + "can hold.");

    public static readonly DiagnosticKind FormulaTooLarge = new(
        "CTL1309", Severity.Error, "Formula too large",
        $"With its names and powers written out, a formula may have {Limits.FormulaSize} parts and be {Limits.FormulaDepth} "
        + $"operators deep. A power of a transfer function is a whole number, at most {Limits.Order} in size.");

    public static readonly DiagnosticKind BadArguments = new(
        "CTL1310", Severity.Error, "Wrong arguments",
        "A function has too many arguments, too few, or one that it does not know. The message shows the form of the call.");

    public static Diagnostic NoSuchUnit(NumberSyntax literal, bool isName)
    {
        string digits = literal.Digits.Text, unit = literal.Unit!.Text;
        var alike = Units.LookAlikes(unit).Select(other => $"'{digits} {other}'").ToList();
        var advice = unit switch
        {
            _ when isName => $"To multiply, write '{digits}*{unit}'.",
            _ when alike.Count > 1 => $"Did you mean {Spelling.List(alike)}? A small m is milli, and a capital M is mega.",
            _ when alike.Count == 1 => $"Did you mean {alike[0]}?",
            "p" or "n" or "u" or "\u00B5" or "\u03BC" or "m" or "k" or "K" or "M" or "meg" or "Meg" or "R" =>
                "Write the whole unit, as in 22 uH, 10 mohm or 100 kHz; for a plain number, use an exponent such as 1e3.",
            ['M' or 'm', 'e' or 'E', 'g' or 'G', ..] => "Mega is a capital M, as in 1 Mohm or 2 MHz.",
            ['p' or 'n' or 'u' or 'm' or 'k' or 'K' or 'M' or 'R' or 'V', >= '0' and <= '9', ..] =>
                "Write a decimal point and the whole unit, as in 4.7 uH or 3.3 V.",
            "j" or "i" => "There are no complex numbers; write a pair of roots as a quadratic in s.",
            "volt" or "volts" or "Vdc" or "VDC" or "Vpp" or "Vrms" => $"Write '{digits} V'.",
            "percent" => $"Write '{digits} %'.",
            "e" or "E" => "Write the exponent without spaces, as in 1e-3.",
            _ => Spelling.DidYouMean(unit, ["ohm", "mohm", "kohm", "deg", "degrees", "kHz", "MHz", "rad/s", "sec"])
                ?? $"The units are {Spelling.List([.. Units.Prefixed, .. Units.Unprefixed], "and")}.",
        };
        return UnknownUnit.At(literal.Unit.Location, $"{literal.Unit.Quoted} in {literal.Quoted} is not a unit.", advice);
    }

    public static Diagnostic NeedsUnit(Node value, double number, string subject, string unit) => MissingUnit.At(
        value.Location,
        $"{subject} must be {Dimension.NounOf(unit)}, but {value.Quoted} has no unit.",
        unit switch
        {
            _ when value is not NumberSyntax => GiveIn(unit),
            "dB" when number > 0 =>
                $"Write '{value.Text} dB', or for a factor of {value.Text}, "
                + $"'{Engineering.Number(20 * Math.Log10(number), 3)} dB'.",
            _ => $"Write {Spelling.List(UsualUnits(unit).Select(usual => $"'{value.Text} {usual}'"))}.",
        });

    public static Diagnostic NeedsOneOf(Operand operand, string subject, params string[] units) =>
        (operand.Value is Quantity { Unit: "" } ? MissingUnit : WrongValue).At(
            operand.Node.Location,
            $"{subject} must be {Spelling.List(units.Select(Dimension.NounOf))}, "
            + $"but {operand.Node.Quoted} is {operand.Value.Noun}.",
            operand.Value is Quantity ? $"Give it in {Spelling.List(units)}." : AdviceOnKind(operand, subject));

    public static Diagnostic WrongFor(Operand operand, string subject, string unit) =>
        Wrong(
            operand,
            subject,
            Dimension.NounOf(unit),
            operand.Value is Quantity ? GiveIn(unit) : AdviceOnKind(operand, subject));

    public static Diagnostic Wrong(Operand operand, string subject, string wanted, string advice) =>
        Wrong(operand.Node, operand.Value.Noun, subject, wanted, advice);

    public static Diagnostic Wrong(Node value, string found, string subject, string wanted, string advice) =>
        WrongValue.At(value.Location, $"{subject} must be {wanted}, but {value.Quoted} is {found}.", advice);

    public static Diagnostic Expected(Node value, string subject, string wanted, string example) =>
        WrongValue.At(value.Location, $"{subject} takes {wanted}, not {value.Quoted}.", $"Write it as in: {example}");

    public static Diagnostic NoValue(Node text, string noun, string advice) =>
        WrongValue.At(text.Location, $"{text.Quoted} is {noun}, which cannot stand here.", advice);

    public static Diagnostic NoArithmetic(Operand operand) => WrongValue.At(
        operand.Node.Location,
        $"{operand.Node.Quoted} is {operand.Value.Noun}, which cannot take part in this.",
        "Use a single value. A value that differs between phases is a list, and can only be combined with one number.");

    public static Diagnostic UnlikeTerms(Node left, string leftNoun, Node right, string rightNoun) => MismatchedDimensions.At(
        new Node(left.First, right.Last).Location,
        $"The terms of a sum differ: {left.Quoted} is {leftNoun}, and {right.Quoted} is {rightNoun}.",
        rightNoun == Dimension.NounOf("%")
            ? "To add a percentage, multiply: x * (1 + 10 %)."
            : "Check their units, and each '*' and '/'.");

    public static Diagnostic NoSuchProduct(Node whole, string left, string right) => MismatchedDimensions.At(
        whole.Location,
        $"{whole.Quoted} cannot combine {left} with {right} in this way.",
        "Use a plain number in place of deg or dB.");

    public static Diagnostic SecondsForS(NumberSyntax literal) => SecondsInFormula.At(
        literal.Location,
        $"{literal.Quoted} means {literal.Digits.Text} seconds.",
        $"To multiply by the variable s, write {literal.Digits.Text}*s.");

    public static Diagnostic HertzOrRadians(Node value) => AmbiguousFrequency.At(
        value.Location,
        $"{value.Quoted} could be in Hz or in rad/s.",
        "For a corner write 1/(2*pi*R*C), which is in Hz; for one cycle in a period write 2*pi/T, which is in rad/s.");

    public static Diagnostic HertzWithRadians(Node whole) =>
        AmbiguousFrequency.At(
            whole.Location,
            $"{whole.Quoted} mixes Hz with rad/s.",
            "Multiply the part in Hz by 2*pi first, or give both in one unit.");

    public static Diagnostic PeriodOrCorner(Node value) => AmbiguousFrequency.At(
        value.Location,
        $"{value.Quoted} could be a period, or the time constant of a corner, which is 2 pi shorter.",
        "For a corner at f, write s / f. For a period, name it first: let Ts = 1 / f.");

    public static Diagnostic TwoPiTwice(Node whole) => AmbiguousFrequency.At(
        whole.Location,
        $"{whole.Quoted} would count 2 pi twice, since Hz is converted where it meets s.",
        "Leave pi out, as in s / f, or keep it with the frequency, as in s / (2*pi*f).");

    public static Diagnostic NotInRange(Node value, string subject, string range, string advice) =>
        ValueOutOfRange.At(value.Location, $"{subject} must be {range}, and {value.Quoted} is not.", advice);

    public static Diagnostic NotRising(Node range) =>
        ValueOutOfRange.At(range.Location, $"The range in {range.Quoted} does not rise.", "Put the lower value first.");

    public static Diagnostic OutOfNumbers(Node value, double number) => double.IsNaN(number)
        ? NotANumber.At(
            value.Location, $"{value.Quoted} is not a real number.", "Check the sign of what is under the root or power.")
        : NotANumber.At(
            value.Location,
            $"{value.Quoted} is too {(double.IsInfinity(number) ? "large" : "small")} to hold.",
            "Check its exponent.");

    public static Diagnostic DivisionByZero(Node divisor) =>
        NotANumber.At(
            divisor.Location, $"The divisor {divisor.Quoted} is zero.", "Give it another value, or leave this term out.");

    public static Diagnostic TooLarge(Node formula) =>
        FormulaTooLarge.At(
            formula.Location, $"{formula.Quoted} is too large once it is written out.", "Use a model of lower order.");

    public static Diagnostic BadPower(Node power) => FormulaTooLarge.At(
        power.Location,
        $"{power.Quoted} is not a power that a transfer function can have.",
        $"Use a whole number from -{Limits.Order} to {Limits.Order}.");

    public static Diagnostic BadArgument(Node at, string problem, string form) =>
        BadArguments.At(at.Location, problem, $"The form is: {form}");

    private static string GiveIn(string unit) =>
        unit == "" ? "Leave the unit out." : $"Give it in {Spelling.List(UsualUnits(unit))}.";

    private static string AdviceOnKind(Operand operand, string subject) => operand.Value is Transfer
        ? "Give one constant; s is the Laplace variable unless it follows a number."
        : "Give one value. To cover several, a converter can say "
            + $"'vary {(subject.Contains(' ') ? "vin" : subject)} over ...' as well.";

    private static string[] UsualUnits(string unit) => unit switch
    {
        "H" => ["uH", "mH", "H"],
        "F" => ["uF", "mF", "F"],
        "ohm" => ["ohm", "mohm"],
        "s" => ["s", "ms", "us"],
        "Hz" => ["Hz", "kHz"],
        "rad/s" => ["Hz", "kHz", "rad/s"],
        _ => [unit],
    };
}
