using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Includes;

/// <summary>The lines between two markers of a name, without the markers of the regions inside.</summary>
internal sealed record Region(string Name) : LinePart
{
    public override IReadOnlyList<int>? Select(string[] lines, out string? problem)
    {
        var markers = Array.ConvertAll(lines, RegionMarker.Read);
        var start = Array.FindIndex(markers, marker => marker is { IsEnd: false } opener && IsNamed(opener));
        if (start < 0)
        {
            var names = markers.OfType<RegionMarker>().Select(marker => marker.Name);
            problem = $"has no region {Problem.Quote(Name)}.{Problem.Suggest(Spelling.Nearest(Name, names))}";
            return null;
        }
        if (FindEnd(markers, start) is not { } end)
        {
            problem = $"never ends the region {Problem.Quote(Name)}.";
            return null;
        }

        problem = null;
        var closedTags = markers.OfType<RegionMarker>().Where(marker => marker.IsEnd).Select(marker => marker.Name).ToHashSet();
        return [.. Enumerable.Range(start + 1, end - start - 1).Where(line => !IsPaired(markers[line], closedTags))];
    }

    /// <summary>A tag that nothing closes, such as that of a generated file, is an ordinary comment.</summary>
    private static bool IsPaired(RegionMarker? marker, HashSet<string> closedTags) =>
        marker is { } found && (!found.IsTag || closedTags.Contains(found.Name));

    private bool IsNamed(RegionMarker marker) => marker.Name.Equals(Name, StringComparison.OrdinalIgnoreCase);

    private int? FindEnd(RegionMarker?[] markers, int start)
    {
        var isTag = markers[start]!.Value.IsTag;
        var depth = 1;
        for (var line = start + 1; line < markers.Length; line++)
        {
            if (markers[line] is not { } marker || marker.IsTag != isTag || (isTag && !IsNamed(marker))) continue;
            depth += marker.IsEnd ? -1 : 1;
            if (depth == 0) return line;
        }
        return null;
    }
}
