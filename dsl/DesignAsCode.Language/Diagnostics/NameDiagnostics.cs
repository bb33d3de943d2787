using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Language.Diagnostics;

/// <summary>CTL12xx: names.</summary>
internal static class NameDiagnostics
{
    public static readonly DiagnosticKind UnknownName = new(
        "CTL1201", Severity.Error, "Unknown name",
        "Nothing by this name is declared in the file or in what it imports. Case matters, and the order of declarations does "
        + "not.");

    public static readonly DiagnosticKind DuplicateName = new(
        "CTL1202", Severity.Error, "Name declared twice",
        "All declarations of a design and its imports share one set of names, and a `let` in a controller may not hide one.");

    public static readonly DiagnosticKind ReservedName = new(
        "CTL1203", Severity.Error, "Name cannot be used",
        "`s` and `pi` are built in, and so are the loop's signals inside a controller. Converters, controllers and scenarios "
        + "become identifiers in generated code, so their names are ASCII, begin with a letter, and are no keyword of C or C#.");

    public static readonly DiagnosticKind CircularDefinition = new(
        "CTL1204", Severity.Error, "Circular definition",
        "A value or a converter is defined in terms of itself. Give what they share a `let` of its own.");

    public static readonly DiagnosticKind WrongDeclaration = new(
        "CTL1205", Severity.Error, "Wrong kind of declaration",
        "A controller is `for` converters or plants, a scenario or target is `for` controllers, and a scenario runs `on` a "
        + "converter.");

    public static readonly DiagnosticKind UnknownMember = new(
        "CTL1206", Severity.Error, "Unknown member",
        "A converter has `G`, `Gv`, `Gi` and its numeric fields, a plant has the responses that it states, and a `given` "
        + "controller has `K`.");

    public static readonly DiagnosticKind UnavailableSignal = new(
        "CTL1207", Severity.Error, "Loop signal not available",
        "`G`, `Gv`, `Gi`, `K`, `Q`, `S`, `T`, `KS` and `E` have meaning only inside a controller's `peak(...)`. `Q` needs an "
        + "observer, and `Gv` and `Gi` need every plant to have them.");

    public static Diagnostic Unknown(Token name, string noun, string advice) =>
        UnknownName.At(name.Location, $"There is no {noun} {name.Quoted}.", advice);

    public static Diagnostic NotImported(Token name, string file) => UnknownName.At(
        name.Location,
        $"{name.Quoted} is declared in {Path.GetFileName(file)}, which this file does not import.",
        "Import it, or move the declaration.");

    public static Diagnostic Duplicate(Token name, Token first) =>
        DuplicateName.At(name.Location, $"{name.Quoted} is already declared {PlaceOf(first, name)}.", "Rename one of them.");

    public static Diagnostic HidesSignal(Token name, Token declaration) => DuplicateName.At(
        name.Location,
        $"{name.Quoted} could be the loop's signal, or what is declared {PlaceOf(declaration, name)}.",
        "Rename that declaration.");

    public static Diagnostic BuiltIn(Token name) =>
        ReservedName.At(
            name.Location, $"{name.Quoted} is built in, and cannot be declared.",
            "Choose another name, or use the built-in one.");

    public static Diagnostic Keyword(Token name, string language) => ReservedName.At(
        name.Location,
        $"{name.Quoted} is a keyword of {language}, so generated code cannot use it.",
        "Choose another name, with a capital letter.");

    public static Diagnostic NoIdentifier(Token name, int longest) => ReservedName.At(
        name.Location,
        $"{name.Quoted} cannot be a name in generated code.",
        $"Use up to {longest} ASCII letters, digits and '_', with a letter first.");

    public static Diagnostic Circular(Location at, IEnumerable<string> path) => CircularDefinition.At(
        at, $"This is defined in terms of itself: {string.Join(" -> ", path)}.", "Break the circle with a value of its own.");

    public static Diagnostic WrongKind(Token name, string found, string wanted) =>
        WrongDeclaration.At(name.Location, $"{name.Quoted} is a {found}, not a {wanted}.", $"Name a {wanted} here.");

    public static Diagnostic NoMember(MemberSyntax member, string advice) =>
        UnknownMember.At(member.Member.Location, $"{member.Owner.Quoted} has no {member.Member.Quoted} to refer to.", advice);

    public static Diagnostic SignalOutsidePeak(Location at, string signal) => UnavailableSignal.At(
        at,
        $"'{signal}' is a signal of the loop, which only a controller's peak(...) can use.",
        signal switch
        {
            ['G', ..] => $"For the response of a converter or plant, write Name.{signal}.",
            "S" => "Write it in the peak itself, or did you mean the variable s?",
            _ => "If it is a value of your own, declare it with 'let' under another name.",
        });

    public static Diagnostic NoObserver(Location at) =>
        UnavailableSignal.At(
            at, "'Q' is the observer's filter, and this controller has no observer.", "Add 'observer { order = 1 }'.");

    public static Diagnostic NoResponse(Location at, string signal, string plant) =>
        UnavailableSignal.At(at, $"Plant '{plant}' has no {signal}.", $"Add '{signal} = ...' to it, or leave this bound out.");

    /// <summary>"on line 3", or "in ibc.ctl on line 3" when seen from another file.</summary>
    public static string PlaceOf(Token token, Token seenFrom) =>
        $"{(token.Source == seenFrom.Source ? "" : $"in {Path.GetFileName(token.Source.Path)} ")}on line {token.Location.Line}";
}
