using System.Text;
using System.Xml;
using DesignAsCode.Compiler.Reports.Tables;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Text;

namespace DesignAsCode.Compiler.Reports;

/// <summary>
/// The verdict as JUnit XML: a suite for each controller and scenario, a case for each requirement.
/// It holds a failure or an error exactly when the design did not pass.
/// </summary>
public static class JUnitReport
{
    /// <param name="root">The folder that file names are relative to.</param>
    public static string Write(DesignResult result, string root)
    {
        var design = Printable.PathFrom(root, result.Path);
        var cases = Cases(result, root);
        var text = new StringBuilder("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n");
        var settings = new XmlWriterSettings { Indent = true, NewLineChars = "\n", OmitXmlDeclaration = true };
        using (var xml = XmlWriter.Create(text, settings))
        {
            Start(xml, "testsuites", design, cases);
            foreach (var suite in cases.GroupBy(c => c.Suite))
            {
                var name = suite.Key.Length == 0 ? design : $"{design}: {suite.Key}";
                Start(xml, "testsuite", name, [.. suite]);
                xml.WriteAttributeString("skipped", "0");

                // CI systems follow a case by its name, so two limits on one figure must not share it.
                var uses = new Dictionary<string, int>();
                foreach (var test in suite)
                {
                    var use = uses[test.Name] = uses.GetValueOrDefault(test.Name) + 1;
                    WriteCase(xml, use == 1 ? test : test with { Name = $"{test.Name} ({Format.Whole(use)})" }, name, root);
                }

                xml.WriteEndElement();
            }

            xml.WriteEndElement();
        }

        return text.Append('\n').ToString();
    }

    private static List<Case> Cases(DesignResult result, string root)
    {
        var cases = new List<Case>();
        foreach (var controller in result.Controllers)
        {
            var detail = $"{LoopFigure.StabilityOf(controller).Text}: {RequirementTable.Proof(controller)}".TrimEnd(':', ' ');
            var failure = controller.IsStable ? null : "failure";
            cases.Add(new(controller.Name, "stability", controller.Location, failure, "stability", [detail]));
            cases.AddRange(controller.Checks.Select(OfCheck));
        }

        cases.AddRange(result.Scenarios.SelectMany(s => s.Checks).Select(OfCheck));

        // One more case carries whatever no requirement accounts for: bad input, a promoted warning.
        var told = cases.Where(c => c.Problem is not null).Select(c => c.Location).ToHashSet();
        var rest = result.Diagnostics.Where(d => !(d.Kind.IsVerdict && told.Contains(d.Location)))
            .OrderByDescending(d => d.Severity).ToList();
        var error = rest.Find(d => d.Severity == Severity.Error);
        var problem = error is null ? null : result.Outcome == Outcome.BadInput ? "error" : "failure";
        string[] lines = [.. rest.Select(d => d.Heading(Printable.PathFrom(root, d.Location.File)) + $" {d.NextStep}".TrimEnd())];
        cases.Insert(0, new("", "design", error?.Location ?? Location.StartOf(result.Path), problem, error?.Id ?? "", lines));
        return cases;
    }

    private static Case OfCheck(Check check)
    {
        var required = RequirementTable.Required(check);
        var verb = check.IsPreference ? "prefer" : "require";
        var detail = $"{(check.Holds ? "Met" : "Missed")}: {verb} {required}, achieved {RequirementTable.Achieved(check)}"
            + (check.Where.Length > 0 ? $" ({check.Where})" : "");
        var problem = check.Holds || check.IsPreference ? null : "failure";
        return new(check.Subject, $"{check.Figure} {required}", check.Location, problem, "requirement", [detail]);
    }

    private static void Start(XmlWriter xml, string element, string name, List<Case> cases)
    {
        xml.WriteStartElement(element);
        xml.WriteAttributeString("name", Printable.Line(name));
        xml.WriteAttributeString("tests", Format.Whole(cases.Count));
        xml.WriteAttributeString("failures", Format.Whole(cases.Count(c => c.Problem == "failure")));
        xml.WriteAttributeString("errors", Format.Whole(cases.Count(c => c.Problem == "error")));
        xml.WriteAttributeString("time", "0");
    }

    private static void WriteCase(XmlWriter xml, Case test, string suite, string root)
    {
        xml.WriteStartElement("testcase");
        xml.WriteAttributeString("name", Printable.Line(test.Name));
        xml.WriteAttributeString("classname", Printable.Line(suite));
        xml.WriteAttributeString("time", "0");
        if (test.Lines.Length > 0)
        {
            xml.WriteStartElement(test.Problem ?? "system-out");
            if (test.Problem is not null)
            {
                xml.WriteAttributeString("type", test.Type);
                xml.WriteAttributeString("message", Printable.Line(test.Lines[0]));
            }

            // The place goes in the text: Jenkins's schema allows a case no file or line.
            var lines = test.Suite.Length == 0
                ? test.Lines
                : [.. test.Lines, $"at {test.Location.Place(Printable.PathFrom(root, test.Location.File))}"];
            xml.WriteString(string.Join('\n', lines.Select(Printable.Line)));
            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    /// <param name="Problem">The element that reports it, "failure" or "error"; null if it passed.</param>
    private sealed record Case(string Suite, string Name, Location Location, string? Problem, string Type, string[] Lines);
}
