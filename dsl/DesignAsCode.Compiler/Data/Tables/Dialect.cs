namespace DesignAsCode.Compiler.Data.Tables;

/// <summary>How a file parts its cells and writes its numbers.</summary>
internal sealed record Dialect(char Delimiter, char DecimalMark)
{
    private const int SampleCharacters = 1 << 17;

    /// <summary>The delimiter is the one under which the most rows are numbers; of equals, the first of these.</summary>
    private static readonly char[] Delimiters = ['\t', ';', ',', '|', Splitter.Spaces];

    public static Dialect Detect(DataText text, char? decimalMark)
    {
        var sample = text.Text[..Math.Min(text.Text.Length, SampleCharacters)];
        var best = Delimiters
            .Where(delimiter => delimiter == Splitter.Spaces || sample.Contains(delimiter))
            .Select(delimiter => new Evidence(sample, delimiter))
            .MaxBy(evidence => evidence.NumericRows)!;
        if (decimalMark is null && best is { Points: 0, Commas: 0, Doubtful: { } cell })
        {
            var question = $"the comma of {DataDiagnostics.Quote(cell)} could mark decimals or thousands";
            throw new RefusedException(DataDiagnostics.Undecided(text.File, question, "decimal", ",", "."));
        }

        return new(best.Delimiter, decimalMark ?? (best.Commas > best.Points ? ',' : '.'));
    }

    private sealed class Evidence
    {
        public Evidence(string sample, char delimiter)
        {
            Delimiter = delimiter;
            foreach (var (_, cells) in Splitter.Rows(sample, delimiter))
            {
                Weigh(cells);
            }
        }

        public char Delimiter { get; }

        /// <summary>Each row counts by the share of its cells that are numbers.</summary>
        public double NumericRows { get; private set; }

        /// <summary>Cells that are numbers only with a decimal point.</summary>
        public int Points { get; private set; }

        /// <summary>Cells that are numbers only with a decimal comma.</summary>
        public int Commas { get; private set; }

        /// <summary>A cell like 1,234.</summary>
        public string? Doubtful { get; private set; }

        private void Weigh(List<string> cells)
        {
            int filled = 0, numbers = 0, points = 0, commas = 0;
            string? doubtful = null;
            foreach (var cell in cells.Where(cell => cell.Length > 0))
            {
                var (point, second) = Cell.Parse(cell, '.');
                var comma = Cell.Parse(cell, ',').First;
                filled++;
                numbers += point.IsNumber || comma.IsNumber ? 1 : 0;
                points += point.IsNumber && !comma.IsNumber ? 1 : 0;
                commas += comma.IsNumber && !point.IsNumber ? 1 : 0;
                doubtful ??= point.IsNumber && comma.IsNumber && second is null && cell.Contains(',') ? cell : null;
            }

            if (numbers >= 2)
            {
                NumericRows += (double)numbers / filled;
                (Points, Commas, Doubtful) = (Points + points, Commas + commas, Doubtful ?? doubtful);
            }
        }
    }
}
