using DesignAsCode.Control.Systems;

namespace DesignAsCode.Control.Synthesis;

/// <summary>K = X / Y, where Y has one pole at the origin.</summary>
/// <param name="Zeros">The degree of X.</param>
/// <param name="Poles">The degree of Y, integrator included.</param>
public readonly record struct Structure(int Zeros, int Poles);

/// <summary>A strictly proper Q filter of the given order is to be found, unless <paramref name="FixedQ"/> gives it.</summary>
public sealed record ObserverStructure(int Order, TransferFunction InverseModel, TransferFunction? FixedQ = null);
