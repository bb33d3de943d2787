namespace DesignAsCode.Compiler.Reports.Html;

internal static class StyleSheet
{
    /// <summary>Sizes inside an svg are in tenths of a pixel.</summary>
    public static string Text { get; } = """
        :root { color-scheme: light; --ink: #1f2937; --muted: #5f6876; --rule: #e1e5ea; --good: #17703a; --warn: #945f00; --bad: #c62828; }
        * { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
        body { max-width: 1088px; margin: 0 auto; padding: 24px; color: var(--ink); background: #fff;
          font: 14px/1.45 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; overflow-wrap: break-word; }
        p { margin: 4px 0; }
        p:empty, h3:empty, nav:empty, .pictures:empty { display: none; }
        a { color: #0b67b2; text-decoration: none; }
        a:hover { text-decoration: underline; }
        header { display: flex; align-items: center; gap: 20px; padding: 14px 20px; border-radius: 8px; border: 1px solid; }
        header.good { background: #eef8f1; }
        header.bad { background: #fdf0ef; }
        header strong { font-size: 26px; letter-spacing: .03em; }
        header div { color: var(--ink); font-weight: 400; min-width: 0; }
        header p { margin: 0; }
        h1 { font-size: 18px; margin: 0; }
        h2 { font-size: 18px; margin: 28px 0 10px; padding-bottom: 4px; border-bottom: 2px solid var(--ink); }
        h3 { font-size: 15px; margin: 22px 0 6px; }
        h4 { font-size: 13px; margin: 0; }
        nav { display: flex; flex-wrap: wrap; gap: 2px 18px; margin: 10px 2px 0; font-size: 13px; }
        footer { margin-top: 32px; padding-top: 8px; border-top: 1px solid var(--rule); color: var(--muted); font-size: 12px; }
        .good { color: var(--good); font-weight: 600; }
        .warning { color: var(--warn); font-weight: 600; }
        .bad { color: var(--bad); font-weight: 600; }
        .strong { font-weight: 700; }
        .muted, .note { color: var(--muted); }
        .note, .download { font-size: 13px; }

        .scroll { overflow-x: auto; margin: 6px 0 10px; }
        table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
        th, td { padding: 3px 12px; text-align: left; vertical-align: top; border-bottom: 1px solid var(--rule); }
        th:first-child, td:first-child { padding-left: 4px; }
        thead th { color: var(--muted); font-weight: 600; border-bottom-color: #b4bdc9; }
        .groups th { border: 0; padding-bottom: 0; text-align: center; color: var(--ink); }
        .groups div:not(:empty) { border-bottom: 1px solid #b4bdc9; }
        .subject th { background: #f4f6f8; }
        .failing { background: #fdf0ef; }
        .figure { text-align: right; }
        .figure, .word { white-space: nowrap; }
        .requirements { width: 100%; }
        .requirements td:first-child { width: 1%; white-space: nowrap; }
        .requirements td:nth-child(2) { min-width: 11em; }
        td > span { display: inline-block; }
        .beside table { width: 100%; }
        .beside td:not(:last-child) { width: 1%; white-space: nowrap; }
        .figures thead { display: none; }
        .figures td { padding-right: 4px; }
        .figures .muted { font-size: .92em; }
        .facts td + td, .constants td:not(:last-child), pre { font: 12px/1.55 ui-monospace, Consolas, "Liberation Mono", monospace; }

        .diagnostic { margin: 8px 0; padding: 2px 12px; border-left: 4px solid #b4bdc9; }
        .error-edge { border-color: var(--bad); }
        .warning-edge { border-color: #e08a00; }
        pre { margin: 4px 0; padding: 4px 8px; background: #f4f6f8; white-space: pre-wrap; }
        mark { background: none; color: inherit; font-weight: 700; text-decoration: underline wavy var(--bad); text-underline-offset: 3px; }
        .next::before { content: "Next: "; font-weight: 600; }

        .pictures { display: grid; grid-template-columns: repeat(6, minmax(0, 1fr)); gap: 14px 20px; margin: 10px 0; }
        .pictures > p, .full { grid-column: span 6; }
        .half { grid-column: span 3; }
        .third { grid-column: span 2; }
        .beside { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 20px; }
        .beside .half { grid-column: span 6; }
        figure { margin: 0; }
        figure > svg { display: block; width: 100%; fill: none; stroke-linejoin: round; font-size: 110px; }
        svg .label { font-weight: 700; stroke: #fff; stroke-width: 36px; paint-order: stroke; }
        figcaption { color: var(--muted); font-size: 12px; }
        .legend { display: flex; flex-wrap: wrap; gap: 0 16px; margin: 2px 0; padding: 0; list-style: none; font-size: 12px; }
        .legend i { display: inline-block; width: 18px; margin-right: 5px; vertical-align: middle; font-style: normal; }
        .legend .solid { border-top: 3px solid; }
        .legend .dashed { border-top: 2px dashed; }
        .legend .patch { border-top: 10px solid; }
        .legend .mark { width: auto; font-weight: 700; vertical-align: baseline; }

        @media screen and (max-width: 760px) {
          body { padding: 12px; }
          .half, .third { grid-column: span 6; }
          .beside { display: block; }
          .full { overflow-x: auto; }
          .full > svg { min-width: 700px; }
        }
        @page { margin: 12mm; }
        @media print {
          body { max-width: none; padding: 0; font-size: 10.5px; }
          table, .note, .legend, figcaption, .facts td + td, .constants td:not(:last-child), pre { font-size: 9px; }
          h4 { font-size: 10px; }
          th, td { padding: 2px 6px; }
          nav, .download { display: none; }
          .scroll { overflow: visible; }
          figure, tr, .diagnostic, .beside, .figures, .facts { break-inside: avoid; }
          h2, h3, h2 + p, .subject { break-after: avoid; }
        }

        """.ReplaceLineEndings("\n");
}
