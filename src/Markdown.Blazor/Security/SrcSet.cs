using System.Buffers;

namespace MarkdownBlazor.Security;

/// <summary>The list of addresses in a <c>srcset</c>.</summary>
internal static class SrcSet
{
    private const string Spaces = " \t\n\f\r";

    private static readonly SearchValues<char> DescriptorCharacters = SearchValues.Create("0123456789.wxh ");

    /// <summary>Writes the list again with each address mapped. Candidates whose address maps to null are left out.</summary>
    public static string Map(string srcset, Func<string, string?> map)
    {
        var candidates = new List<string>();
        for (var rest = srcset.AsSpan().TrimStart(Spaces + ","); !rest.IsEmpty; rest = rest.TrimStart(Spaces + ","))
        {
            var url = rest.IndexOfAny(Spaces) is >= 0 and var space ? rest[..space] : rest;
            rest = rest[url.Length..];
            var descriptor = url[^1] == ',' ? default : rest.IndexOf(',') is >= 0 and var comma ? rest[..comma] : rest;
            rest = rest[descriptor.Length..];
            descriptor = descriptor.Trim(Spaces);
            if (descriptor.IndexOfAnyExcept(DescriptorCharacters) < 0 && map(url.TrimEnd(',').ToString()) is { Length: > 0 } mapped)
                candidates.Add($"{AsOneCandidate(mapped)} {descriptor}".TrimEnd());
        }
        return string.Join(", ", candidates);
    }

    /// <summary>A browser drops commas at either end of an address, and would load another one than was checked.</summary>
    public static string AsOneCandidate(string url)
    {
        if (url.StartsWith(',')) url = $"%2C{url.AsSpan(1)}";
        if (url.EndsWith(',')) url = $"{url.AsSpan(0, url.Length - 1)}%2C";
        return url.Replace(" ", "%20", StringComparison.Ordinal);
    }
}
