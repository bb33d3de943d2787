using OxyPlot;

namespace DesignAsCode.Compiler.Reports.Plots;

/// <summary>An entry of a legend: a stroke, a marker, or a patch of shade.</summary>
internal sealed record Key(string Text, Pen Pen, MarkerType Marker = MarkerType.None);

/// <summary>Plots that belong together, stacked, with the legend and the caption that they share.</summary>
/// <remarks>A design's own text goes only here, never into a plot, where OxyPlot would read "^{" and "_{" as markup.</remarks>
internal sealed record Picture(string Title, IReadOnlyList<Plot> Plots, IReadOnlyList<Key> Legend, string Caption = "");
