namespace DesignAsCode.Compiler.Firmware;

/// <summary>How many poles a controller has, as far as is known before it is synthesised.</summary>
/// <param name="Order">Of K.</param>
/// <param name="ObserverOrder">Of Q; null without an observer.</param>
/// <param name="ModelOrder">Of the observer's inverse model, or more.</param>
internal sealed record ControllerSize(int Order, int? ObserverOrder = null, int ModelOrder = 0);
