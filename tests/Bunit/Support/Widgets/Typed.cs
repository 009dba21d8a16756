using System.Net;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Tests.Widgets;

/// <summary>Has a parameter of each kind, and renders nothing.</summary>
public sealed class Typed : ComponentBase
{
    [Parameter] public string? FullName { get; set; }
    [Parameter] public int Count { get; set; } = 7;
    [Parameter] public double Ratio { get; set; }
    [Parameter] public decimal? Price { get; set; } = 1;
    [Parameter] public bool Open { get; set; }
    [Parameter] public bool? Maybe { get; set; }
    [Parameter] public Bulk Size { get; set; }
    [Parameter] public FileShare Share { get; set; }
    [Parameter] public DateOnly Day { get; set; }
    [Parameter] public DateTimeOffset Moment { get; set; }
    [Parameter] public IPAddress? Parsable { get; set; }
    [Parameter] public Uri? Home { get; set; }
    [Parameter] public int[]? Numbers { get; set; }
    [Parameter] public List<string>? Words { get; set; }
    [Parameter] public IReadOnlyList<Bulk>? Sizes { get; set; }
    [Parameter] public Spot? Spot { get; set; }
    [Parameter] public List<Spot>? Spots { get; set; }
    [Parameter] public MarkupString Markup { get; set; }
    [Parameter] public Action? Act { get; set; }
    [Parameter] public EventCallback OnPick { get; set; }
    [Parameter] public EventCallback<int> OnCount { get; set; }
    [Parameter] public RenderFragment<int>? Template { get; set; }
    [Parameter] public Type? Kind { get; set; }
    [CascadingParameter] public string? Theme { get; set; }
}

public enum Bulk { Small, ExtraLarge }

public sealed record Spot(int X, int Y);

[JsonSourceGenerationOptions(PropertyNameCaseInsensitive = true)]
[JsonSerializable(typeof(Spot))]
internal sealed partial class SpotJson : JsonSerializerContext;
