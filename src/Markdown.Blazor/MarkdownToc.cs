using MarkdownBlazor.Rendering.View;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace MarkdownBlazor;

/// <summary>A table of contents: nested links to the headings of a document. It renders nothing if there are none.</summary>
public sealed class MarkdownToc : ComponentBase, IDisposable
{
    private PageLocation _location = null!;

    /// <summary>The headings, from a tree's <see cref="MarkdownTree.Outline"/>. Inside a document it defaults to that document's.</summary>
    [Parameter]
    public IReadOnlyList<OutlineEntry>? Outline { get; set; }

    /// <summary>The <see cref="MarkdownView.IdPrefix"/> of the view that shows the document.</summary>
    [Parameter]
    public string? IdPrefix { get; set; }

    /// <summary>The highest level that is listed. Set it to 2 to leave out the document's title.</summary>
    [Parameter]
    public int MinLevel { get; set; } = 1;

    /// <summary>The deepest level that is listed.</summary>
    [Parameter]
    public int MaxLevel { get; set; } = 3;

    /// <summary>Attributes for the <c>nav</c> element.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    [CascadingParameter]
    private ComponentContext? Context { get; set; }

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    /// <summary>Stops following the page's address.</summary>
    public void Dispose() => _location?.Dispose();

    /// <inheritdoc />
    protected override void OnInitialized() =>
        _location = new(Context?.Scope.View.IsDetached == true ? null : Services, () => _ = InvokeAsync(StateHasChanged));

    /// <inheritdoc />
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        var entries = (Outline ?? Context?.Tree.Outline ?? []).Where(entry =>
            entry.Level >= MinLevel && entry.Level <= MaxLevel && entry.Text.Length > 0)
            .ToArray();
        if (entries.Length == 0) return;

        var options = Context?.Scope.Options ?? Profiles.Find(Services.GetService(typeof(Profiles)) as Profiles, null).Options;
        builder.OpenElement(0, "nav");
        builder.AddAttribute(1, "aria-label", options.Labels["Table of contents"]);
        builder.AddMultipleAttributes(2, AdditionalAttributes);
        builder.AddAttribute(3, "class", AdditionalAttributes?.GetValueOrDefault("class") is { } own ? $"md-toc {own}" : "md-toc");
        RenderList(builder, entries, IdPrefix ?? Context?.Scope.Addresses.IdPrefix);
        builder.CloseElement();
    }

    private void RenderList(RenderTreeBuilder builder, ReadOnlySpan<OutlineEntry> entries, string? idPrefix)
    {
        builder.OpenElement(4, "ol");
        while (entries is [var entry, ..])
        {
            var end = 1;
            while (end < entries.Length && entries[end].Level > entry.Level) end++;
            builder.OpenElement(5, "li");
            builder.OpenElement(6, entry.Id is null ? "span" : "a");
            builder.AddAttribute(7, "href", entry.Id is null ? null : $"{_location.Page}#{idPrefix}{entry.Id}");
            builder.AddContent(8, entry.Text);
            builder.CloseElement();
            if (end > 1) RenderList(builder, entries[1..end], idPrefix);
            builder.CloseElement();
            entries = entries[end..];
        }
        builder.CloseElement();
    }
}
