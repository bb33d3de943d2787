using System.Globalization;
using System.Text;

namespace DesignAsCode.Emit.Model;

/// <summary>
/// The <c>.ctlmodel</c> format: a version line, then one line for each record, then <c>end</c>. A record is a keyword and its
/// fields, parted by tabs. In a field, backslash, tab and line ends are escaped as in C. Numbers read back to the same bits.
/// </summary>
public static class ModelFile
{
    public const string Extension = ".ctlmodel";

    private const string FirstLine = "ctlmodel 1";
    private const string LastLine = "end";
    private const string Specials = "\\\t\n\r";
    private const string Escapes = "\\tnr";

    public static string Write(DesignModel model)
    {
        var text = new StringBuilder(FirstLine + "\n");
        Record("design", model.File, model.Namespace, model.ClassName);
        foreach (var controller in model.Controllers)
        {
            Record("controller", controller.Name, Number(controller.Line), Number(controller.Column), controller.Summary);
            foreach (var figure in controller.Figures)
            {
                Record("figure", figure.Name, Number(figure.Value), figure.Meaning);
            }

            if (controller.Code is { } code)
            {
                Record("code", code.Fields, code.Reset, code.Start, code.Step, code.CHeader, code.CSource);
            }
        }

        foreach (var value in model.Values)
        {
            Record("value", value.Name, Number((int)value.Kind), value.Summary, value.Expression ?? "");
        }

        return text.Append(LastLine + "\n").ToString();

        void Record(params string[] fields) => text.Append(string.Join("\t", fields.Select(Escape))).Append('\n');
    }

    /// <summary>Returns null for text that is damaged, cut short or of another version.</summary>
    public static DesignModel? Parse(string text)
    {
        var lines = text.Split('\n');
        if (lines is not [FirstLine, _, .., LastLine, ""]
            || Fields(lines[1]) is not ["design", var file, var space, var className])
        {
            return null;
        }

        var (controllers, figures, values) = (new List<ControllerModel>(), new List<Figure>(), new List<ValueModel>());
        foreach (var line in lines.Skip(2).Take(lines.Length - 4))
        {
            switch (Fields(line))
            {
                case ["controller", var name, var row, var column, var summary]
                    when Parsed(row) is >= 1 and var r && Parsed(column) is >= 1 and var c:
                    figures = [];
                    controllers.Add(new(name, (int)r, (int)c, summary, figures, Code: null));
                    break;
                case ["figure", var name, var number, var meaning] when Parsed(number) is { } value:
                    figures.Add(new(name, value, meaning));
                    break;
                case ["code", var fields, var reset, var start, var step, var header, var source] when controllers.Count > 0:
                    controllers[^1] = controllers[^1] with { Code = new(fields, reset, start, step, header, source) };
                    break;
                case ["value", var name, var kind, var summary, var expression]
                    when Parsed(kind) is >= 0 and <= (int)ValueKind.Scenario and var k:
                    values.Add(new(name, (ValueKind)(int)k, summary, expression.Length > 0 ? expression : null));
                    break;
                default:
                    return null;
            }
        }

        return new(file, space, className, controllers, values);
    }

    // G17, since "R" loses bits on the .NET Framework, where Visual Studio may run the generator.
    private static string Number(double value) => value.ToString("G17", CultureInfo.InvariantCulture);

    private static double? Parsed(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : null;

    private static string Escape(string field) =>
        field.Replace("\\", "\\\\").Replace("\t", "\\t").Replace("\n", "\\n").Replace("\r", "\\r");

    private static string[] Fields(string line) => [.. line.Split('\t').Select(Unescape)];

    private static string Unescape(string field)
    {
        var text = new StringBuilder(field.Length);
        for (var k = 0; k < field.Length; k++)
        {
            var escape = field[k] == '\\' && k + 1 < field.Length ? Escapes.IndexOf(field[k + 1]) : -1;
            text.Append(escape < 0 ? field[k] : Specials[escape]);
            k += escape < 0 ? 0 : 1;
        }

        return text.ToString();
    }
}
