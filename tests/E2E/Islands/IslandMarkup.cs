using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace MarkdownBlazor.Tests.E2E;

/// <summary>Reads what a page hands to its WebAssembly islands.</summary>
internal static partial class IslandMarkup
{
    public static IEnumerable<string> Parcels(string html) =>
        from marker in Marker().Matches(html)
        let values = JsonDocument.Parse(marker.Groups[1].Value).RootElement.GetProperty("parameterValues").GetBytesFromBase64()
        select Encoding.UTF8.GetString(Convert.FromBase64String(JsonDocument.Parse(values).RootElement[0].GetString()!.Replace('-', '+')));

    [GeneratedRegex("""<!--Blazor:(\{"type":"webassembly".*?)-->""")]
    private static partial Regex Marker();
}
