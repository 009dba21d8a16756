namespace MarkdownBlazor.Binding;

/// <summary>Where a label or a caption goes, and in what form.</summary>
internal sealed record ContentTarget(string? Parameter, ContentFormat Format);
