using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Includes;

/// <summary>Reads <c>::include{src=…}</c> and <c>::code{src=…}</c>. A registered component of either name wins.</summary>
internal static class IncludeDirectives
{
    public const string Include = "include";
    public const string Code = "code";

    /// <summary>Gives null for a directive that is something else.</summary>
    public static IncludeRequest? Read(DirectiveNode directive, PluginContext context)
    {
        var isCode = directive.Name.Equals(Code, StringComparison.OrdinalIgnoreCase);
        if (!isCode && !directive.Name.Equals(Include, StringComparison.OrdinalIgnoreCase)) return null;

        var source = directive.GetAttribute("src");
        var isInline = directive.Form == CallForm.Text && !isCode && source is not null;
        if (directive.Form != CallForm.Leaf && !isInline) return null;

        // An override of the code element is no component for this directive.
        if (context.Options.Components.Any(name => name != Code && name.Equals(directive.Name, StringComparison.OrdinalIgnoreCase)))
            return null;

        var address = WrittenAddress.Parse(source ?? "");
        return new(address.Path)
        {
            Part = PartOf(directive, address.Fragment, isCode),
            Code = isCode ? new(directive.GetAttribute("lang"), MetaOf(directive)) : null,
            IsInline = isInline,
        };
    }

    private static FilePart? PartOf(DirectiveNode directive, string? fragment, bool isCode)
    {
        if (directive.GetAttribute("lines") is { } lines) return new LineRanges(lines);
        if (directive.GetAttribute("region") is { } region) return new Region(region);
        if (string.IsNullOrEmpty(fragment)) return null;
        var name = Uri.UnescapeDataString(fragment);
        return isCode ? new Region(name) : new Section(name);
    }

    /// <summary>The other attributes, as they would follow a fence's language.</summary>
    private static string MetaOf(DirectiveNode directive)
    {
        var words = new List<string>();
        if (!directive.Children.IsEmpty) words.Add($"title=\"{directive.Children.GetText()}\"");
        foreach (var (name, value) in directive.Attributes)
        {
            if (name is "src" or "lang" or "lines" or "region") continue;
            if (name == "mark") words.Add($"{{{value}}}");
            else words.Add(value.Length == 0 ? name : $"{name}=\"{value}\"");
        }
        return string.Join(' ', words);
    }
}
