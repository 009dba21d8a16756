namespace MarkdownBlazor;

/// <summary>An address in a document, as <see cref="SecurityOptions.RewriteUrl"/> sees it.</summary>
/// <param name="Url">The address, before a view's <c>BaseUrl</c> is applied.</param>
/// <param name="Kind">What it is used for.</param>
/// <param name="Owner">The name of the element or component that holds it.</param>
public readonly record struct UrlContext(string Url, UrlKind Kind, string Owner);
