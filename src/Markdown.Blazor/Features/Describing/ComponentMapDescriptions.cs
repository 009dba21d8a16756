using System.Text;
using MarkdownBlazor.Features.Describing;

namespace MarkdownBlazor;

/// <summary>Tells a language model which components it may write.</summary>
/// <remarks>Element overrides, the fallback and whatever a document cannot set are left out.</remarks>
public static class ComponentMapDescriptions
{
    /// <summary>Describes the components in Markdown, with an example of each, for a system prompt.</summary>
    /// <returns>The text, which is empty if the map has no components.</returns>
    public static string ToPrompt(this ComponentMap components)
    {
        ArgumentNullException.ThrowIfNull(components);
        return PromptWriter.Write(components);
    }

    /// <summary>Also describes the shape of a view's data, never its values, and the fields and actions that an answer may use.</summary>
    /// <param name="components">The components.</param>
    /// <param name="data">As <see cref="MarkdownView.Data"/>. A dictionary's keys count as its shape.</param>
    /// <param name="actions">As <see cref="MarkdownView.Actions"/>.</param>
    public static string ToPrompt(this ComponentMap components, IReadOnlyDictionary<string, object?>? data, MarkdownActions? actions)
    {
        ArgumentNullException.ThrowIfNull(components);
        var prompt = new StringBuilder(PromptWriter.Write(components, actions ?? []));
        if (data is not null) DataPrompt.AppendData(prompt, data, components);
        if (actions is not null) DataPrompt.AppendActions(prompt, actions);
        return prompt.ToString();
    }

    /// <summary>
    /// Describes a call of any of the components as a JSON Schema (draft 2020-12), with one entry in <c>$defs</c> for each.
    /// </summary>
    public static string ToJsonSchema(this ComponentMap components)
    {
        ArgumentNullException.ThrowIfNull(components);
        return CallSchema.Write(components);
    }
}
