using System.ComponentModel;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Tests.Features.Describing;

public enum DialSize { Small, ExtraLarge }

[Flags]
public enum Sides { Top = 1, Bottom = 2 }

public sealed record Branch([property: Description("What it is called.")] string Name)
{
    public required int Weight { get; init; }

    public Branch? Left { get; init; }

    public Branch? Right { get; init; }
}

[JsonSerializable(typeof(Branch))]
public sealed partial class DescribedJson : JsonSerializerContext;

[Description("Shows a value\n    on a dial.")]
public sealed class Dial : ComponentBase
{
    [Parameter, EditorRequired, Description("From 0 to 100.")] public int Value { get; set; }

    [Parameter] public DialSize Size { get; set; }

    [Parameter] public string? Href { get; set; }

    [Parameter] public MarkupString Legend { get; set; }

    [Parameter] public EventCallback OnTurn { get; set; }

    [Parameter] public Branch? Data { get; set; }
}

public sealed class Panel : ComponentBase
{
    [Parameter] public string? Title { get; set; }

    [Parameter] public string? Tone { get; set; }

    [Parameter] public RenderFragment? Footer { get; set; }

    [Parameter, EditorRequired] public RenderFragment? ChildContent { get; set; }
}

public sealed class Open : ComponentBase
{
    [Parameter(CaptureUnmatchedValues = true)] public IReadOnlyDictionary<string, object>? Others { get; set; }
}

public sealed class Needs<T> : ComponentBase
{
    [Parameter, EditorRequired] public T? Value { get; set; }
}

public sealed class NeedsNetwork : ComponentBase
{
    [Parameter, EditorRequired, DefaultValue("192.0.2.0/24")] public System.Net.IPNetwork Value { get; set; }
}
