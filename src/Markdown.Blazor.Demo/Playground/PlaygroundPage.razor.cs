using MarkdownBlazor.Demo.Controls;
using MarkdownBlazor.Extras;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace MarkdownBlazor.Demo.Playground;

public sealed partial class PlaygroundPage
{
    private string _initial = "";
    private string _text = "";
    private string _example = "";
    private string _status = "";
    private Panel _panel;
    private PlaygroundSettings _settings = new();
    private MarkdownOptions? _previewOptions;
    private IReadOnlyList<MarkdownDiagnostic> _diagnostics = [];
    private IReadOnlyDictionary<string, object?> _data = DataPane.Initial;
    private bool _showsData;
    private Editor _editor = null!;
    private ElementReference _preview;
    private ElementReference _file;
    private IJSObjectReference? _script;

    private enum Panel
    {
        Preview,
        Tree,
        HTML,
    }

    [SupplyParameterFromQuery(Name = "example")]
    private string? Requested { get; set; }

    private MarkdownActions Actions => new() { { "show", "Shows what a handler gets.", Show } };

    public ValueTask DisposeAsync() => _script.ReleaseAsync();

    protected override void OnInitialized()
    {
        var example = Example.Find(Requested) ?? Example.All[0];
        (_example, _initial, _text) = (example.Name, example.Text, example.Text);
        _showsData = example.ReadsData;
        Use(example.Settings);
    }

    private async Task StartAsync()
    {
        var module = await JS.InvokeAsync<IJSObjectReference>("import", "./js/playground.js");
        _script = await module.InvokeAsync<IJSObjectReference>("start", _editor.Element, _preview, _settings);
        await module.ReleaseAsync();

        var restored = await _script.InvokeAsync<Restored>("restore");
        _status = restored.Problem ?? "";
        if (restored.Settings is not { } settings) return;
        if (!Enum.IsDefined(settings.Preset)) settings = settings with { Preset = MarkdownPreset.Default };
        if (restored.IsFromLink && settings.Level is not (SecurityLevel.Strict or SecurityLevel.Safe))
        {
            // Anyone can write a link, and trusted text runs script.
            (settings, _status) = (settings with { Level = SecurityLevel.Safe }, "A shared text opens as Safe, not Trusted.");
        }
        await UseAsync(settings);
    }

    private void OnEdited(string text)
    {
        _text = text;
        _example = Example.All.FirstOrDefault(example => example.Text == text)?.Name ?? "";
    }

    private void Use(PlaygroundSettings settings)
    {
        (_settings, _previewOptions) = (settings, settings.ToOptions().UseHighlighting().UseMath().UseMermaid());
        _previewOptions.SourceLines.Enabled = true;
    }

    private async Task UseAsync(PlaygroundSettings settings)
    {
        Use(settings);
        await CallAsync("setSettings", settings);
    }

    private async Task LoadExampleAsync(string name)
    {
        if (Example.Find(name) is not { } example) return;
        (_example, _status) = (name, "");
        _showsData = example.ReadsData;
        await UseAsync(example.Settings);
        await CallAsync("load", example.Text);
    }

    private void Show(ActionCall call) =>
        _status = $"{call.Name}: arguments {string.Concat(call.Arguments)}, state {string.Concat(call.State)}";

    private Task ReplaceTextAsync(string text) => CallAsync("replace", text);

    private Task JumpAsync(SourcePosition position) => CallAsync("jump", position.Line, position.Column);

    private async Task OpenFileAsync() => _status = await _script!.InvokeAsync<string>("open", _file);

    private async Task ShareAsync() => _status = await _script!.InvokeAsync<string>("share");

    private Task CallAsync(string function, params object[] arguments) =>
        _script?.InvokeVoidAsync(function, arguments).AsTask() ?? Task.CompletedTask;

    // Parsed apart from the preview, whose tree also carries line numbers and the extras' elements.
    private string Output()
    {
        var tree = new MarkdownProcessor(_settings.ToOptions()).Parse(_text);
        return _panel == Panel.HTML ? tree.Bind(_data).ToHtml() : TreeDrawing.Of(tree);
    }

    private sealed record Restored(PlaygroundSettings? Settings, bool IsFromLink, string? Problem);
}
