using MarkdownBlazor.Plugins;
using Microsoft.Extensions.DependencyInjection;

namespace MarkdownBlazor.Rendering.View;

/// <summary>Resolves a view's options and components. Equal content gives the same instances, so it causes no work.</summary>
internal sealed class ViewSettings
{
    private MarkdownProcessor? _shared;
    private MarkdownProcessor _withoutAdded = null!;
    private ComponentMap? _overlay;

    /// <summary>It is replaced only if text would parse differently.</summary>
    public MarkdownProcessor Processor { get; private set; } = null!;

    public ComponentMap Components { get; private set; } = null!;

    public bool IsInline { get; private set; }

    /// <summary>A plugin of this view alone.</summary>
    public MarkdownPlugin? Added { get; private set; }

    public void Add(MarkdownPlugin? plugin)
    {
        if (plugin == Added) return;

        Added = plugin;
        Processor = _withoutAdded.Adding(plugin);
    }

    public void Update(MarkdownView view, IServiceProvider services)
    {
        var shared = Find(view, services);
        var overlay = view.Components is { IsEmpty: false } given ? given : null;
        var isSameBase = shared == _shared && view.Inline == IsInline;
        if (isSameBase && (overlay is null ? _overlay is null : _overlay?.SameAs(overlay) == true)) return;

        // The view's map may be changed in place later, so a copy is kept to compare with.
        (_shared, _overlay, IsInline) = (shared, overlay?.Overlay(null), view.Inline);
        Components = overlay is null ? shared.Components : shared.Components.Overlay(overlay);
        if (isSameBase && Components.ParsesLike(Processor.Components)) return;

        _withoutAdded = overlay is null && !IsInline ? shared : shared.ForView(Components, IsInline);
        Processor = _withoutAdded.Adding(Added);
    }

    private MarkdownProcessor Find(MarkdownView view, IServiceProvider services)
    {
        if (view.Tree is not null)
        {
            return view.Options is null && view.Profile is null ? view.Tree.Processor
                : throw new InvalidOperationException(
                    "A MarkdownView with a Tree cannot have Options or a Profile, because the tree keeps those that it was parsed with. "
                    + "Give them to its MarkdownProcessor.");
        }
        if (view.Options is not null)
        {
            if (view.Profile is not null)
                throw new InvalidOperationException("A MarkdownView has both Options and a Profile. Give it only one.");
            return _shared?.Options.SameAs(view.Options) == true ? _shared : ProcessorCache.For(view.Options);
        }
        return Profiles.Find(services.GetService<Profiles>(), view.Profile);
    }
}
