using System.Text;
using System.Text.Json.Serialization;
using MarkdownBlazor.Binding;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.Describing;

/// <summary>Describes components in words and examples.</summary>
internal static class PromptWriter
{
    private const string Introduction =
        "You can use the components below in your Markdown. Write each in the form of its example, outside code blocks. " +
        "Use no other components and only the attributes that are listed. Put attribute values in quotes.\n";

    /// <param name="components">The components.</param>
    /// <param name="actions">The view's actions, or null to say nothing of those or of bound fields.</param>
    public static string Write(ComponentMap components, MarkdownActions? actions = null)
    {
        if (!components.Calls.Any()) return "";
        var (prompt, processor) = (new StringBuilder(Introduction), MarkdownProcessor.Default.ForView(components, isInline: false));
        foreach (var registration in components.Calls)
        {
            var component = new ComponentDescription(registration, components.JsonContext);
            AppendParts(prompt, component, components.JsonContext);
            if (actions is not null) DataPrompt.AppendWires(prompt, registration, hasActions: actions.Any());
            AppendExample(prompt, component, components.JsonContext, processor);
        }
        return prompt.ToString();
    }

    private static void AppendParts(StringBuilder prompt, ComponentDescription component, JsonSerializerContext? json)
    {
        prompt.Append("\n## ").Append(component.Name).Append("\n\n");
        if (component.Summary is { } summary) prompt.Append(OneLine(summary)).Append("\n\n");

        if (component.RequiredForm is { } form) prompt.Append("- ").Append(FormRule(form)).Append('\n');
        if (component.Label is { } label) AppendPart(prompt, "Label in square brackets", label, "one line of Markdown");
        foreach (var attribute in component.Attributes)
            AppendPart(prompt, $"Attribute `{attribute.Name}`", attribute, ValuesOf(attribute, json));
        foreach (var fragment in component.Fragments) AppendPart(prompt, $"Section `{fragment.Name}`", fragment, "Markdown");
        if (component.Children is { } children)
            AppendPart(prompt, "Content", children, component.HoldsBlocks ? "Markdown" : "one line of Markdown, in square brackets");
        else prompt.Append("- It has no content.\n");
    }

    private static void AppendExample(
        StringBuilder prompt, ComponentDescription component, JsonSerializerContext? json, MarkdownProcessor processor)
    {
        var example = MarkdownWriter.Write([CallExample.For(component, json, out var isValid)], processor);
        prompt.Append(isValid ? "\nExample:" : "\nExample, with values still to be chosen:")
            .Append("\n\n```md\n")
            .Append(example)
            .Append("```\n");
    }

    private static void AppendPart(StringBuilder prompt, string title, PartDescription part, string values)
    {
        prompt.Append("- ").Append(title).Append(part.IsRequired ? " (required): " : ": ").Append(values).Append('.');
        if (part.Summary is { } summary) prompt.Append(' ').Append(OneLine(summary));
        prompt.Append('\n');
    }

    private static string ValuesOf(PartDescription attribute, JsonSerializerContext? json) => attribute.Typed switch
    {
        null => attribute.IsAddress ? "an address" : "text",
        var parameter when parameter.IsJson =>
            $"JSON that fits the schema `{ValueSchema.Of(attribute, json, "#").ToJsonString()}`",
        var parameter when parameter.Type.IsDefined(typeof(FlagsAttribute), inherit: false) =>
            $"any of {string.Join(", ", Enum.GetNames(parameter.Type))}, with commas between them",
        var parameter => ValueConverter.Expected(parameter, json),
    };

    private static string FormRule(CallForm form) => form switch
    {
        CallForm.Text => "It goes in running text, after one colon.",
        CallForm.Leaf => "It stands alone on a line, after two colons.",
        CallForm.Container => "It opens and closes with a line of colons.",
        CallForm.Shortcode => "It is written as a shortcode.",
        _ => "It is written as a tag.",
    };

    private static string OneLine(string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
