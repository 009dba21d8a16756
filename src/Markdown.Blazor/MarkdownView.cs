using MarkdownBlazor.Rendering;
using MarkdownBlazor.Rendering.View;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace MarkdownBlazor;

/// <summary>
/// Shows Markdown, with the app's own components inside it. When the text changes, only the blocks that differ are redone.
/// </summary>
public sealed class MarkdownView : ComponentBase, IDisposable
{
    private readonly ViewSettings _settings = new();
    private ViewContent _content = null!;
    private PageLocation _location = null!;
    private StreamPump? _pump;

    /// <summary>The Markdown. Null or empty renders an empty root.</summary>
    [Parameter]
    public string? Source { get; set; }

    /// <summary>Set by <c>@bind-Source</c>, which lets the reader tick task boxes. Each tick changes one character of the source.</summary>
    [Parameter]
    public EventCallback<string> SourceChanged { get; set; }

    /// <summary>
    /// Use this instead of <see cref="Source"/> to parse once for many views. The tree keeps the options that it was parsed with.
    /// </summary>
    [Parameter]
    public MarkdownTree? Tree { get; set; }

    /// <summary>
    /// Use this instead of <see cref="Source"/> for text that arrives in pieces. A new instance cancels the old one and starts afresh.
    /// </summary>
    [Parameter]
    public IAsyncEnumerable<string>? Stream { get; set; }

    /// <summary>
    /// Components for this view, laid over those of the options. With a <see cref="Tree"/> they only change what a name renders as.
    /// </summary>
    [Parameter]
    public ComponentMap? Components { get; set; }

    /// <summary>
    /// Values for <c>&lt;slot&gt;</c>: strings, render fragments, nodes, trees, lists of these, or functions of the name.
    /// </summary>
    [Parameter]
    public IReadOnlyDictionary<string, object?>? Slots { get; set; }

    /// <summary>Options that replace the app's whole.</summary>
    [Parameter]
    public MarkdownOptions? Options { get; set; }

    /// <summary>
    /// The name of options that <c>AddMarkdownBlazor</c> registered. Unlike <see cref="Options"/> it can cross a render-mode boundary.
    /// </summary>
    [Parameter]
    public string? Profile { get; set; }

    /// <summary>Set this while more text is to come, so that the unfinished end shows as it is going to be.</summary>
    [Parameter]
    public bool Streaming { get; set; }

    /// <summary>Set this for a title or a label: the text is read as one line without blocks, and shown in a <c>span</c>.</summary>
    [Parameter]
    public bool Inline { get; set; }

    /// <summary>Goes before each id and each link to one. Use it where several views share a page.</summary>
    [Parameter]
    public string? IdPrefix { get; set; }

    /// <summary>
    /// What relative links and images are resolved against: the document's own address, or its folder's with a final slash.
    /// </summary>
    [Parameter]
    public string? BaseUrl { get; set; }

    /// <summary>Gets the tree each time that it changes, for its outline, front matter or diagnostics.</summary>
    [Parameter]
    public EventCallback<MarkdownTree> OnParsed { get; set; }

    /// <summary>Gets the whole text when the <see cref="Stream"/> ends or fails, but not when it is cancelled.</summary>
    [Parameter]
    public EventCallback<StreamResult> OnStreamEnded { get; set; }

    /// <summary>Attributes for the root element.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    [CascadingParameter]
    private Detachment? Detachment { get; set; }

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    private bool IsStreaming => Tree is null && (Streaming || _pump?.IsRunning == true);

#if NET9_0_OR_GREATER
    /// <summary>A prerendered page is thrown away, so reading the stream for it would ask a model twice.</summary>
    private bool IsPrerendering => AssignedRenderMode is not null && !RendererInfo.IsInteractive;

    private bool MayBeStatic => AssignedRenderMode is null;
#else
    // .NET 8 cannot tell that it is prerendering an interactive view. Blazor then ignores the islands' modes.
    private static bool IsPrerendering => false;

