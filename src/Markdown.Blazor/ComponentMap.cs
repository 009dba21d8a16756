using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using MarkdownBlazor.Binding;
using MarkdownBlazor.Tree;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor;

/// <summary>
/// The names that documents may use, and what each renders as. Names ignore case and hyphens. A lower-case HTML name
/// such as <c>h2</c> overrides that element. Adding a name again replaces it.
/// </summary>
public sealed class ComponentMap : IEnumerable<string>
{
    /// <summary>The name that overrides code spans.</summary>
    public const string InlineCode = "code:inline";

    /// <summary>The name that overrides code blocks.</summary>
    public const string BlockCode = "code:block";

    /// <summary>The name that takes every tag, directive and shortcode that nothing else handles.</summary>
    public const string Fallback = "*";

    /// <summary>The name that overrides an encrypted block.</summary>
    public const string EncryptedBlock = "block:encrypted";

    /// <summary>The name that overrides a citation. It gets <c>Number</c>, <c>Title</c>, <c>Url</c> and <c>Excerpt</c>.</summary>
    public const string Citation = "inline:citation";

    private const string LanguagePrefix = "code:language:";

    private readonly Dictionary<string, Registration> _calls = new(ComponentName.Comparer);
    private readonly Dictionary<string, Registration> _overrides = [];

    /// <summary>Reads the parameters whose values are objects, written as JSON. Use a source-generated context.</summary>
    public JsonSerializerContext? JsonContext { get; set; }

    internal IEnumerable<Registration> Calls => _calls.Values.Where(call => call.Name != Fallback);

    internal Registration? FallbackCall => _calls.GetValueOrDefault(Fallback);

    internal bool IsEmpty => _calls.Count == 0 && _overrides.Count == 0 && JsonContext is null;

    internal bool HasOverrides => _overrides.Count > 0;

    internal bool MayHaveIslands { get; private set; }

    internal bool HasGuards { get; private set; }

