using System.Runtime.InteropServices;
using DesignAsCode.Compiler.Firmware;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Firmware.Tests.GeneratedC;
using DesignAsCode.Runtime;

namespace DesignAsCode.Firmware.Tests.Board;

/// <param name="Clock">When the gates took these levels.</param>
/// <param name="Gates">Bit n is GPIOn.</param>
internal readonly record struct Edge(long Clock, int Gates);

/// <summary>The generated board code, compiled with the model of the chip in chip/ and loaded into this process.</summary>
internal sealed class Bench : IDisposable
{
    public const double Clock = 150e6;

    private const double SensorGain = 0.02;

    private readonly CFolder _folder;
    private readonly nint _library;
    private readonly RunUntil _run;
    private readonly IntResult _gates;

    public Bench(BoardDesign design, Example example)
    {
        Board = design.Resolve().Value!;
        _folder = new CFolder(Files(Board, example));
        _folder.Run("gcc", ["-O2", "-ffp-contract=off", "-shared", "-fPIC", "-fno-semantic-interposition", "-I", ChipFolder,
            Path.Combine(ChipFolder, "chip.c"), "voltage.c", "voltage_f28335.c", "-o", "board.so"]);
        _library = NativeLibrary.Load(_folder.PathOf("board.so"));
        (_run, _gates) = (Function<RunUntil>("chip_run"), Function<IntResult>("chip_gates"));
        Function<NoResult>("chip_reset")();
        Call("init");
    }

    private delegate void NoResult();

    private delegate int IntResult();

    private delegate long LongResult();

    private delegate nint PointerResult();

    private delegate int TakesFloat(float value);

    private delegate long RunUntil(long clock);

    public static string ChipFolder => Repository.PathOf("tests/DesignAsCode.Firmware.Tests/Board/chip");

    public TargetBoard Board { get; }

    public long Now { get; private set; }

    public int Gates => _gates();

    public long LastTrigger => Function<LongResult>("chip_last_trigger")();

    public bool IsTripped => Function<IntResult>("voltage_board_tripped")() != 0;

    public int LateSteps => Function<IntResult>("voltage_board_late_steps")();

    /// <summary>The ADC input that the sensor is wired to.</summary>
    public int Channel { get; init; }

    public static IReadOnlyList<GeneratedFile> Files(TargetBoard board, Example example)
    {
        example = example with { Name = "Voltage", Rate = board.Timing.SampleRate!.Value };
        return FirmwareFiles.For(example.Result() with { Timing = board.Timing }, example.Realise(), board, "design.ctl");
    }

    public void SetHandlerClocks(int clocks) =>
        Marshal.WriteInt32(NativeLibrary.GetExport(_library, "chip_handler_clocks"), clocks);

    public void Call(string command) => Function<NoResult>($"voltage_board_{command}")();

    public void Start(float duty) => Function<TakesFloat>("voltage_board_start")(duty);

    public bool SetReference(float volts) => Function<TakesFloat>("voltage_board_set_reference")(volts) != 0;

    /// <summary>Runs with the output held at a voltage. The first edge gives the levels at the start.</summary>
    public List<Edge> Run(long clocks, double volts)
    {
        Sense(volts);
        List<Edge> edges = [new(Now, Gates)];
        Run(clocks, _ => edges.AddRange(Gates == edges[^1].Gates ? [] : [new Edge(Now, Gates)]));
        return edges;
    }

    /// <summary>Closes the loop. The simulator's own PWM is idle: each switch follows its gate, edge by edge.</summary>
    public void Run(double seconds, Simulator stage)
    {
        Run((long)(seconds * Clock), clocks =>
        {
            stage.Advance(new Seconds(clocks / Clock));
            Sense(stage.Output.Value);
            for (var phase = 0; phase < stage.Converter.Phases.Count; phase++)
            {
                stage.SetPhaseDuty(phase, new Duty(Gates >> 2 * phase & 1));
            }
        });
    }

    public void Dispose()
    {
        NativeLibrary.Free(_library);
        _folder.Dispose();
    }

    private void Run(long clocks, Action<long> after)
    {
        for (var until = Now + clocks; Now < until;)
        {
            var before = Now;
            Now = _run(until);
            after(Now - before);
        }

        Assert.Null(Marshal.PtrToStringAnsi(Function<PointerResult>("chip_fault")()));
    }

    private void Sense(double volts) =>
        Marshal.WriteInt64(
            NativeLibrary.GetExport(_library, "chip_pin_volts"), 8 * Channel, BitConverter.DoubleToInt64Bits(volts * SensorGain));

    private T Function<T>(string name)
        where T : Delegate => Marshal.GetDelegateForFunctionPointer<T>(NativeLibrary.GetExport(_library, name));
}
