using MarkdownBlazor.Features.Encryption;
using MarkdownBlazor.Rendering.Islands;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace MarkdownBlazor;

/// <summary>
/// Lets a reader open an encrypted block with a private key file, which never leaves the browser. Register it under
/// <see cref="ComponentMap.EncryptedBlock"/>, with a render mode if the page is static.
/// </summary>
[ReadsBlockFromPage]
public sealed class MarkdownUnlock : ComponentBase, IDisposable
{
    private readonly CancellationTokenSource _attempts = new();
    private ElementReference _input;
    private string? _integrity, _problem;
    private OpenedText? _opened;
    private bool _isLive, _isBusy;

    [CascadingParameter]
    private ComponentContext? Cascaded { get; set; }

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    private ComponentContext Context => Cascaded is { Node.Construct: Construct.Encrypted } context ? context
        : throw new InvalidOperationException(
            "MarkdownUnlock only renders an encrypted block. Register it with "
            + "Components.Add<MarkdownUnlock>(ComponentMap.EncryptedBlock).");

    /// <summary>Stops waiting for the browser.</summary>
    public void Dispose() => _attempts.Cancel();

    /// <inheritdoc />
    protected override void OnParametersSet()
    {
        // Another block is another secret, and is locked.
        var integrity = Context.Node.GetAttribute("integrity");
        if (integrity != _integrity) (_integrity, _opened, _problem) = (integrity, null, null);
    }

    /// <inheritdoc />
    protected override void OnAfterRender(bool firstRender)
    {
        if (!firstRender) return;
        _isLive = true;
        StateHasChanged();
    }

    /// <inheritdoc />
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (_opened is not null)
        {
            builder.AddContent(0, _opened.Render(Context.Scope));
            return;
        }

        var labels = Context.Scope.Options.Labels;
        builder.OpenElement(1, "div");
        builder.AddAttribute(2, "class", "md-unlock");
        builder.AddAttribute(3, "aria-busy", _isBusy ? "true" : null);
        builder.OpenElement(4, "label");
        builder.AddContent(5, labels["This part is encrypted. Choose your private key file to read it."]);
        builder.OpenElement(6, "input");
        builder.AddAttribute(7, "type", "file");
        builder.AddAttribute(8, "disabled", !_isLive);
        builder.AddAttribute(9, "onchange", EventCallback.Factory.Create(this, UnlockAsync));
        builder.AddElementReferenceCapture(10, input => _input = input);
        builder.CloseElement();
        builder.CloseElement();
        if (_problem is not null)
        {
            builder.OpenElement(11, "p");
            builder.AddAttribute(12, "class", "md-error");
            builder.AddAttribute(13, "role", "alert");
            builder.AddContent(14, labels[_problem]);
            builder.CloseElement();
        }
        builder.CloseElement();

        // An island leaves the ciphertext on its page.
        if (!Context.Node.Children.IsEmpty) builder.AddContent(15, Context.Default);
    }

    private async Task UnlockAsync()
    {
        (_isBusy, _problem) = (true, null);
        var integrity = _integrity;
        var (text, problem) = await BrowserDecryption.OpenAsync(
            Services, _input, integrity, Context.Scope.Options.Limits.MaxLength, _attempts.Token);
        _isBusy = false;
        if (integrity == _integrity && _opened is null) (_opened, _problem) = (text is null ? null : new(text), problem);
    }
}
