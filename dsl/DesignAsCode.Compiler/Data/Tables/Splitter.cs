using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace DesignAsCode.Compiler.Data.Tables;

/// <summary>Splits text into rows of trimmed cells. A space as the delimiter means any run of spaces and tabs.</summary>
internal static class Splitter
{
    public const char Spaces = ' ';

    /// <returns>Each row with the number of its first line; the list is reused from row to row.</returns>
    public static IEnumerable<(int Line, List<string> Cells)> Rows(string text, char delimiter)
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = delimiter == Spaces ? TrimOptions.None : TrimOptions.Trim,
            WhiteSpaceChars = delimiter == Spaces ? [] : [' '],
        };
        using var parser = new CsvParser(new StringReader(delimiter == Spaces ? text.Replace('\t', ' ') : text), configuration);
        List<string> cells = [];
        for (var line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            cells.Clear();
            for (var i = 0; i < parser.Count; i++)
            {
                var cell = parser[i].Trim();
                if (cells.Count > 0 && cell.Length > 0 && Continues(cells[^1], cell, delimiter))
                {
                    cells[^1] += (delimiter == ',' ? "," : " ") + cell;
                }
                else if (cell.Length > 0 || delimiter != Spaces)
                {
                    cells.Add(cell);
                }
            }

            while (cells is [.., ""])
            {
                cells.RemoveAt(cells.Count - 1);
            }

            yield return (line, cells);
        }
    }

    public static string[] Line(string line, char delimiter) =>
        Rows(line, delimiter).Select(row => row.Cells.ToArray()).FirstOrDefault([]);

    /// <summary>Simulators write "(1dB,2°)", "V(a,b)", "1.5, -2.5" and "10 kHz" without quotes.</summary>
    private static bool Continues(string before, string cell, char delimiter)
    {
        const int longestCell = 100;
        return before.Length is > 0 and < longestCell
            && (before.LastIndexOf('(') > before.LastIndexOf(')')
                || (delimiter is Spaces or '\t' && before[^1] == ',')
                || (delimiter == Spaces && char.IsAsciiDigit(before[^1]) && !char.IsAsciiDigit(cell[^1])
                    && Units.Parse(cell) is not null));
    }
}
