using AngleSharp.Dom;

namespace MarkdownBlazor.Import;

/// <summary>The main content of a page.</summary>
/// <param name="Content">The element that holds it.</param>
/// <param name="Originals">For elements of a copy of the page, the ones that they were copied from.</param>
/// <param name="Title">The title, without the site's name.</param>
/// <param name="Byline">The author, as the text names them.</param>
internal sealed record Article(
    IElement? Content, IReadOnlyDictionary<IElement, IElement>? Originals = null, string? Title = null, string? Byline = null)
{
    /// <summary>Whether the content was picked by its tag alone.</summary>
    public bool IsGuess => Originals is null;
}