    private static bool MayBeStatic => true;
#endif

    /// <summary>Cancels the stream, and stops following the page's address.</summary>
    public void Dispose()
    {
        _pump?.Dispose();
        _location?.Dispose();
    }

    /// <inheritdoc />
    protected override void OnInitialized()
    {
        _content = new(new(Services, ViewLog.From(Services), TickAsync) { IsDetached = Detachment is not null, MayBeStatic = MayBeStatic });
        _location = new(Detachment is null ? Services : null, () => _ = InvokeAsync(RefreshAsync));
    }

    /// <inheritdoc />
    protected override Task OnParametersSetAsync()
    {
        if ((Source is null ? 0 : 1) + (Tree is null ? 0 : 1) + (Stream is null ? 0 : 1) > 1)
            throw new InvalidOperationException("A MarkdownView has more than one of Source, Tree and Stream. Give it only one.");
        _settings.Update(this, Services);
        if (ReferenceEquals(_pump?.Stream, Stream)) return UpdateAsync();

        _pump?.Dispose();
        _pump = Stream is null ? null : new(Stream, _settings.Processor.Options.Limits.MaxLength);
        return _pump is null || IsPrerendering ? UpdateAsync() : ReadStreamAsync(_pump);
    }

    /// <inheritdoc />
    protected override Task OnAfterRenderAsync(bool firstRender) => _location.ScrollToFragmentAsync(_content);

    /// <inheritdoc />
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        var classes = IsStreaming ? "md-view md-streaming" : "md-view";
        builder.OpenElement(0, Inline ? "span" : "div");
        builder.AddMultipleAttributes(1, AdditionalAttributes);
        builder.AddAttribute(2, "class", AdditionalAttributes?.GetValueOrDefault("class") is { } own ? $"{classes} {own}" : classes);
        if (_content.IsMixed) builder.AddAttribute(2, StyleMarks.Mixed, "");
        _content.Render(builder);
        builder.CloseElement();
    }

    private Task UpdateAsync()
    {
        var addresses = new AddressMap(IdPrefix ?? "", string.IsNullOrEmpty(BaseUrl) ? null : BaseUrl, _location.Page);
        (_content.State.Slots, _content.State.Profile) = (Slots, Profile);
        var isNews = _content.Update(
            _settings,
            Tree,
            _pump?.Text ?? Source ?? "",
            IsStreaming,
            addresses,
            ticksTasks: SourceChanged.HasDelegate && Source is not null,
            wantsNews: OnParsed.HasDelegate);
        return isNews ? OnParsed.InvokeAsync(_content.State.Tree) : Task.CompletedTask;
    }

    private Task RefreshAsync()
    {
        var parsed = UpdateAsync();
        StateHasChanged();
        return parsed;
    }

    private async Task ReadStreamAsync(StreamPump pump)
    {
        await UpdateAsync();
        if (await pump.RunAsync(RefreshAsync) is not { } result) return;

        // The app's own stop button is no failure, but an HTTP timeout is a cancellation too.
        if (result.Error is not (null or OperationCanceledException { InnerException: not TimeoutException }))
            ViewLog.StreamFailed(_content.State.Logger, result.Error);
        await OnStreamEnded.InvokeAsync(result);
    }

    private Task TickAsync(SourceSpan box)
    {
        var (source, position) = (Source ?? "", _content.State.GetPosition(box));
        var at = SourceNormalizer.IndexOf(source, position) + 1;

        // A tick can arrive after the text has moved on.
        if (at < 1 || source.AsSpan(Math.Min(at - 1, source.Length)) is not ['[', ' ' or 'x' or 'X', ']', ..]) return Task.CompletedTask;
        return SourceChanged.InvokeAsync(string.Concat(source.AsSpan(0, at), source[at] == ' ' ? "x" : " ", source.AsSpan(at + 1)));
    }
}
