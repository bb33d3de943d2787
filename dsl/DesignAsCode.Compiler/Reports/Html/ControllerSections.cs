using DesignAsCode.Compiler.Reports.Plots;
using DesignAsCode.Compiler.Reports.Tables;
using DesignAsCode.Compiler.Results;
using DesignAsCode.Control.Analysis;

namespace DesignAsCode.Compiler.Reports.Html;

/// <summary>The parts of the report that are about controllers.</summary>
internal sealed class ControllerSections(Page page)
{
    private const int MostCornerRows = 20;

    public void SideBySide(IReadOnlyList<ControllerResult> controllers, List<LoopPlots> drawn)
    {
        page.Table(ControllerTables.Comparison(controllers));
        if (drawn.Count > 1)
        {
            page.Pictures(() => ControllerPlots.SideBySide(drawn));
        }
    }

    public void One(ControllerResult controller, LoopPlots? loops)
    {
        if (loops is not null)
        {
            page.Pictures(loops.BodeAndNyquist);
            page.Legend(loops.Family.Legend);
        }

        page.Beside(
            () => page.Element("h3", "Figures").Table(ControllerTables.Comparison([controller]), "figures"),
            () =>
            {
                page.Element("h3", controller.Designed is null ? "" : "Compensator")
                    .Table(ControllerTables.Facts(controller, digits: 8), "facts");
                page.Pictures(() => [RootMap.Of(controller)]);
            });
        if (controller.Corners.Count > 1)
        {
            Corners(controller);
        }

        if (loops is not null && (controller.Bounds.Count > 0 || controller.PeakS is not null))
        {
            page.Element("h3", "Bounds").Pictures(() => BoundPlot.All(loops));
        }

        if (controller.Rounds.Count > 0)
        {
            page.Element("h3", "Synthesis").Pictures(() => ControllerPlots.Convergence(controller));
        }
        else if (controller.Origin == Origin.Locked)
        {
            page.Element(
                "p", "The coefficients come from the lock file. To see their convergence, run ctl update with --report.", "note");
        }

        if (ControllerTables.Constants(controller) is { Rows.Count: > 0 } constants)
        {
            var half = (constants.Rows.Count + 1) / 2;
            page.Element("h3", "Constants of the generated code").Beside(
                () => page.Table(constants with { Rows = [.. constants.Rows.Take(half)] }, "constants"),
                () => page.Table(constants with { Rows = [.. constants.Rows.Skip(half)] }, "constants"));
        }
    }

    private void Corners(ControllerResult controller)
    {
        var worstFirst = controller.Corners
            .OrderBy(c => c.Stability.Verdict == Stability.Stable
                ? c.Margins?.PhaseDegrees?.Value ?? double.MaxValue
                : double.MinValue)
            .Take(MostCornerRows);
        var heading = controller.Corners.Count > MostCornerRows
            ? $"The worst {Format.Whole(MostCornerRows)} of {Format.Count(controller.Corners.Count, "corner")}, by phase margin"
            : "Corners, least phase margin first";
        page.Element("h3", heading).Table(ControllerTables.Corners(worstFirst));
    }
}
