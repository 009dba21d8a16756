using System.Globalization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace MarkdownBlazor.Tests;

/// <summary>The components that the case files use. Each marks its element with <c>data-c</c>.</summary>
internal static class SampleComponents
{
    public static MarkdownOptions WithSamples(this MarkdownOptions options, params IEnumerable<string> overrides)
    {
        options.Components.Add<NoteBox>("note-box")
            .Add<Chip>("chip")
            .Add<Gauge>("gauge")
            .Add<Card>("card")
            .Add<Boom>("boom")
            .Add<Gate>("gate")
            .Add<Field>("field")
            .Add<Echo>("echo")
            .Add<Echo>("Button");
        foreach (var name in overrides) options.Components.Add<Echo>(name);
        return options;
    }

    private static RenderFragment Marked(
        string tag, string mark, RenderFragment? content, params IEnumerable<(string Name, object? Value)> attributes) => builder =>
    {
        builder.OpenElement(0, tag);
        builder.AddAttribute(1, "data-c", mark);
        foreach (var (name, value) in attributes)
            builder.AddAttribute(2, name, value is null ? null : Convert.ToString(value, CultureInfo.InvariantCulture));
        builder.AddContent(3, content);
        builder.CloseElement();
    };

    internal enum GaugeSize
    {
        Small,
        ExtraLarge,
    }

    internal sealed class NoteBox : ComponentBase
    {
        [Parameter]
        public string? Title { get; set; }

        [Parameter]
        public RenderFragment? ChildContent { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder) =>
            Marked("aside", "note-box", ChildContent, ("data-title", Title))(builder);
    }

    /// <summary>Hides its children when they are for admins. Its registration does not say that it guards them.</summary>
    internal sealed class Gate : ComponentBase
    {
        [Parameter]
        public string? Role { get; set; }

        [Parameter]
        public RenderFragment<string>? ChildContent { get; set; }

        [Parameter]
        public RenderFragment<int>? Refused { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder) =>
            Marked("div", "gate", Role == "admin" ? Refused?.Invoke(403) : ChildContent?.Invoke("reader"))(builder);
    }

    internal sealed class Chip : ComponentBase
    {
        [Parameter]
        public string? Tone { get; set; }

        [Parameter]
        public RenderFragment? ChildContent { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder) =>
            Marked("span", "chip", ChildContent, ("data-tone", Tone))(builder);
    }

    internal sealed class Gauge : ComponentBase
    {
        [Parameter, EditorRequired]
        public int Value { get; set; }

        [Parameter]
        public double? MaxRatio { get; set; }

        [Parameter]
        public bool Compact { get; set; }

        [Parameter]
        public GaugeSize Size { get; set; }

        [Parameter]
        public DateOnly? Due { get; set; }

        [Parameter]
        public int[]? Points { get; set; }

        [Parameter]
        public string? Href { get; set; }

        [Parameter]
        public MarkupString Legend { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder) => Marked(
            "a",
            "gauge",
            inner => inner.AddContent(0, Legend),
            ("data-value", Value),
            ("data-ratio", MaxRatio),
            ("data-compact", Compact),
            ("data-size", Size),
            ("data-due", Due?.ToString("O", CultureInfo.InvariantCulture)), ("data-sum", Points?.Sum(point => (long)point)), ("href", Href))(builder);
    }

    internal sealed class Card : ComponentBase
    {
        [Parameter]
        public RenderFragment? Header { get; set; }

        [Parameter]
        public RenderFragment? ChildContent { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder) => Marked("section", "card", inner =>
        {
            inner.AddContent(0, Marked("div", "card-header", Header));
            inner.AddContent(1, Marked("div", "card-body", ChildContent));
        })(builder);
    }

    internal sealed class Field : ComponentBase
    {
        [Parameter] public int Value { get; set; }

        [Parameter] public EventCallback<int> ValueChanged { get; set; }

        [Parameter] public EventCallback OnPress { get; set; }

        [Parameter] public RenderFragment? ChildContent { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder)
        {
            builder.OpenElement(0, "output");
            builder.AddAttribute(1, "data-value", $"{Value}");
            builder.AddAttribute(2, "data-bound", $"{ValueChanged.HasDelegate}");
            builder.AddAttribute(3, "data-press", $"{OnPress.HasDelegate}");
            builder.AddContent(4, ChildContent);
            builder.CloseElement();
        }
    }

    internal sealed class Boom : ComponentBase
    {
        protected override void OnParametersSet() => throw new InvalidOperationException("internal detail");
    }

    /// <summary>Puts every attribute that it gets on its element, as library components do.</summary>
    internal sealed class Echo : ComponentBase
    {
        [Parameter(CaptureUnmatchedValues = true)]
        public IReadOnlyDictionary<string, object>? Attributes { get; set; }

        [Parameter]
        public RenderFragment? ChildContent { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder) =>
            Marked("span", "echo", ChildContent, Attributes?.Select(attribute => (attribute.Key, (object?)attribute.Value)) ?? [])(builder);
    }
}
