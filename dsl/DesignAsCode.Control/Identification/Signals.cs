namespace DesignAsCode.Control.Identification;

/// <summary>Evenly spaced samples of an output and its inputs, all of one length, about their operating point.</summary>
internal sealed record Signals(ReadOnlyMemory<double> Output, ReadOnlyMemory<double>[] Inputs)
{
    public int Length => Output.Length;

    public Signals Slice(int start, int length) =>
        new(Output.Slice(start, length), Array.ConvertAll(Inputs, input => input.Slice(start, length)));
}
