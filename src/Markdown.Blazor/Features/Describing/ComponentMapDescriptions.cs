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

    /// <summary>
    /// Describes a call of any of the components as a JSON Schema (draft 2020-12), with one entry in <c>$defs</c> for each.
    /// </summary>
    public static string ToJsonSchema(this ComponentMap components)
    {
        ArgumentNullException.ThrowIfNull(components);
        return CallSchema.Write(components);
    }
}
