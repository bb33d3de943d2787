namespace DesignAsCode.Runtime;

/// <summary>
/// Finds the state that one switching period brings back, by Newton's method on the period's map (shooting), from the
/// averaged steady state. The unknowns are the currents, the capacitor's voltage and, if there is an aim, the duty.
/// If it does not converge it leaves the best state found, and the simulation shows the transient that remains.
/// </summary>
internal sealed class PeriodicState(SwitchingStage stage, Equilibrium point, Aim? aim)
{
    private const int MaxRounds = 16;
    private const double Nudge = 1e-7;

    /// <summary>
    /// Only a slow drift decides how nearly lossless phases share current, and Newton's method would follow it to any imbalance.
    /// So in the Jacobian, and there alone, an imbalance decays by at least this much in a period.
    /// </summary>
    private const double LeastDecay = 1e-3;

    private readonly int _phases = stage.Circuit.Phases;
    private readonly double _time = stage.Time;
    private readonly double _volts = stage.Circuit.Scale, _amps = stage.Circuit.Scale / stage.Circuit.Impedance;

    public void Find()
    {
        var guess = FirstGuess();
        var (best, least) = (guess, double.PositiveInfinity);
        for (var round = 0; round < MaxRounds && Array.TrueForAll(guess, value => Math.Abs(value) < 1e6); round++)
        {
            var miss = Miss(guess);
            double size = 0, totalCurrent = 0, currents = 0;
            for (var k = 0; k < miss.Length; k++)
            {
                size += Math.Abs(miss[k]);
                (totalCurrent, currents) = k < _phases ? (totalCurrent + miss[k], size) : (totalCurrent, currents);
            }

            // What is left moves current from phase to phase, and is no longer falling.
            var onlyDrift = size < 1e-5 && size > least / 2 && size - currents + Math.Abs(totalCurrent) < 0.02 * size;
            (best, least) = size < least ? (guess, size) : (best, least);
            if (size < 1e-13 || onlyDrift)
            {
                break;
            }

            guess = Improve(guess, miss);
        }

        // Ending on a whole period leaves the switches as they are just before now.
        Miss(best);
        stage.Restart(_time, stage.Pwm.Written(0));
    }

    private double[] FirstGuess()
    {
        stage.Restart(_time, point.Duty);
        var guess = new double[_phases + (aim is null ? 1 : 2)];
        for (var k = 0; k < _phases; k++)
        {
            var phase = new AveragedPhase(stage.Circuit, k, point.Duty, point.Output);
            guess[k] = phase.Triangle(point.Regions[k], point.Currents[k], stage.Pwm.SinceTurnOn(k, _time)) / _amps;
        }

        guess[^1] = point.Duty;
        guess[_phases] = point.Output / _volts;
        return guess;
    }

    private double[] Improve(double[] guess, double[] miss)
    {
        var (jacobian, step) = (new double[guess.Length, guess.Length], new double[guess.Length, 1]);
        var leak = Math.Max(
            0, LeastDecay - stage.Circuit.Off[0].Resistance * stage.Circuit.Off[0].PerHenry * stage.Circuit.Period);
        for (var column = 0; column < guess.Length; column++)
        {
            var nudged = (double[])guess.Clone();
            nudged[column] += Nudge;
            var moved = Miss(nudged);
            for (var row = 0; row < guess.Length; row++)
            {
                var imbalance = row < _phases && column < _phases ? (row == column ? 1 : 0) - 1.0 / _phases : 0;
                jacobian[row, column] = (moved[row] - miss[row]) / Nudge - leak * imbalance;
            }

            step[column, 0] = miss[column];
        }

        Matrix.Solve(jacobian, step);
        var better = new double[guess.Length];
        for (var k = 0; k < better.Length; k++)
        {
            better[k] = guess[k] - step[k, 0];
        }

        return better;
    }

    /// <summary>Runs one period, and returns how far each unknown's equation is from holding.</summary>
    private double[] Miss(double[] guess)
    {
        stage.Restart(_time, aim is null ? point.Duty : Scalar.Clamp(guess[^1], 0, 1));
        stage.CapacitorVolts = guess[_phases] * _volts;
        for (var k = 0; k < _phases; k++)
        {
            stage.Currents[k] = guess[k] * _amps;
        }

        var period = stage.Circuit.Period;
        var integral = stage.RunTo(_time + (aim?.SampleAfter ?? period));
        var reading = aim?.SampleAfter is null ? integral / period : stage.Output;
        stage.RunTo(_time + period);

        var miss = new double[guess.Length];
        miss[^1] = (reading - point.Output) / _volts;
        miss[_phases] = stage.CapacitorVolts / _volts - guess[_phases];
        for (var k = 0; k < _phases; k++)
        {
            miss[k] = stage.Currents[k] / _amps - guess[k];
        }

        return miss;
    }
}
