using MarkdownBlazor.Features.Assets;

namespace MarkdownBlazor;

/// <summary>Ready-made uses of <see cref="ComponentOptions.Asset"/>. They write addresses: the app supplies the files.</summary>
public static class AssetPresets
{
    /// <summary>Derives the address of an image's version for dark themes. A value that the author gives wins.</summary>
    /// <param name="options">The registration of a component, or of one of the other two presets.</param>
    /// <param name="address">
    /// Maps the address as written to the dark one, or to null if there is none. The default adds <c>?dark=true&amp;tldr</c> to
    /// <c>.tldr</c> files.
    /// </param>
    /// <param name="attribute">The attribute that holds the image's address. It is resolved in place.</param>
    /// <param name="into">The parameter for the dark address.</param>
    public static ComponentOptions DarkVariant(
        this ComponentOptions options, Func<string, string?>? address = null, string attribute = "src", string into = "SrcDark")
    {
        ArgumentNullException.ThrowIfNull(options);
        address ??= VariantAddresses.TldrawDark;
        return options.Asset(into, into).Asset(attribute, derive: asset =>
            asset.Attributes.ContainsKey(into) || address(asset.Original) is not { } dark
                ? null
                : new Dictionary<string, object?> { [into] = asset.Resolve(dark) });
    }

    /// <summary>Renders images as an <c>img</c> that loads lazily and offers several widths.</summary>
    /// <param name="components">The map to add to.</param>
    /// <param name="widths">The widths in pixels in which the images exist.</param>
    /// <param name="address">
    /// Gives a variant's address, or null if it does not exist. The default turns the app's own <c>a.jpg</c> into <c>a-480w.jpg</c>.
    /// </param>
    /// <param name="name">The element to override, or a name for directives and tags.</param>
    /// <param name="configure">Adds to the registration, such as a caption or a <see cref="DarkVariant"/>.</param>
    public static ComponentMap AddResponsiveImage(
        this ComponentMap components,
        IEnumerable<int> widths,
        Func<ImageVariant, string?>? address = null,
        string name = "img",
        Action<ComponentOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(widths);
        return AddPicture(components, [], widths, address, name, configure);
    }

    /// <summary>Renders images as a <c>picture</c> that loads lazily and offers several formats.</summary>
    /// <param name="components">The map to add to.</param>
    /// <param name="formats">The formats in which the images exist, the preferred one first: <c>["avif", "webp"]</c>.</param>
    /// <param name="widths">The widths in pixels in which each format exists. The default is the original's width alone.</param>
    /// <param name="address">
    /// Gives a variant's address, or null if it does not exist. The default turns the app's own <c>a.jpg</c> into <c>a.avif</c> or
    /// <c>a-480w.avif</c>.
    /// </param>
    /// <param name="name">The element to override, or a name for directives and tags.</param>
    /// <param name="configure">Adds to the registration, such as a caption or a <see cref="DarkVariant"/>.</param>
    public static ComponentMap AddPicture(
        this ComponentMap components, IEnumerable<string> formats, IEnumerable<int>? widths = null,
        Func<ImageVariant, string?>? address = null, string name = "img", Action<ComponentOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(components);
        ArgumentNullException.ThrowIfNull(formats);
        var variants = new ImageVariants(formats, widths ?? [], address ?? VariantAddresses.BesideOriginal);
        return components.Add<PresetImage>(name, options =>
        {
            options.Asset("src", derive: variants.Derive).ShownAsText(nameof(PresetImage.Alt));
            configure?.Invoke(options);
        });
    }
}
