using System.Globalization;
using MarkdownBlazor.Security;

namespace MarkdownBlazor.Features.Assets;

/// <summary>Derives an image's candidates for each format and width.</summary>
internal sealed class ImageVariants
{
    private readonly string[] _formats;
    private readonly int[] _widths;
    private readonly Func<ImageVariant, string?> _address;

    public ImageVariants(IEnumerable<string> formats, IEnumerable<int> widths, Func<ImageVariant, string?> address)
    {
        (_formats, _widths, _address) = ([.. formats.Distinct()], [.. widths.Distinct().Order()], address);
        if (_widths is [<= 0, ..]) throw new ArgumentException("A width must be above 0.", nameof(widths));
        if (Array.Exists(_formats, format => string.IsNullOrEmpty(format) || !format.All(char.IsAsciiLetterOrDigit)))
            throw new ArgumentException("Write each format as a file ending without its dot, such as 'webp'.", nameof(formats));
    }

    public IReadOnlyDictionary<string, object?>? Derive(Asset asset)
    {
        // An author who lists candidates knows better.
        if (asset.Attributes.ContainsKey("srcset")) return null;
        var sources = _formats.Select(format => new PresetImage.Source(MediaTypeOf(format), Candidates(asset, format)))
            .Where(source => source.SrcSet.Length > 0);
        return new Dictionary<string, object?>
        {
            [nameof(PresetImage.Variants)] =
                new PresetImage.VariantSet([.. sources], _widths.Length == 0 ? "" : Candidates(asset, null), _widths.Length > 0),
        };
    }

    private static string MediaTypeOf(string format) => format.ToLowerInvariant() switch
    {
        "jpg" => "image/jpeg",
        "svg" => "image/svg+xml",
        var name => "image/" + name,
    };

    private string Candidates(Asset asset, string? format)
    {
        var candidates = new List<string>();
        foreach (var width in _widths.Select(width => (int?)width).DefaultIfEmpty())
        {
            if (_address(new(asset.Original, width, format)) is not { } address) continue;
            var url = SrcSet.AsOneCandidate(asset.Resolve(address));
            candidates.Add(width is null ? url : string.Create(CultureInfo.InvariantCulture, $"{url} {width}w"));
        }

        return string.Join(", ", candidates);
    }
}
