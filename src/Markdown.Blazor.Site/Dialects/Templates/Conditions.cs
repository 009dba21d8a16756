using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;

namespace MarkdownBlazor.Site.Dialects.Templates;

/// <summary>Writes the tests of Markdoc and Jinja as ours. What it does not know stays as typed, so that the test cannot be read.</summary>
internal static partial class Conditions
{
    private const int Deepest = 16;

    public static string Translate(string test, int depth = 0)
    {
        test = test.Trim();
        var call = Call().Match(test);
        var isOneCall = call.Success && Script.Measure(test.AsSpan(call.Length - 1)) == test.Length - call.Length + 1;
        if (!isOneCall || depth == Deepest) return Token().Replace(test, token => TranslateToken(token.Value));

        var arguments = Split(test[call.Length..^1]).ConvertAll(argument => Translate(argument, depth + 1));
        return (call.Text("name"), arguments) switch
        {
            ("not", [var only]) => $"(not {only})",
            ("equals", [var left, var right]) => $"({left} == {right})",
            ("and" or "or", [_, ..]) => $"({string.Join($" {call.Text("name")} ", arguments)})",
            _ => test,
        };
    }

    private static string TranslateToken(string token) => token switch
    {
        "and" or "or" or "not" or "true" or "false" or "null" => token,
        "True" or "False" => token.ToLowerInvariant(),
        "None" or "none" or "nil" => "null",
        _ => Variables.PathOf(token) is { } path ? '$' + path : token,
    };

    private static List<string> Split(string arguments)
    {
        var parts = new List<string>();
        var start = 0;
        for (var at = 0; at < arguments.Length;)
        {
            if (arguments[at] == ',')
            {
                parts.Add(arguments[start..at]);
                start = at + 1;
            }

            var rest = arguments.AsSpan(at);
            at += Math.Max(1, rest[0] is '(' or '[' or '{' ? Script.Measure(rest) : Script.MeasureString(rest));
        }
        parts.Add(arguments[start..]);
        return parts;
    }

    [GeneratedRegex(@"^(?<name>not|equals|and|or)\(")]
    private static partial Regex Call();

    [GeneratedRegex(@"""(?:[^""\\]|\\.)*""|'[^']*'|[$\w](?:[\w.-]|\[[^\]\[]*\])*")]
    private static partial Regex Token();
}
