namespace MarkdownBlazor.Binding;

/// <summary>An attribute that is resolved as an asset.</summary>
internal sealed record AssetRule(string Attribute, string? Into, Func<Asset, IReadOnlyDictionary<string, object?>?>? Derive);
