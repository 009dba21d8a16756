using MarkdownBlazor.Rendering;
using MarkdownBlazor.Rendering.View;
using MarkdownBlazor.Text;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace MarkdownBlazor;

/// <summary>
/// Shows Markdown, with the app's own components inside it. When the text changes, only the blocks that differ are redone.
/// </summary>
public sealed partial class MarkdownView : ComponentBase, IDisposable
{
    private readonly ViewSettings _settings = new();
    private readonly RootElement _root = new();
    private ViewContent _content = null!;
    private PageLocation _location = null!;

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
    /// <remarks>It is bound to this view's data. A change of that counts only where it changes the outline or the diagnostics.</remarks>
    [Parameter]
    public EventCallback<MarkdownTree> OnParsed { get; set; }

    /// <summary>Attributes for the root element.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    [CascadingParameter]
    private Detachment? Detachment { get; set; }

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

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
        _text?.Dispose();
        _location?.Dispose();
    }

    /// <inheritdoc />
    protected override void OnInitialized()
    {
        _content = new(new(Services, ViewLog.From(Services), TickAsync)
        {
            IsDetached = Detachment is not null,
            MayBeStatic = MayBeStatic,
            OnStateChanged = ChangeStateAsync,
        });
        _location = new(Detachment is null ? Services : null, () => _ = InvokeAsync(RefreshAsync));
        _text = new(Services, () => _ = InvokeAsync(StepAsync));
    }

    /// <inheritdoc />
    protected override Task OnParametersSetAsync()
    {
        if ((Source is null ? 0 : 1) + (Tree is null ? 0 : 1) + (Stream is null ? 0 : 1) > 1)
            throw new InvalidOperationException("A MarkdownView has more than one of Source, Tree and Stream. Give it only one.");
        if (Tree is not null && Citations is { Count: > 0 })
            throw new InvalidOperationException("A MarkdownView with a Tree cannot have Citations. Give them to ParseAnswer.");
        _settings.Update(this, Services);
        ReceiveData();
        if (ReferenceEquals(_text.Stream, Stream)) return ReceiveAsync();

        var pump = _text.Replace(this, _settings.Processor.Options.Limits.MaxLength);
        return pump is null || IsPrerendering ? ReceiveAsync() : ReadStreamAsync(pump);
    }

    /// <inheritdoc />
    protected override Task OnAfterRenderAsync(bool firstRender)
    {
        var scrolling = _location.ScrollToFragmentAsync(_content);
        _content.ReleaseNodes();
        return Task.WhenAll(_text.AfterRenderAsync(), scrolling);
    }

    /// <inheritdoc />
    protected override bool ShouldRender() => !_waitsForStep && !(_content.IsRendered && _root.Shows(this, _text.IsGrowing));

    /// <inheritdoc />
    protected override void BuildRenderTree(RenderTreeBuilder builder) => _root.Render(builder, this, _text.IsGrowing, _content);

    private Task UpdateAsync()
    {
        var addresses = new AddressMap(IdPrefix ?? "", string.IsNullOrEmpty(BaseUrl) ? null : BaseUrl, _location.Page);
        (_content.State.Slots, _content.State.Profile) = (Slots, Profile);
        var isNews = _content.Update(
            _settings,
            Tree,
            _text.Shown,
            _text.IsGrowing || _text.IsTruncated,
            addresses,
            ticksTasks: SourceChanged.HasDelegate && Source is not null,
            wantsNews: OnParsed.HasDelegate);
        return isNews ? OnParsed.InvokeAsync(_content.State.Tree) : Task.CompletedTask;
    }

    private Task TickAsync(SourceSpan box)
    {
        var (source, position) = (Source ?? "", _content.State.GetPosition(box));
        if (position.File is not null) return Task.CompletedTask;

        var at = SourceNormalizer.IndexOf(source, position.Line, position.Column) + 1;

        // A tick can arrive after the text has moved on.
        if (at < 1 || source.AsSpan(Math.Min(at - 1, source.Length)) is not ['[', ' ' or 'x' or 'X', ']', ..]) return Task.CompletedTask;
        return SourceChanged.InvokeAsync(string.Concat(source.AsSpan(0, at), source[at] == ' ' ? "x" : " ", source.AsSpan(at + 1)));
    }
}
