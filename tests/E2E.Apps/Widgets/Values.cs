using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;

namespace Widgets;

public enum Size { Small, ExtraLarge }

public sealed record Point(int X, int Y);

public sealed record Post(string Title, DateOnly Published, string[] Tags)
{
    public int Order { get; init; } = 100;

    public string Slug { get; init; } = Title.ToLowerInvariant();

    public string? Version { get; init; }
}

/// <summary>No code calls its parser, so only Markdown.Blazor can keep the trimmer from removing it.</summary>
public sealed record Ratio(string Left, string Right) : IParsable<Ratio>
{
    static Ratio IParsable<Ratio>.Parse(string text, IFormatProvider? provider) => Read(text) ?? throw new FormatException();

    static bool IParsable<Ratio>.TryParse(string? text, IFormatProvider? provider, [MaybeNullWhen(false)] out Ratio result) =>
        (result = Read(text)) is not null;

    private static Ratio? Read(string? text) => text?.Split(':') is [var left, var right] ? new(left, right) : null;
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(Point)), JsonSerializable(typeof(Post))]
public sealed partial class WidgetJson : JsonSerializerContext;
