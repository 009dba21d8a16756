namespace MarkdownBlazor;

/// <summary>A version of an image whose address a preset asks for.</summary>
/// <param name="Original">The image's address as written.</param>
/// <param name="Width">The width in pixels, or null for the original's.</param>
/// <param name="Format">The format, such as <c>webp</c>, or null for the original's.</param>
public readonly record struct ImageVariant(string Original, int? Width, string? Format);
