using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;

namespace MarkdownBlazor.Site.Dialects.Templates;

/// <summary>One <c>{% name arguments %}</c>.</summary>
/// <param name="Typed">Its whole text.</param>
/// <param name="Body">What stands between its marks.</param>
internal sealed partial record TemplateTag(string Typed, string Body)
{
    public const int Longest = 4_000;

    /// <summary>It is empty for a variable, a function or a list of attributes.</summary>
    public string Name { get; } = NamePattern().Match(Body).Value;

    public string Arguments => Body[Name.Length..].TrimEnd('/').Trim();

    /// <summary>The name of the tag that it closes, or null.</summary>
    public string? Closes => Body switch
    {
        ['/', .. var name] => name.Trim(),
        ['e', 'n', 'd', _, ..] when Body == Name => Body[3..],
        _ => null,
    };

    /// <summary>Liquid's and Jinja's tags do not say that they have no content, so their names must.</summary>
    public bool HasContent => Name.Length > 0
        && Closes is null
        && !Body.EndsWith('/')
        && Name is not ("else" or "elif" or "elsif" or "include" or "include-markdown" or "partial" or "embed" or "file")
        && Name is not ("set" or "assign" or "import" or "from" or "extends");

    /// <summary>Reads the tag that starts the text, if there is one.</summary>
    public static TemplateTag? Read(ReadOnlySpan<char> text)
    {
        if (!text.StartsWith("{%")) return null;

        text = text[..Math.Min(text.Length, Longest)];
        for (var at = 2; at < text.Length && !text[at..].StartsWith("{%");)
        {
            if (text[at..].StartsWith("%}")) return new(text[..(at + 2)].ToString(), text[2..at].Trim('-').Trim().ToString());

            at += Math.Max(1, text[at] == '"' ? Script.MeasureString(text[at..]) : 0);
        }
        return null;
    }

    /// <summary>Finds the tag that closes this one in the text after it.</summary>
    public (int Start, int End)? FindCloser(ReadOnlySpan<char> text)
    {
        var depth = 1;
        for (var at = 0; text[at..].IndexOf("{%") is >= 0 and var distance;)
        {
            var start = at + distance;
            var tag = Read(text[start..]);
            at = start + (tag?.Typed.Length ?? 2);
            if (tag?.Closes == Name) depth--;
            else if (tag?.Name == Name && tag.HasContent) depth++;
            if (depth == 0) return (start, at);
        }
        return null;
    }

    [GeneratedRegex(@"^[A-Za-z][\w-]*(?=[\s/]|$)")]
    private static partial Regex NamePattern();
}
