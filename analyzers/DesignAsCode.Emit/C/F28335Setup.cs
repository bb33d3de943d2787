namespace DesignAsCode.Emit.C;

/// <summary>Where a module's counter is put by the sync pulse.</summary>
public sealed record SyncLoad(int Count, bool CountsUp);

/// <summary>An ePWM module in use.</summary>
/// <param name="Phase">The phase that it drives, from 0; null if it only makes or passes on the sync pulse.</param>
/// <param name="Sync">Null for the module that makes the pulse.</param>
public sealed record PwmModule(int Number, int? Phase, SyncLoad? Sync);

/// <summary>The register values and scale factors of an F28335 board, all within what the chip can do.</summary>
public sealed record F28335Setup
{
    /// <summary>SYSCLKOUT, in Hz.</summary>
    public required double Clock { get; init; }

    /// <summary>In rising order.</summary>
    public required IReadOnlyList<PwmModule> Modules { get; init; }

    /// <summary>TBPRD: half a switching period, in clocks.</summary>
    public required int Period { get; init; }

    /// <summary>1, 2 or 3.</summary>
    public required int PeriodsPerSample { get; init; }

    /// <summary>In clocks; null where the B outputs are not used.</summary>
    public required int? DeadBand { get; init; }

    /// <summary>HISPCP.</summary>
    public required int PeripheralPrescale { get; init; }

    /// <summary>0 to 7 for ADCINA0 to 7, and 8 to 15 for ADCINB0 to 7.</summary>
    public required int AdcChannel { get; init; }

    public required float VoltsPerCount { get; init; }

    /// <summary>The highest reading that does not trip.</summary>
    public required int TripCount { get; init; }

    /// <summary>In volts; zero if the design has none.</summary>
    public required float Reference { get; init; }

    public required uint SoftStartSamples { get; init; }

    /// <summary>Clocks from the trigger to the first moment at which a phase is counted on to take the new duty.</summary>
    public required int Deadline { get; init; }
}
