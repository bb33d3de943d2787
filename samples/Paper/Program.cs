using DesignAsCode.Runtime;
using Paper;

// The build has verified every controller of published.ctl. Here their generated classes run its thirteen events.
(string Name, IController Controller, Scenario Scenario)[] entrants =
[
    (nameof(OneDof), new OneDof(), PublishedDesign.EventsForOneDof),
    (nameof(KFactor), new KFactor(), PublishedDesign.EventsForKFactor),
    (nameof(TwoDof), new TwoDof(), PublishedDesign.EventsForTwoDof),
    (nameof(Challenger), new Challenger(), PublishedDesign.EventsForChallenger),
];
var results = Array.ConvertAll(entrants, entrant => entrant.Scenario.Run(PublishedDesign.Ibc, entrant.Controller));

Console.WriteLine("Overshoot or deviation, and settling into 0.1 %");
Console.WriteLine($"{"Time",-8}{string.Concat(entrants.Select(entrant => $"{entrant.Name,20}"))}");
for (var k = 0; k < results[0].Events.Count; k++)
{
    Console.WriteLine($"{results[0].Events[k].Time,-8}{string.Concat(results.Select(result => Cell(result.Events[k])))}");
}

return Array.TrueForAll(results, result => result.Outcome == Outcome.Completed) ? 0 : 1;

static string Cell(EventMetrics metrics) =>
    $"{(metrics.Overshoot ?? metrics.Deviation)?.Percent,9:F2} %{(metrics.SettlingTime is { } time ? $"{time.Value * 1e3:F1} ms" : "never"),9}";
