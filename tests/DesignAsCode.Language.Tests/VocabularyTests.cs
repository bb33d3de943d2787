using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using DesignAsCode.Language.Binding;
using DesignAsCode.Language.Syntax;

namespace DesignAsCode.Language.Tests;

/// <summary>Keeps the editors' grammar and the reference page in step with the words that the reader knows.</summary>
public class VocabularyTests
{
    private static readonly BlockShape[] Shapes =
    [
        BlockShape.Converter, BlockShape.Plant, BlockShape.Armax, BlockShape.Controller, BlockShape.Scenario, BlockShape.Target,
        .. BlockShape.Controller.Blocks, .. BlockShape.Scenario.Blocks,
    ];

    private static readonly Dictionary<string, string[]> WordsByScope = new()
    {
        ["storage.type.ctl"] = [.. Keywords.Declarations, "let", "weight"],
        ["support.type.ctl"] = [.. ConverterBinder.Topologies, PlantBinder.Armax, .. MethodBinder.Kinds],
        ["keyword.control.ctl"] = ["import", .. Keywords.Inner, "for", "on", "over", "by", "in"],
        ["storage.type.block.ctl"] = [.. Shapes.SelectMany(shape => shape.Blocks).Select(block => block.Name)],
        ["support.function.ctl"] = Functions.Names,
        ["support.variable.figure.ctl"] = RequirementBinder.Figures[1..],
        ["variable.language.ctl"] = ["s", "pi", .. Scope.Signals],
        ["constant.language.ctl"] =
            [.. ConverterBinder.Rectifiers, .. ScenarioBinder.Models, .. ScenarioBinder.Starts, .. NetworkBinder.Series],
    };

    public static TheoryData<string> Scopes => [.. WordsByScope.Keys];

    [Theory]
    [MemberData(nameof(Scopes))]
    public void The_grammar_colours_exactly_the_words_of_the_language(string scope) =>
        Assert.Equal(
            WordsByScope[scope].Order(),
            Regex.Match(PatternOf(scope), @"\((\w+(?:\|\w+)+)\)").Groups[1].Value.Split('|').Order());

    [Fact]
    public void The_grammar_colours_every_unit()
    {
        var units = Units.Prefixed.SelectMany(unit => "pnuµmkMG".Select(prefix => prefix + unit).Append(unit))
            .Concat(Units.Unprefixed);

        Assert.All(
            units.Concat(["mΩ", "°"]),
            unit => Assert.Equal(unit, Regex.Match($"x = 1.5e-3 {unit};", PatternOf("keyword.other.unit.ctl")).Groups[2].Value));
    }

    [Fact]
    public void The_reference_page_has_every_word_in_code_type()
    {
        var page = File.ReadAllText(Repository.PathOf("docs/language.md"));
        var shown = Regex.Matches(page, "`[^`\n]+`").SelectMany(code => Regex.Split(code.Value, @"\W+"));

        Assert.Empty(
            WordsByScope.Values.SelectMany(words => words).Concat(Shapes.SelectMany(shape => shape.Fields)).Except(shown));
    }

    private static string PatternOf(string scope) =>
        JsonNode.Parse(File.ReadAllText(Repository.PathOf("editors/vscode/syntaxes/ctl.tmLanguage.json")))!["patterns"]!.AsArray()
            .Single(rule => rule!.ToJsonString().Contains($"\"{scope}\""))!["match"]!.GetValue<string>();
}
