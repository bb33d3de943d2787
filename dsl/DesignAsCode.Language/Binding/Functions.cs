using DesignAsCode.Language.Designs;
using DesignAsCode.Language.Diagnostics;
using DesignAsCode.Language.Syntax;
using DesignAsCode.Language.Text;
using DesignAsCode.Language.Values;

namespace DesignAsCode.Language.Binding;

/// <summary>The built-in functions.</summary>
internal static class Functions
{
    public static readonly string[] Names = ["delay", "sqrt", "measured", "fit", "minimum_phase", "tustin", "peak", "record"];

    public static Value? Evaluate(CallSyntax call, Scope scope)
    {
        switch (call.Function.Text)
        {
            case "delay":
                return Match(call, scope, "delay(150 us)", 1) is [{ } time]
                    && scope.Number(time, Measure.NotNegative("s"), "A delay") is { } seconds
                    ? new Transfer(new Expression.Delay(seconds, call.Location)) { KnowsTime = true, KnowsElectrical = true }
                    : null;
            case "sqrt":
                return Match(call, scope, "sqrt(L * C)", 1) is [{ } square] && scope.Evaluate(square) is { } operand
                    ? Arithmetic.Power(operand, 0.5, call)
                    : null;
            case "measured":
                return DataFile(call, scope) is { } file ? new Transfer(new Expression.Measured(file, call.Location)) : null;
            case "fit":
                return Fit(call, scope);
            case "minimum_phase":
                return Match(call, scope, "minimum_phase(Plant.G)", 1) is [{ } argument]
                    && Response(argument, call, scope) is { } response
                    ? response.Inside(new Expression.MinimumPhase(response.Expression, call.Location), call)
                    : null;
            case "tustin":
                return Match(call, scope, "tustin(Controller.K, 200 kHz)", 2) is [{ } compensator, { } rate]
                    && (Response(compensator, call, scope), scope.Number(rate, Measure.Rate, "The sample rate"))
                        is ({ } inner, { } hertz)
                    ? inner.Inside(new Expression.Tustin(inner.Expression, hertz, call.Location), call)
                    : null;
            case "peak":
                return ValueDiagnostics.NoValue(
                    call, "a figure", "A peak stands alone after 'minimize', 'require' or 'prefer'; put any factor inside it.");
            case "record":
                return ValueDiagnostics.NoValue(
                    call, "a time record", "Identify it: plant Name : armax { source = record(...) }");
            default:
                return NameDiagnostics.Unknown(call.Function, "function", AdviceOn(call.Function.Text, scope));
        }
    }

    /// <summary>The positional arguments, and after them each named one or null. Null if the call has another form.</summary>
    public static ExpressionSyntax?[]? Match(CallSyntax call, Scope scope, string form, int positional, params string[] names)
    {
        var arguments = new ExpressionSyntax?[positional + names.Length];
        for (var i = 0; i < call.Arguments.Count; i++)
        {
            var argument = call.Arguments[i];
            var slot = argument.Name is null ? (i < positional ? i : -1)
                : Array.IndexOf(names, argument.Name.Text) is >= 0 and var index ? positional + index : -1;
            if (slot < 0 || arguments[slot] is not null)
            {
                scope.Report(ValueDiagnostics.BadArgument(
                    argument, $"{call.Function.Text} cannot take {argument.Quoted} here.", form));
                return null;
            }

            arguments[slot] = argument.Value;
        }

        if (arguments[positional - 1] is null || arguments[0] is null)
        {
            scope.Report(ValueDiagnostics.BadArgument(call, $"{call.Quoted} lacks an argument.", form));
            return null;
        }

        return arguments;
    }

    /// <summary>
    /// The arguments of <c>measured</c> or <c>record</c>. Which names they may have is up to the reader of the file.
    /// </summary>
    public static DataFile? DataFile(CallSyntax call, Scope scope)
    {
        var form = $"{call.Function.Text}(\"file.csv\", name = value, ...)";
        if (call.Arguments is not [{ Name: null, Value: StringSyntax { Token: var path } }, ..])
        {
            scope.Report(ValueDiagnostics.BadArgument(
                call, $"{call.Quoted} does not begin with a file name in double quotes.", form));
            return null;
        }

        List<Argument> arguments = [];
        Dictionary<string, Token> seen = [];
        foreach (var argument in call.Arguments.Skip(1))
        {
            if (argument.Name is not { } name)
            {
                scope.Report(ValueDiagnostics.BadArgument(argument, $"The argument {argument.Quoted} needs a name.", form));
            }
            else if (!seen.TryAdd(name.Text, name))
            {
                scope.Report(DeclarationDiagnostics.Twice(name, seen[name.Text]));
            }
            else if (DataArgument(name, argument.Value, scope) is { } bound)
            {
                arguments.Add(bound);
            }
        }

        return DesignFiles.Resolve(path, scope.Binder.Diagnostics) is { } fullPath && arguments.Count == call.Arguments.Count - 1
            ? new DataFile(fullPath, path.Contents, path.Location, arguments)
            : null;
    }

    private static Argument? DataArgument(Token name, ExpressionSyntax value, Scope scope)
    {
        var argument = new Argument(name.Text, name.Location, ArgumentKind.Word, value.Text, value.Location);
        var word = value.Text.Replace(" ", "", StringComparison.Ordinal);
        if (value is StringSyntax quoted)
        {
            return argument with { Kind = ArgumentKind.Quoted, Text = quoted.Token.Contents };
        }

        if ((value is NameSyntax && scope.Find(word)?.Syntax is not LetSyntax) || Units.Find(word) is not null)
        {
            return argument with { Text = word };
        }

        var operand = scope.Evaluate(value);
        if (operand?.Value is Quantity { Unit: { } unit } quantity)
        {
            unit = unit == "Hz" && quantity is { IsAngular: true, Turns: 0 } ? "rad/s" : unit;
            return argument with { Kind = ArgumentKind.Number, Number = quantity.Number, Unit = unit };
        }

        if (operand is not null)
        {
            scope.Report(ValueDiagnostics.Wrong(
                operand, name.Text, "a string, a word or a number", "Put a column's name in double quotes."));
        }

        return null;
    }

    private static Value? Fit(CallSyntax call, Scope scope)
    {
        if (Match(call, scope, "fit(Plant.G, order = 3)", 1, "order") is not [{ } argument, var written])
        {
            return null;
        }

        var order = written is null ? null : scope.Number(written, Measure.Whole(1, Limits.FreeOrder), "order");
        return Response(argument, call, scope) is { } response && (written is null || order is not null)
            ? response.Inside(new Expression.Fit(response.Expression, (int?)order, call.Location), call)
            : null;
    }

    private static Transfer? Response(ExpressionSyntax argument, CallSyntax call, Scope scope) =>
        scope.Response(scope.Evaluate(argument), $"The argument of {call.Function.Text}");

    private static string AdviceOn(string unknown, Scope scope) => unknown switch
    {
        _ when Scope.Signals.Contains(unknown) || Scope.IsBuiltIn(unknown) || scope.Find(unknown) is not null =>
            $"To multiply, write '{unknown} * (...)'. A transfer function is named without '(s)'.",
        "exp" => "Write a pure delay as delay(150 us).",
        "tf" or "zpk" => "Write the formula in s, such as (s + 10) / (s^2 + 20*s + 1e4).",
        "max" or "abs" or "norm" or "hinfnorm" => "The largest magnitude over frequency is peak(...).",
        _ => Spelling.DidYouMean(unknown, Names) ?? $"The functions are {Spelling.List(Names, "and")}.",
    };
}
