using System.Globalization;
using OxyPlot;

namespace DesignAsCode.Compiler.Reports.Plots;

internal sealed record Pen(OxyColor Colour, double Width = 1.5, bool IsDashed = false);

/// <summary>Colours that colour-blind readers can tell apart. Red is kept for limits and for what fails.</summary>
internal static class Palette
{
    public static readonly OxyColor Ink = OxyColor.FromRgb(0x1f, 0x29, 0x37);
    public static readonly OxyColor Grey = OxyColor.FromRgb(0x6b, 0x72, 0x80);
    public static readonly OxyColor Faint = OxyColor.FromRgb(0xb4, 0xbd, 0xc9);
    public static readonly OxyColor Grid = OxyColor.FromRgb(0xe1, 0xe5, 0xea);
    public static readonly OxyColor FineGrid = OxyColor.FromRgb(0xf2, 0xf4, 0xf6);
    public static readonly OxyColor Red = OxyColor.FromRgb(0xc6, 0x28, 0x28);
    public static readonly OxyColor RedShade = OxyColor.FromAColor(0x48, Red);
    public static readonly OxyColor GreyShade = OxyColor.FromAColor(0x50, Faint);

    public static readonly Pen Guide = new(Grey, 1);
    public static readonly Pen DashedGuide = new(Grey, 1, IsDashed: true);

    private static readonly uint[] Cycle =
        [0xff0b67b2, 0xffe08a00, 0xff009e73, 0xff8e5bb5, 0xff4db2e6, 0xff8c613c, 0xffd37aac, 0xff7a8b1e];

    public static int Count => Cycle.Length;

    public static OxyColor Series(int index) => OxyColor.FromUInt32(Cycle[index % Cycle.Length]);

    /// <summary>Dashed once the colours run out.</summary>
    public static Pen PenOf(int index, double width = 1.5) => new(Series(index), width, IsDashed: index / Cycle.Length % 2 == 1);

    public static string Css(OxyColor colour) =>
        "#" + ((colour.ToUint() << 8) | colour.A).ToString("x8", CultureInfo.InvariantCulture)[..(colour.A == 255 ? 6 : 8)];
}
