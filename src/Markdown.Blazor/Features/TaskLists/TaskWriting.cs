using MarkdownBlazor.Writing.Markdown;
using MarkdownBlazor.Writing.Markdown.Escaping;

namespace MarkdownBlazor.Features.TaskLists;

/// <summary>Writes an item's check box back.</summary>
internal static class TaskWriting
{
    public static void Configure(WritingRules rules)
    {
        rules.ItemMark = MarkOf;
        rules.Escapes.Add(Escape);
    }

    private static string? MarkOf(ElementNode element)
    {
        var isBox = element is { Name: "input", Construct: Construct.Task or Construct.None }
            && "checkbox".Equals(element.GetAttribute("type"), StringComparison.OrdinalIgnoreCase);
        if (!isBox || !element.Attributes.Except("type", "checked", "disabled").IsEmpty) return null;
        return element.GetAttribute("checked") is null ? "[ ]" : "[x]";
    }

    private static void Escape(TextEscaper text)
    {
        if (text.Place.StartsItem && text.Text is ['[', ' ' or 'x' or 'X', ']', ..] && char.IsWhiteSpace(text[3])) text.Escape(0);
    }
}
