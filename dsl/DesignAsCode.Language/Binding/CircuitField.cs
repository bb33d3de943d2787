using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Text;
using DesignAsCode.Language.Values;

namespace DesignAsCode.Language.Binding;

/// <summary>A number that a converter states, a corner varies or an event sets.</summary>
internal sealed record CircuitField(string Name, Parameter Parameter, Measure Measure, bool IsPerPhase = false)
{
    public static readonly CircuitField[] All =
    [
        new("vin", Parameter.Vin, Measure.Positive("V")),
        new("vout", Parameter.Vout, Measure.Positive("V")),
        new("load", Parameter.Load, Measure.Positive("ohm")),
        new("inductance", Parameter.Inductance, Measure.Positive("H"), IsPerPhase: true),
        new("inductor_resistance", Parameter.InductorResistance, Measure.NotNegative("ohm"), IsPerPhase: true),
        new("switch_resistance", Parameter.SwitchResistance, Measure.NotNegative("ohm"), IsPerPhase: true),
        new("capacitance", Parameter.Capacitance, Measure.Positive("F")),
        new("capacitor_esr", Parameter.CapacitorEsr, Measure.NotNegative("ohm")),
        new("switching_frequency", Parameter.SwitchingFrequency, Measure.Rate),
        new("diode_drop", Parameter.DiodeDrop, Measure.NotNegative("V")),
        new("turns_ratio", Parameter.TurnsRatio, Measure.Positive("")),
    ];

    public static readonly string[] Names = Array.ConvertAll(All, item => item.Name);

    public static readonly CircuitField Reference = new("reference", Parameter.Reference, Measure.Positive("V"));

    public static readonly CircuitField Duty = new("duty", Parameter.Duty, Measure.Fraction);

    public static CircuitField? Named(string name) => Array.Find(All, item => item.Name == name);

    public static bool AreEqual(IReadOnlyList<double> values)
    {
        for (var i = 1; i < values.Count; i++)
        {
            if (values[i] != values[0])
            {
                return false;
            }
        }

        return true;
    }

    public string UnitFor(LoadKind kind) =>
        Parameter != Parameter.Load || kind == LoadKind.Resistance ? Measure.Unit : kind == LoadKind.Current ? "A" : "W";

    /// <summary>Why a circuit has no use for this field, or null if it has.</summary>
    public Diagnostic? Misfit(Node statement, Topology topology, Rectifier rectifier) => Parameter switch
    {
        Parameter.TurnsRatio when topology != Topology.Flyback =>
            DeclarationDiagnostics.NoEffect(statement, "has no effect, since only a flyback has a transformer"),
        Parameter.DiodeDrop when rectifier == Rectifier.Synchronous =>
            DeclarationDiagnostics.NoEffect(statement, "has no effect on a synchronous rectifier"),
        _ => null,
    };

    /// <param name="phases">Null if that is not known.</param>
    public Setting? Bind(Operand? operand, int? phases, Scope scope)
    {
        if (operand is null)
        {
            return null;
        }

        if (Parameter == Parameter.Load)
        {
            return BindLoad(operand, scope);
        }

        var items = IsPerPhase && operand.Value is ListValue list ? list.Items : [operand];
        if (operand.Value is ListValue && IsPerPhase && phases is { } count && items.Count != count)
        {
            scope.Report(DeclarationDiagnostics.WrongPhaseCount(operand.Node, Name, items.Count, count));
            return null;
        }

        var (values, isSound) = (new double[items.Count], true);
        for (var i = 0; i < values.Length; i++)
        {
            var value = scope.Number(items[i], Measure, Name);
            (values[i], isSound) = (value ?? 0, isSound && value is not null);
        }

        return isSound ? Setting(values, LoadKind.Resistance) : null;
    }

    public Setting Setting(IReadOnlyList<double> values, LoadKind kind)
    {
        var shown = new string[AreEqual(values) ? 1 : values.Count];
        for (var i = 0; i < shown.Length; i++)
        {
            shown[i] = Engineering.Format(values[i], UnitFor(kind), digits: 6);
        }

        return new Setting(
            Parameter, values, shown.Length == 1 ? $"{Name} = {shown[0]}" : $"{Name} = [{string.Join(", ", shown)}]", kind);
    }

    /// <summary>
    /// The unit says what kind of load it is. No current or power at all is a load; no resistance is a short circuit.
    /// </summary>
    private Setting? BindLoad(Operand operand, Scope scope)
    {
        if (operand.Value is not Quantity { Unit: "ohm" or "A" or "W" } load)
        {
            scope.Report(ValueDiagnostics.NeedsOneOf(operand, Name, "ohm", "A", "W"));
            return null;
        }

        var kind = load.Unit == "ohm" ? LoadKind.Resistance : load.Unit == "A" ? LoadKind.Current : LoadKind.Power;
        var measure = kind == LoadKind.Resistance ? Measure : Measure.NotNegative(load.Unit);
        return scope.Number(operand, measure, Name) is { } value ? Setting(new[] { value }, kind) : null;
    }
}
