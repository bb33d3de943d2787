using DesignAsCode.Compiler.Firmware;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Loops;
using DesignAsCode.Control.Synthesis;
using DesignAsCode.Control.Systems;

namespace DesignAsCode.Compiler.Controllers;

/// <summary>A peak as written and as lowered.</summary>
internal sealed record Bound(Declared.Peak Source, Peak Peak);

/// <summary>A requirement on a loop, with its peak lowered if it has one.</summary>
/// <param name="IsDefault">It comes with the default objective, and the design does not write it.</param>
internal sealed record Demand(Declared.Requirement Source, Peak? Peak = null, bool IsDefault = false)
{
    public string Text => IsDefault ? $"{Source.Text} (a default)" : Source.Text;
}

/// <summary>All that is fixed about a controller before its coefficients are.</summary>
internal sealed record ControllerSetup(Declared.Controller Source, IReadOnlyList<Corner> Corners, LoopTiming Timing)
{
    public string Name => Source.Name;

    /// <summary>See <see cref="PlantResult.Gaps"/>.</summary>
    public IReadOnlyList<Corner> Gaps { get; init; } = [];

    public TargetBoard? Board { get; init; }

    public required Declared.Interval Output { get; init; }

    public double? HighestVolts { get; init; }

    /// <summary>K, unless it is to be synthesised.</summary>
    public TransferFunction? K { get; init; }

    public ObserverStructure? Observer { get; init; }

    public IReadOnlyList<Bound> Minimize { get; init; } = [];

    public IReadOnlyList<Demand> Demands { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The lowest over the corners, in rad/s; null where no plant comes from a converter.</summary>
    public double? SwitchingOmega => Math.Tau * Corners.Min(corner => corner.SwitchingFrequency);

    /// <summary>On synthesised poles; infinite for a continuous loop that states none.</summary>
    public double PoleLimit => (Source.Method as Declared.ControllerMethod.Synthesised)?.PoleLimit?.Value ?? Timing.Nyquist;
}
