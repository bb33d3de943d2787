using System.Runtime.InteropServices;

namespace DesignAsCode.Cli;

/// <summary>
/// Turns Ctrl+C into a cancellation, so that the work can stop between two writes. If it does not, the process ends anyway.
/// </summary>
internal sealed class Interruption : IDisposable
{
    /// <summary>What shells give for a command that Ctrl+C ended.</summary>
    public const int ExitCode = 130;

    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource _source = new();
    private readonly PosixSignalRegistration _registration;

    public Interruption() => _registration = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);

    public CancellationToken Token => _source.Token;

    public void Dispose() => _registration.Dispose();

    private void Stop(PosixSignalContext signal)
    {
        signal.Cancel = !_source.IsCancellationRequested;
        _source.Cancel();
        new Thread(() =>
        {
            Thread.Sleep(Grace);
            Environment.Exit(ExitCode);
        })
        { IsBackground = true }.Start();
    }
}