    /// <summary>Gets the name that overrides the code blocks of one language, such as <c>mermaid</c>.</summary>
    public static string CodeLanguage(string language)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(language);
        return LanguagePrefix + language.ToLowerInvariant();
    }

    /// <summary>Registers a component.</summary>
    /// <param name="name">The name in documents. The default is the type's name.</param>
    /// <param name="configure">Sets up labels, renamed attributes, captions, assets or a render mode.</param>
    public ComponentMap Add<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] TComponent>(
        string? name = null, Action<ComponentOptions>? configure = null)
        where TComponent : IComponent => Add(name ?? typeof(TComponent).Name.Split('`')[0], typeof(TComponent), configure);

    /// <summary>Registers a component by its type, as a collection initialiser does.</summary>
    public ComponentMap Add(
        string name,
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] Type type,
        Action<ComponentOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(type);
        if (!typeof(IComponent).IsAssignableFrom(type) || type.IsAbstract || type.ContainsGenericParameters)
        {
            throw new ArgumentException(
                $"{type} cannot be rendered. Register a Razor component that is not abstract, with all its type arguments.",
                nameof(type));
        }
        return Add(new Registration(name, ComponentSchema.Of(type), null, configure));
    }

    /// <summary>Registers a function of attributes and children.</summary>
    public ComponentMap Add(string name, Func<ComponentContext, RenderFragment> render, Action<ComponentOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(render);
        return Add(new Registration(name, null, render, configure));
    }

    /// <summary>Lists the registered names.</summary>
    public IEnumerator<string> GetEnumerator() =>
        _calls.Values.Concat(_overrides.Values).Select(registration => registration.Name).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal static bool IsForCodeBlocks(string name) => name == BlockCode || name.StartsWith(LanguagePrefix, StringComparison.Ordinal);

    /// <summary>What a directive or shortcode with this name calls.</summary>
    internal Registration? FindCall(string name) =>
        _calls.GetValueOrDefault(name) ?? (HasOverrides ? _overrides.GetValueOrDefault(name.ToLowerInvariant()) : null);

    /// <summary>What a tag with this name calls. <c>&lt;button&gt;</c> is HTML even where <c>&lt;Button&gt;</c> is registered.</summary>
    internal Registration? FindTag(string name)
    {
        if (_calls.Count == 0) return null;
        if (_calls.TryGetValue(name, out var call)) return call.Name == name || !ComponentName.IsHtmlSpelling(name) ? call : null;

        // <tool_call> is tool-call, and <Tabs.Tab> is TabsTab.
        return name.AsSpan().ContainsAny('_', '.') ? _calls.GetValueOrDefault(name.Replace('_', '-').Replace('.', '-')) : null;
    }

    /// <summary>The registration that was added under this name.</summary>
    internal Registration? FindExact(string name) => FindOverride(name) ?? FindCall(name);

    internal Registration? FindOverride(string name) => _overrides.GetValueOrDefault(name);

    internal Registration? FindOverride(ElementNode element) => !HasOverrides ? null : element switch
    {
        { Construct: Construct.CodeBlock } =>
            (element.Info is CodeInfo { Language: { } language } ? FindOverride(LanguagePrefix + language.ToLowerInvariant()) : null)
            ?? FindOverride(BlockCode),
        { Construct: Construct.InlineCode } => FindOverride(InlineCode),
        { Construct: Construct.Encrypted } => FindOverride(EncryptedBlock),
        { Construct: Construct.Citation } => FindOverride(Citation),
        _ => null,
    } ?? FindOverride(element.Name);

    internal Registration? Resolve(ComponentNode call) => FindOverride(call.Name) ?? _calls.GetValueOrDefault(call.Name) ?? FallbackCall;

    /// <summary>A copy with another map's entries laid over these.</summary>
    internal ComponentMap Overlay(ComponentMap? top)
    {
        var result = new ComponentMap { JsonContext = top?.JsonContext ?? JsonContext };
        foreach (var map in (ComponentMap[])(top is null ? [this] : [this, top]))
        {
            foreach (var registration in map._calls.Values.Concat(map._overrides.Values)) result.Add(registration);
        }
        return result;
    }

    internal bool SameAs(ComponentMap other) => Matches(other, static (left, right) => left.SameAs(right));

    /// <summary>Whether both maps give the same tree, though they may render it differently.</summary>
    internal bool ParsesLike(ComponentMap other) => Matches(other, static (left, right) => left.ParsesLike(right));

    private bool Matches(ComponentMap other, Func<Registration, Registration, bool> same)
    {
        return JsonContext == other.JsonContext && SameEntries(_calls, other._calls) && SameEntries(_overrides, other._overrides);

        bool SameEntries(Dictionary<string, Registration> left, Dictionary<string, Registration> right)
        {
            foreach (var (name, registration) in left)
            {
                if (!right.TryGetValue(name, out var twin) || !(registration == twin || same(registration, twin))) return false;
            }
            return left.Count == right.Count;
        }
    }

    private ComponentMap Add(Registration registration)
    {
        var name = registration.Name;
        var isOverride = HtmlTag.IsHtmlName(name) || name is InlineCode or EncryptedBlock or Citation || IsForCodeBlocks(name);
        if (!isOverride && name != Fallback && !ComponentName.IsValid(name))
        {
            throw new ArgumentException(
                $"No document can write the component name '{name}'. Start with a letter, then use letters, digits, '-', '_' and '.'.");
        }
        if (isOverride && registration.Options.GuardsChildren)
            throw new ArgumentException($"'{name}' overrides an element, which a guard cannot do. Give the guard a name of its own.");

        HasGuards |= registration.Options.GuardsChildren;
        (isOverride ? _overrides : _calls)[name] = registration;
        MayHaveIslands |= registration.RenderMode is not null;
        return this;
    }
}
