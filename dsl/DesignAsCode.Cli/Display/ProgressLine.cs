using System.Diagnostics;
using DesignAsCode.Compiler.Reports;
using DesignAsCode.Compiler.Reports.Tables;

namespace DesignAsCode.Cli.Display;

/// <summary>
/// Says what long work is doing, and nothing about short work.
/// A terminal gets one line, rewritten and finally erased. A log gets a new line, ever more rarely.
/// </summary>
internal sealed class ProgressLine : IDisposable
{
    private const int LiveDelay = 600, LiveInterval = 200, LogDelay = 3000, LongestLogInterval = 30_000;

    private readonly Screen _screen;
    private readonly ManualResetEventSlim _done = new();
    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly Thread _thread;
    private volatile string _work = "Reading";

    public ProgressLine(Screen screen)
    {
        _screen = screen;
        _thread = new Thread(Run) { IsBackground = true };
        _thread.Start();
    }

    public void Report(string work) => _work = work;

    public void Dispose()
    {
        _done.Set();
        _thread.Join();
        _done.Dispose();
    }

    private void Run()
    {
        try
        {
            var shown = 0;
            var wait = _screen.IsLive ? LiveDelay : LogDelay;
            for (; !_done.Wait(wait); wait = _screen.IsLive ? LiveInterval : Math.Min(wait * 3 / 2, LongestLogInterval))
            {
                var text = $"[{Format.Whole((int)Stopwatch.GetElapsedTime(_start).TotalSeconds)} s] {_work}";
                shown = _screen.IsLive ? Rewrite(text, shown) : Log(text);
            }

            if (shown > 0)
            {
                Rewrite("", shown);
            }
        }
        catch (IOException)
        {
            // Progress that cannot be shown is no reason to stop the work.
        }
    }

    private int Log(string text)
    {
        _screen.Line(text, Tone.Muted);
        _screen.Flush();
        return 0;
    }

    /// <returns>How many cells the line now covers.</returns>
    private int Rewrite(string text, int shown)
    {
        text = TextLayout.Wrap(text, _screen.Width - 1)[0];
        var width = TextLayout.WidthOf(text);
        _screen.Write(text, Tone.Muted).Raw.Write(new string(' ', Math.Max(shown - width, 0)) + "\r");
        _screen.Flush();
        return width;
    }
}
