using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.RenderTree;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

#pragma warning disable BL0006 // Render batches are what a circuit sends, so the tests read them.

namespace MarkdownBlazor.Tests;

public sealed class SourceInBatchTests
{
    [Fact]
    public async Task The_batch_of_a_views_parent_does_not_hold_its_source()
    {
        await using var circuit = new Circuit();

        await circuit.ShowAsync("The PIN is ::4711::.");
        await circuit.ShowAsync("The PIN is ::4711::.");
        await circuit.ShowAsync("The PIN is now ::47110::.");

        Assert.DoesNotContain(circuit.Sent, text => text.Contains("4711", StringComparison.Ordinal));
        Assert.Contains("kept", circuit.Sent);
        Assert.Contains(circuit.Sent, text => text.Contains("is ####.", StringComparison.Ordinal));
        Assert.Contains(circuit.Sent, text => text.Contains("now #####.", StringComparison.Ordinal));
    }

    private sealed class Page : ComponentBase
    {
        private readonly MarkdownOptions _options = Settings.Bind("Mask:Enabled=true");

        [Parameter]
        public string? Text { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder)
        {
            builder.OpenElement(0, "main");
            builder.OpenComponent<MarkdownView>(1);
            builder.AddComponentParameter(2, nameof(MarkdownView.IdPrefix), "kept");
            builder.AddComponentParameter(3, nameof(MarkdownView.Source), Text);
            builder.AddComponentParameter(4, nameof(MarkdownView.Options), _options);
            builder.CloseComponent();
            builder.CloseElement();
        }
    }

    private sealed class Circuit() : Renderer(new ServiceCollection().BuildServiceProvider(), NullLoggerFactory.Instance)
    {
        private int? _root;

        public override Dispatcher Dispatcher { get; } = Dispatcher.CreateDefault();

        public List<string> Sent { get; } = [];

        public Task ShowAsync(string text) => Dispatcher.InvokeAsync(() =>
        {
            _root ??= AssignRootComponentId(new Page());
            return RenderRootComponentAsync(_root.Value, ParameterView.FromDictionary(new Dictionary<string, object?> { ["Text"] = text }));
        });

        protected override void HandleException(Exception exception) => throw exception;

        protected override Task UpdateDisplayAsync(in RenderBatch renderBatch)
        {
            foreach (var frame in renderBatch.ReferenceFrames.Array.AsSpan(0, renderBatch.ReferenceFrames.Count))
            {
                if (frame.FrameType is RenderTreeFrameType.Text or RenderTreeFrameType.Markup) Sent.Add(frame.TextContent);
                if (frame.FrameType == RenderTreeFrameType.Attribute && frame.AttributeValue is string value) Sent.Add(value);
            }

            return Task.CompletedTask;
        }
    }
}
