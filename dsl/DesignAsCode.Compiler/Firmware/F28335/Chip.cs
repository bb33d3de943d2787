namespace DesignAsCode.Compiler.Firmware.F28335;

/// <summary>
/// Facts of the TMS320F28335, from TI's data sheet SPRS439M and its ePWM and ADC guides, SPRUG04A and SPRU812A.
/// </summary>
internal static class Chip
{
    public const double MaxClock = 150e6;

    /// <summary>The ADC's clock is at most a half of this, and should stay above 1 MHz.</summary>
    public const double MinClock = 4e6;

    public const int PwmModules = 6;

    public const int MaxPeriod = 65535;

    public const int MaxDeadBand = 1023;

    /// <summary>ETPS can start the ADC on every first, second or third event.</summary>
    public const int MaxPeriodsPerSample = 3;

    /// <summary>From a master's counter zero to a slave's load, in clocks.</summary>
    public const int SyncDelay = 2;

    public const double AdcVolts = 3.0;

    public const int AdcCounts = 4096;

    /// <summary>One count of the ADC, in volts of output.</summary>
    public static double VoltsPerCount(double sensorGain) => AdcVolts / AdcCounts / sensorGain;

    /// <summary>Cycles of the interrupt handler outside the step, estimated as for <see cref="StepCost.Cycles"/>.</summary>
    public static int HandlerCycles(int phases) => 180 + 4 * phases;

    /// <summary>
    /// The same as for <see cref="StepCost.FewestCycles"/>: latency, saving the FPU's registers and little else.
    /// </summary>
    public static int FewestHandlerCycles(int phases) => 90 + phases;

    /// <summary>
    /// The HISPCP that gives at most 25 MHz, which the ADC's own prescaler halves. Its linearity is best up to 12.5 MHz.
    /// </summary>
    public static int PeripheralPrescale(double clock) => clock <= 25e6 ? 0 : (int)Math.Ceiling(clock / 50e6);

    /// <summary>From trigger to result: 8.5 ADC clocks with a window of two, and one for the trigger to be seen.</summary>
    public static int ConversionCycles(double clock) => (int)Math.Ceiling(9.5 * 2 * Math.Max(2 * PeripheralPrescale(clock), 1));
}
