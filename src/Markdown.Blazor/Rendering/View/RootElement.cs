using MarkdownBlazor.Tree;
using Microsoft.AspNetCore.Components.Rendering;

namespace MarkdownBlazor.Rendering.View;

/// <summary>A view's root. It knows what it last showed, so that a view with nothing new does not render when its parent does.</summary>
internal sealed class RootElement
{
    private KeyValuePair<string, object>[] _attributes = [];
    private bool _isInline;
    private bool _isGrowing;

    public bool Shows(MarkdownView view, bool isGrowing)
    {
        var given = view.AdditionalAttributes;
        if (view.Inline != _isInline || isGrowing != _isGrowing || (given?.Count ?? 0) != _attributes.Length) return false;

        // Any other value may have changed in place.
        foreach (var (name, value) in _attributes)
        {
            if (value is not (string or bool or int) || !value.Equals(given!.GetValueOrDefault(name))) return false;
        }

        return true;
    }

    public void Render(RenderTreeBuilder builder, MarkdownView view, bool isGrowing, ViewContent content)
    {
        var given = view.AdditionalAttributes;
        _attributes = given is null ? [] : [.. given];
        _isInline = view.Inline;
        _isGrowing = isGrowing;

        var classes = isGrowing ? "md-view md-streaming" : "md-view";
        builder.OpenElement(0, view.Inline ? "span" : "div");
        builder.AddMultipleAttributes(1, given);
        builder.AddAttribute(2, "class", given?.GetValueOrDefault("class") is { } own ? $"{classes} {own}" : classes);
        if (content.IsMixed) builder.AddAttribute(2, StyleMarks.Mixed, "");
        content.Render(builder);
        builder.CloseElement();
    }
}
