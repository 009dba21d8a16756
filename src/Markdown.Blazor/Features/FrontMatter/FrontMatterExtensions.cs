using System.Text.Json.Serialization.Metadata;
using MarkdownBlazor.Features.FrontMatter;

namespace MarkdownBlazor;

/// <summary>Reads front matter as the app's own type, through a generated JSON context.</summary>
public static class FrontMatterExtensions
{
    /// <summary>
    /// Reads the front matter as a <typeparamref name="T"/>. Keys ignore case, hyphens and underscores. A string gets the text as
    /// it was typed. A value that does not fit its property is left out, and the result is the default value only if a required one is
    /// then missing.
    /// </summary>
    /// <param name="tree">The document.</param>
    /// <param name="typeInfo">The type's entry in a <c>JsonSerializerContext</c>.</param>
    public static T? GetFrontMatter<T>(this MarkdownTree tree, JsonTypeInfo<T> typeInfo) => tree.GetFrontMatter(typeInfo, out _);

    /// <inheritdoc cref="GetFrontMatter{T}(MarkdownTree, JsonTypeInfo{T})" />
    /// <param name="tree">The document.</param>
    /// <param name="typeInfo">The type's entry in a <c>JsonSerializerContext</c>.</param>
    /// <param name="diagnostics">The values that do not fit, and the required ones that are missing.</param>
    public static T? GetFrontMatter<T>(this MarkdownTree tree, JsonTypeInfo<T> typeInfo, out IReadOnlyList<MarkdownDiagnostic> diagnostics)
    {
        ArgumentNullException.ThrowIfNull(tree);
        ArgumentNullException.ThrowIfNull(typeInfo);
        var problems = new List<MarkdownDiagnostic>();
        diagnostics = problems;
        return FrontMatterBinder.Bind(tree, typeInfo, problems);
    }
}
