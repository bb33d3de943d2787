namespace DesignAsCode.Runtime;

/// <summary>A voltage.</summary>
/// <param name="Value">In volts.</param>
public readonly record struct Volts(double Value);

/// <summary>A current.</summary>
/// <param name="Value">In amperes.</param>
public readonly record struct Amps(double Value);

/// <summary>The fraction of a switching period for which the switch is on.</summary>
/// <param name="Value">From 0 to 1.</param>
public readonly record struct Duty(double Value);

/// <summary>A time or a duration.</summary>
/// <param name="Value">In seconds.</param>
public readonly record struct Seconds(double Value);
