namespace MarkdownBlazor;

/// <summary>The <see cref="ElementNode.Info"/> of an admonition.</summary>
/// <param name="Type">The type in lower case, after aliases: <c>note</c>, <c>warning</c>, <c>details</c>…</param>
/// <param name="HasOwnTitle">Whether the author wrote the title.</param>
public sealed record AdmonitionInfo(string Type, bool HasOwnTitle) : NodeInfo;
