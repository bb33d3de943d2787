namespace DesignAsCode.Control.Analysis;

/// <summary>A figure and the frequency, in rad/s, at which it is found.</summary>
public readonly record struct Reading(double Value, double Omega);
