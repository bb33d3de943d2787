namespace DesignAsCode.Control.Identification;

/// <summary>How an input and the output were sampled. The input is held for one period.</summary>
/// <param name="Period">In seconds.</param>
/// <param name="Lag">In periods, from the time of a sample to the start of its hold.</param>
/// <param name="IsOutputAveraged">
/// Whether an output sample is the mean over the period that follows its time, not the value then.
/// </param>
internal readonly record struct Sampling(double Period, double Lag = 0, bool IsOutputAveraged = false);
