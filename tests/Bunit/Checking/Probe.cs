using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace MarkdownBlazor.Tests.Checking;

internal sealed record Entry(string? Text, Entry? Next);

internal sealed record Parsed(string Text) : IParsable<Parsed>
{
    public static Parsed Parse(string s, IFormatProvider? provider) => new(s);

    public static bool TryParse(string? s, IFormatProvider? provider, out Parsed result)
    {
        result = new(s ?? "");
        return true;
    }
}

/// <summary>Shows all that it gets as text.</summary>
internal sealed class Probe : ComponentBase
{
    [Parameter] public string? Any { get; set; }
    [Parameter] public string? Title { get; set; }
    [Parameter] public string? Icon { get; set; }
    [Parameter] public string? HtmlTag { get; set; }
    [Parameter] public string? Href { get; set; }
    [Parameter] public string? OnPress { get; set; }
    [Parameter] public string? Code { get; set; }
    [Parameter] public string[] Items { get; set; } = [];
    [Parameter] public Uri[] Places { get; set; } = [];
    [Parameter] public Entry? Entry { get; set; }
    [Parameter] public Entry[] Entries { get; set; } = [];
    [Parameter] public Parsed? Parsed { get; set; }
    [Parameter] public Dictionary<string, string> Map { get; set; } = [];

    protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(
        0,
        string.Concat((object?[])[Any, Title, Icon, HtmlTag, Href, OnPress, Code, Entry, Parsed])
        + string.Concat((object?[])[.. Entries, .. Items, .. Places, .. Map.Cast<object>()]));
}

[JsonSerializable(typeof(Entry))]
[JsonSerializable(typeof(Dictionary<string, string>))]
internal sealed partial class ProbeJson : JsonSerializerContext;
