using System.Buffers;

namespace MarkdownBlazor.Security;

/// <summary>Keeps the CSS declarations that load nothing, and neither move an element nor paint far from it.</summary>
internal sealed class StylePolicy(SecurityOptions options)
{
    private static readonly HashSet<string> Functions =
        AllowLists.Build(
            "rgb rgba hsl hsla hwb lab lch oklab oklch color-mix light-dark calc min max clamp var repeat minmax linear-gradient "
            + "radial-gradient conic-gradient");

    // Escapes, comments and nested rules could hide a function from this reader.
    private static readonly SearchValues<char> Disguises = SearchValues.Create("\\{}<>@:&");

    private readonly HashSet<string> _properties = AllowLists.Build(AllowLists.Styles, options.AllowedStyles);

    /// <param name="style">The value of a style attribute.</param>
    /// <param name="refused">The first declaration that was dropped.</param>
    public string Filter(string style, out string? refused)
    {
        refused = null;
        var kept = new List<string>();
        foreach (var declaration in style.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            if (declaration.Split(':', 2, StringSplitOptions.TrimEntries) is [var name, var value]
                && IsAllowed(name.ToLowerInvariant(), value))
            {
                kept.Add(declaration);
            }
            else refused ??= declaration;
        }
        return refused is null ? style : string.Join("; ", kept);
    }

    private bool IsAllowed(string property, string value)
    {
        if (!_properties.Contains(property) || value.AsSpan().ContainsAny(Disguises) || value.Contains("/*", StringComparison.Ordinal))
            return false;

        // A negative margin is positioning by other means.
        if ((property.StartsWith("margin", StringComparison.Ordinal) || property == "text-indent") && value.AsSpan().ContainsAny('-', '('))
            return false;
        if (!StyleReach.StaysNear(property, value)) return false;
        for (var open = value.IndexOf('('); open >= 0; open = value.IndexOf('(', open + 1))
        {
            var start = open;
            while (start > 0 && (char.IsLetterOrDigit(value[start - 1]) || value[start - 1] is '-' or '_')) start--;
            if (start < open && !Functions.Contains(value[start..open].ToLowerInvariant())) return false;

            // A bracket without a name groups part of a sum. After anything else, as in "url (", a lenient reader could see a call.
            if (start == open && value.AsSpan(0, open).TrimEnd() is not [.., '(' or ',' or '+' or '-' or '*' or '/']) return false;
        }
        return true;
    }
}
