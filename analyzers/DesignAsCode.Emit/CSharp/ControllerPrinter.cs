using DesignAsCode.Emit.Model;
using static DesignAsCode.Emit.CSharp.CSharpText;

namespace DesignAsCode.Emit.CSharp;

/// <summary>Prints a controller's class: the typed interface around the float32 routines.</summary>
internal static class ControllerPrinter
{
    private const string Interface = Runtime + "IController";

    public static string Print(ControllerModel controller, string space)
    {
        var name = Name(controller.Name);
        var code = controller.Code;
        var writer = new SourceWriter(space);
        writer.OpenType(controller.Summary, $"public sealed class {Identifier(name)} : {Interface}");
        foreach (var figure in controller.Figures)
        {
            Documented(figure.Meaning, $"public const double {Own(figure.Name)} = {Literal(figure.Value)};");
        }

        if (code is not null)
        {
            writer.Gap();
            writer.Lines(code.Fields);
        }

        Documented("Makes a controller that is at rest. Keep it from one sample to the next: it holds the loop's memory.",
            $"public {Identifier(name)}() => {Own("ResetFloat")}();");
        Documented("The time between two steps that the controller was designed for.",
            $"{Implements(Runtime + "Seconds", "SamplePeriod")} => new {Runtime}Seconds(1 / {Own(Figure.SampleRate)});");
        Documented("Takes one sample and returns the duty to apply, already clamped. It allocates nothing.", $"""
            /// <param name="reference">The output voltage that is wanted.</param>
            /// <param name="measured">The output voltage now.</param>
            {Implements(Runtime + "Duty", "Step")}({Runtime}Volts reference, {Runtime}Volts measured) =>
                new {Runtime}Duty({Own("StepFloat")}((float)reference.Value, (float)measured.Value));
            """);
        Documented("Starts without a bump, from a converter that is already running.", $"""
            /// <param name="measured">The output voltage now.</param>
            /// <param name="duty">The duty that holds it there.</param>
            {Implements("void", "Start")}({Runtime}Volts measured, {Runtime}Duty duty) =>
                {Own("StartFloat")}((float)measured.Value, (float)duty.Value);
            """);
        Documented("Returns to rest, as when new.", $"{Implements("void", "Reset")}() => {Own("ResetFloat")}();");

        Routine($"float {Own("StepFloat")}(float reference, float measured)", code?.Step);
        Routine($"void {Own("StartFloat")}(float measured, float duty)", code?.Start);
        Routine($"void {Own("ResetFloat")}()", code?.Reset);
        CFile("CHeader", "header", code?.CHeader);
        CFile("CSource", "source", code?.CSource);
        return writer.Finish();

        string Own(string member) => Member(member, name);

        // A controller named Step can have that method only through the interface.
        string Implements(string type, string member) =>
            member == name ? $"{type} {Interface}.{member}" : $"public {type} {member}";

        void Documented(string summary, string member)
        {
            writer.Gap();
            writer.Lines(Summary(summary) + "\n" + member);
        }

        void Routine(string signature, string? body)
        {
            writer.Gap();
            writer.Method("private " + signature, body ?? SourceWriter.Unbuilt + ";");
        }

        void CFile(string member, string kind, string? text)
        {
            writer.Gap();
            writer.Lines(Summary(
                $"The C {kind} file of this controller, as the build writes it. The C gives the same bits as this class."));
            writer.Verbatim($"public const string {Own(member)} = {Literal(text ?? "")};");
        }
    }
}
