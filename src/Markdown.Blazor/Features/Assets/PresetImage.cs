using System.Globalization;
using MarkdownBlazor.Security;
using MarkdownBlazor.Tree;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace MarkdownBlazor.Features.Assets;

/// <summary>The image of both presets: an <c>img</c>, inside a <c>picture</c> when there are other formats or a dark variant.</summary>
internal sealed class PresetImage : ComponentBase
{
    [Parameter, EditorRequired] public string? Src { get; set; }

    [Parameter] public string? Alt { get; set; }

    [Parameter] public string? SrcDark { get; set; }

    [Parameter] public string? Sizes { get; set; }

    /// <summary>Of a type that no text converts to, so that only the preset sets it.</summary>
    [Parameter] public VariantSet? Variants { get; set; }

    [Parameter(CaptureUnmatchedValues = true)] public IReadOnlyDictionary<string, object>? Attributes { get; set; }

    /// <summary>An image with a width is shown no wider than that.</summary>
    private string? EffectiveSizes => Sizes ?? (Variants is not { HasWidths: true } || Variants is { SrcSet: "", Sources: [] } ? null
        : int.TryParse(Attributes?.GetValueOrDefault("width") as string, NumberStyles.None, CultureInfo.InvariantCulture, out var width)
            ? string.Create(CultureInfo.InvariantCulture, $"(min-width: {width}px) {width}px, 100vw")
            : "100vw");

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (SrcDark is null && Variants is not { Sources: [_, ..] })
        {
            builder.AddContent(0, BuildImage);
            return;
        }

        builder.OpenElement(1, "picture");

        // A browser takes the first source that fits.
        if (SrcDark is not null)
        {
            builder.OpenElement(2, "source");
            builder.AddAttribute(3, "media", "(prefers-color-scheme: dark)");
            builder.AddAttribute(4, "srcset", SrcSet.AsOneCandidate(SrcDark));
            builder.CloseElement();
        }

        foreach (var source in Variants?.Sources ?? [])
        {
            builder.OpenElement(5, "source");
            builder.AddAttribute(6, "type", source.MediaType);
            builder.AddAttribute(7, "srcset", source.SrcSet);
            builder.AddAttribute(8, "sizes", EffectiveSizes);
            builder.CloseElement();
        }

        builder.AddContent(9, BuildImage);
        builder.CloseElement();
    }

    // Some browsers start the request as soon as they have an address, so the hints come first.
    private void BuildImage(RenderTreeBuilder builder)
    {
        builder.OpenElement(0, "img");
        builder.AddAttribute(1, StyleMarks.Own, "");
        builder.AddAttribute(1, "loading", "lazy");
        builder.AddAttribute(2, "decoding", "async");
        builder.AddAttribute(3, "sizes", EffectiveSizes);
        builder.AddAttribute(4, "srcset", Variants is { SrcSet.Length: > 0 } ? Variants.SrcSet : null);
        builder.AddMultipleAttributes(5, Attributes);
        builder.AddAttribute(6, "src", Src);
        builder.AddAttribute(7, "alt", Alt);
        builder.CloseElement();
    }

    internal sealed record Source(string MediaType, string SrcSet);

    internal sealed record VariantSet(ImmutableArray<Source> Sources, string SrcSet, bool HasWidths);
}
