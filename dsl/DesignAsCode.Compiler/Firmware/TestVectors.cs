using DesignAsCode.Emit.C;
using DesignAsCode.Runtime;

namespace DesignAsCode.Compiler.Firmware;

/// <summary>
/// Runs a fixed exercise through the interpreter: a start from rest, small errors, both rails, wild samples, a restart.
/// </summary>
internal sealed class TestVectors
{
    private const float Operating = 12;

    private readonly DigitalController _controller;
    private readonly IController _running;
    private readonly List<TestVector> _vectors = [];
    private readonly float _middle;
    private uint _seed = 1;

    private TestVectors(DigitalController controller)
    {
        (_controller, _running) = (controller, controller.Create());
        var isClamped = controller.OutputMax - controller.OutputMin < DigitalController.NoClamp / 2;
        _middle = isClamped
            ? (controller.OutputMin + controller.OutputMax) / 2
            : Math.Clamp(0.5f, controller.OutputMin, controller.OutputMax);
    }

    public static IReadOnlyList<TestVector> Of(DigitalController controller) => new TestVectors(controller).Run();

    private List<TestVector> Run()
    {
        var (small, large) = (LinearError(), _controller.SampleLimit / 2);

        // Just after a start from rest the duty is small, so that the last bit of each product shows if it is fused with a sum.
        for (var k = 0; k < 16; k++)
        {
            Rest();
            Step(1 + k % 4, Operating + small * (1 + Noise()), Operating);
        }

        Rest();
        Step(3, Operating + small, Operating);
        Wander(small, 6);

        // From rest the integrator is most of the duty, so that its last bit shows if the compensated sum is lost.
        for (var k = 1; k <= 6; k++)
        {
            Step(150, Operating + small / (7 * k), Operating);
        }

        Restart();
        Step(5, Operating, Operating);
        Wander(small, 20);
        Step(1, Operating, 1e30f);
        Step(2, -1e30f, Operating);
        Wander(small, 2);
        foreach (var sign in (int[])[1, -1])
        {
            Restart();
            Step(1, Operating, Operating - sign * large);
            Step(200, Operating + sign * large, Operating);
            Wander(small, 6);
        }

        return _vectors;
    }

    /// <summary>A power of two, in volts, whose step response stays well off the rails.</summary>
    private float LinearError()
    {
        var room = 0.2 * Math.Min(_controller.OutputMax - _controller.OutputMin, 1);
        var error = 8f;
        for (; error > 1e-4f; error /= 2)
        {
            _running.Start(new Volts(Operating), new Duty(_middle));
            var (reference, measured) = (new Volts(Operating), new Volts(Operating - error));
            if (Enumerable.Range(0, 40).All(_ => Math.Abs(_running.Step(reference, measured).Value - _middle) < room))
            {
                break;
            }
        }

        return error;
    }

    private void Rest()
    {
        _running.Reset();
        _vectors.Add(new TestVector(TestCall.Init, 1, 0, 0, Math.Clamp(0, _controller.OutputMin, _controller.OutputMax)));
    }

    private void Restart()
    {
        _running.Start(new Volts(Operating), new Duty(_middle));
        _vectors.Add(new TestVector(TestCall.Start, 1, Operating, _middle, _middle));
    }

    private void Wander(float size, int rows)
    {
        for (var k = 0; k < rows; k++)
        {
            Step(1 + k % 7, Operating + size * Noise(), Operating + size * Noise());
        }
    }

    private void Step(int times, float reference, float measured)
    {
        Duty duty = default;
        for (var k = 0; k < times; k++)
        {
            duty = _running.Step(new Volts(reference), new Volts(measured));
        }

        _vectors.Add(new TestVector(TestCall.Step, times, reference, measured, (float)duty.Value));
    }

    /// <summary>
    /// From -0.5 to 0.5, by a linear congruence of our own, so that the vectors do not change with the runtime.
    /// </summary>
    private float Noise()
    {
        _seed = unchecked(1664525 * _seed + 1013904223);
        return (_seed >> 8) / 16777216f - 0.5f;
    }
}
