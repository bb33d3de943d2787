using System.Globalization;
using System.Text.Json;
using DesignAsCode.Control.Cones;

namespace DesignAsCode.Control.Tests.Cones;

public sealed class ConeSolverTests
{
    private static readonly ConeTolerance Tight = new(1e-8, 0);

    [Fact]
    public void A_linear_cost_on_the_unit_disc_ends_opposite_its_gradient()
    {
        var (status, solver) = Solve([3, 4], [0, 0], [[0, 0, 1], [1, 0, 0], [0, 1, 0]]);

        Assert.Equal(ConeStatus.Solved, status);
        Assert.Equal(-5, solver.Objective, 1e-7);
        Assert.Equal(-0.6, solver.X[0], 1e-4);
        Assert.Equal(-0.8, solver.X[1], 1e-4);
        Assert.Equal(5, solver.Multiplier(0), 1e-4);
    }

    [Fact]
    public void A_linear_program_ends_at_its_vertex()
    {
        // Most of x + y with x + 2y <= 4, 3x + y <= 6, and neither negative.
        var (status, solver) = Solve([-1, -1], [0, 0], [[-1, -2, 4]], [[-3, -1, 6]], [[1, 0, 0]], [[0, 1, 0]]);

        Assert.Equal(ConeStatus.Solved, status);
        Assert.Equal([1.6, 1.2], solver.X, Within(1e-6));
        Assert.Equal([0.4, 0.2, 0, 0], Enumerable.Range(0, 4).Select(solver.Multiplier), Within(1e-6));
    }

    [Fact]
    public void The_smallest_circle_around_a_right_triangle_stands_on_its_hypotenuse()
    {
        static double[][] Reaches(double x, double y) => [[0, 0, 1, 0], [1, 0, 0, -x], [0, 1, 0, -y]];

        var (status, solver) =
            Solve([0, 0, 1], [0, 0, 0], Reaches(0, 0), Reaches(6, 0), Reaches(0, 8), Reaches(1, 1), Reaches(2, 3));

        Assert.Equal(ConeStatus.Solved, status);
        Assert.Equal([3, 4, 5], solver.X, Within(1e-3));
    }

    [Fact]
    public void Curvature_bounds_a_cost_that_the_cones_do_not()
    {
        var (status, solver) = Solve([-2], [4], [[1, 0]]);

        Assert.Equal(ConeStatus.Solved, status);
        Assert.Equal(0.5, solver.X[0], 1e-6);
    }

    [Fact]
    public void A_disc_and_a_half_plane_apart_are_infeasible() =>
        Assert.Equal(ConeStatus.Infeasible, Solve([1, 1], [0, 0], [[0, 0, 1], [1, 0, 0], [0, 1, 0]], [[1, 0, -2]]).Status);

    [Fact]
    public void A_cost_that_falls_along_the_cone_is_unbounded() =>
        Assert.Equal(ConeStatus.Unbounded, Solve([-1, 0], [0, 0], [[1, 0, 0], [0, 1, 0], [0, 0, 1]]).Status);

    [Fact]
    public void A_second_solve_allocates_nothing()
    {
        var (_, solver) = Solve([3, 4], [0, 0], [[0, 0, 1], [1, 0, 0], [0, 1, 0]]);

        var before = GC.GetAllocatedBytesForCurrentThread();
        solver.Solve(Tight);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [FactWithCvxopt]
    public void Random_programs_end_where_CVXOPT_ends()
    {
        var random = new Random(5);
        var programs = Enumerable.Range(0, 40).Select(_ => RandomProgram(random)).ToList();
        using var folder = new ScratchFolder();
        var path = folder.Write("programs.json",
            JsonSerializer.Serialize(programs.Select(program => new { cost = program.Cost, cones = program.Cones })));

        var run = Tool.Run(
            folder.Root, FactWithCvxoptAttribute.Python, Repository.PathOf("tests/reference/solve_cones.py"), path);

        Assert.True(run.ExitCode == 0, run.All);
        var answers = run.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(programs.Count, answers.Length);
        Assert.Equal(3, answers.Select(answer => answer.Split(' ')[0]).Distinct().Count());
        foreach (var (program, answer) in programs.Zip(answers))
        {
            var (status, solver) = Solve(program.Cost, new double[program.Cost.Length], program.Cones);
            Assert.Equal(answer.Split(' ')[0], status.ToString());
            if (status == ConeStatus.Solved)
            {
                Assert.Equal(double.Parse(answer.Split(' ')[1], CultureInfo.InvariantCulture), solver.Objective, 1e-5);
            }
        }
    }

    /// <summary>Too few cones leave it unbounded, and many with a small head make it infeasible.</summary>
    private static (double[] Cost, double[][][] Cones) RandomProgram(Random random)
    {
        var (unknowns, head) = (random.Next(2, 13), random.NextDouble() < 0.25 ? 0.3 : 2);
        var cones = random.NextDouble() < 0.2 ? (unknowns + 2) / 3 : random.Next(unknowns, 100);
        double[] Row(double constant) => [.. Enumerable.Range(0, unknowns).Select(_ => 2 * random.NextDouble() - 1), constant];

        return (Row(0)[..^1],
            [.. Enumerable.Range(0, cones).Select(_ => new[] { Row(head), Row(random.NextDouble()), Row(random.NextDouble()) })]);
    }

    /// <param name="cones">Each is the row t, or the rows t, u and v; a row ends with its constant.</param>
    private static (ConeStatus Status, ConeSolver Solver) Solve(double[] cost, double[] curvature, params double[][][] cones)
    {
        var program = new ConeProgram(cost.Length);
        cost.CopyTo(program.Cost, 0);
        curvature.CopyTo(program.Curvature, 0);
        foreach (var rows in cones)
        {
            program.AddCone();
            for (var column = 0; column <= cost.Length; column++)
            {
                program.Set(
                    column, rows[0][column], rows.Length > 1 ? rows[1][column] : 0, rows.Length > 1 ? rows[2][column] : 0);
            }
        }

        var solver = new ConeSolver(program);
        return (solver.Solve(Tight), solver);
    }

    private static Func<double, double, bool> Within(double tolerance) => (a, b) => Math.Abs(a - b) <= tolerance;
}

/// <summary>A fact that is skipped, visibly, where the system's Python lacks CVXOPT.</summary>
internal sealed class FactWithCvxoptAttribute : FactAttribute
{
    public const string Python = "/usr/bin/python3";

    public FactWithCvxoptAttribute() =>
        Skip = File.Exists(Python) && Tool.Run(Path.GetTempPath(), Python, "-c", "import cvxopt, numpy").ExitCode == 0
            ? null
            : $"Needs {Python} with cvxopt and numpy.";
}
