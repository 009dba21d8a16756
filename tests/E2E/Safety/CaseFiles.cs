using System.Security.Cryptography;
using System.Text.Json;

namespace MarkdownBlazor.Tests.E2E.Safety;

/// <summary>The cases of the unit tests. Reading them all leaves no hostile one out.</summary>
internal static class CaseFiles
{
    public static IReadOnlyList<HostileCase> All { get; } = Read();

    public static IReadOnlyList<HostileCase> Named(params string[] prefixes) =>
        [.. All.Where(item => prefixes.Any(prefix => item.Id.StartsWith(prefix, StringComparison.Ordinal)))];

    private static HostileCase[] Read()
    {
        using var key = RSA.Create(2048);
        var publicKey = JsonSerializer.Serialize(key.ExportRSAPublicKeyPem());
        return
        [
            .. from path in Directory.GetFiles(Repository.PathOf("tests", "Bunit", "Cases"), "*.jsonl").Order(StringComparer.Ordinal)
               from line in File.ReadLines(path)
               where line.Length > 0
               select JsonSerializer.Deserialize<HostileCase>(
                   line.Replace("\"$publicKey\"", publicKey, StringComparison.Ordinal),
                   JsonSerializerOptions.Web)!,
        ];
    }
}
