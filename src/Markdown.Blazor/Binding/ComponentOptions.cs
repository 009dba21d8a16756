using MarkdownBlazor.Binding;
using MarkdownBlazor.Settings;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor;

/// <summary>How documents reach one registered component. A parameter name that the component lacks throws at once.</summary>
public sealed class ComponentOptions
{
    private readonly SettingMap<string> _renames = new();
    private readonly SettingList _shownAsText = new();
    private SettingList? _allowed;

    internal ComponentOptions(ComponentSchema? schema)
    {
        Schema = schema;
        GuardsChildren = schema?.IsAuthorizeView == true;
    }

    /// <summary>Makes the component an interactive island where the page is rendered statically.</summary>
    public IComponentRenderMode? RenderMode { get; set; }

    /// <summary>What the component is for, as told to a model. The default is the type's <c>[Description]</c>.</summary>
    public string? Description { get; set; }

    /// <summary>
    /// Says that the component decides who sees its children. They then show nowhere but through it, and not at all if a call is refused
    /// or loses an attribute. The default is true for <c>AuthorizeView</c> and its subclasses.
    /// </summary>
    public bool GuardsChildren { get; set; }

    internal ComponentSchema? Schema { get; private set; }

    internal ContentTarget? Label { get; private set; }

    /// <summary>Where an image's caption goes. A target without a parameter is a <c>figure</c>.</summary>
    internal ContentTarget? Caption { get; private set; }

    internal SettingMap<object?> Fixed { get; } = new();

    internal List<CallRule> Rules { get; } = [];

    internal List<AssetRule> Assets { get; } = [];

    internal IReadOnlyDictionary<string, string> Renames => _renames;

    internal IReadOnlyList<string>? Allowed => _allowed;

    internal IReadOnlyList<string> TextOnly => _shownAsText;

    /// <summary>Sends a directive's label to a parameter instead of making it the first child.</summary>
    /// <param name="parameter">A <c>RenderFragment</c> parameter gets the rendered label; any other gets text.</param>
    /// <param name="format">The form of that text.</param>
    public ComponentOptions LabelTo(string parameter, ContentFormat format = ContentFormat.PlainText) =>
        Do(() => Label = new(Declared(parameter), format));

    /// <summary>For an <c>img</c> override: sends the caption to a parameter. Text after the image is then always a caption.</summary>
    /// <param name="parameter"><c>ChildContent</c> or another <c>RenderFragment</c> gets the rendered caption; any other gets text.</param>
    /// <param name="format">The form of that text.</param>
    public ComponentOptions CaptionTo(string parameter, ContentFormat format = ContentFormat.PlainText) =>
        Do(() => Caption = new(Declared(parameter), format));

    /// <summary>
    /// For an <c>img</c> override: puts it in a <c>figure</c> with its caption. Text after the image is then always a caption.
    /// </summary>
    public ComponentOptions CaptionAsFigure() => Do(() => Caption = new(null, ContentFormat.PlainText));

    /// <summary>Lets authors write an attribute, such as <c>id</c>, for a parameter with another name.</summary>
    public ComponentOptions Rename(string attribute, string parameter) =>
        Do(() => _renames[RenamedAs(attribute) ?? attribute] = Declared(parameter));

    /// <summary>Fixes a parameter in code, where it may also be a callback or markup. Authors cannot set it.</summary>
    public ComponentOptions Set(string parameter, object? value) => Do(() =>
    {
        Schema?.Find(parameter)?.ThrowUnlessTakes(value);
        Fixed[Declared(parameter)] = value;
    });

    /// <summary>
    /// Says that a parameter holds an address though its name does not, such as <c>Path</c>. It then passes the policy and follows
    /// <c>BaseUrl</c>.
    /// </summary>
    public ComponentOptions Address(string parameter, UrlKind kind = UrlKind.Link) =>
        Do(() => Schema = Schema?.WithAddress(Declared(parameter), kind)
        ?? throw new InvalidOperationException("A function has no parameters. Check its addresses with ComponentContext.CheckUrl."));

    /// <summary>
    /// Says that the component only shows these parameters as text, so that they may hold strings that would be active as markup, as a
    /// tag name or as an address. Below <see cref="SecurityLevel.Trusted"/> such strings are otherwise refused.
    /// </summary>
    public ComponentOptions ShownAsText(params string[] parameters) => Do(() => _shownAsText.AddRange(parameters.Select(Declared)));

    /// <summary>Limits authors to these parameters, or to these names among unmatched attributes. Children are always allowed.</summary>
    public ComponentOptions AllowOnly(params string[] names) =>
        Do(() => _allowed = new(names.Select(name => Schema?.Unmatched is null ? Declared(name) : name)));

    /// <summary>
    /// Rejects a call that lacks an attribute. The call then shows as typed, and the message is reported at its position.
    /// </summary>
    public ComponentOptions Require(string attribute, string? message = null) =>
        Do(() => Rules.Add(new CallRule.NeedsAttribute(attribute, message)));

    /// <summary>Rejects a call that is written in any other form.</summary>
    public ComponentOptions RequireForm(CallForm form, string? message = null) =>
        Do(() => Rules.Add(new CallRule.NeedsForm(form, message)));

    /// <summary>Rejects a call for which the function returns a message.</summary>
    public ComponentOptions Reject(Func<ComponentNode, string?> reason) => Do(() => Rules.Add(new CallRule.Custom(reason)));

    /// <summary>Resolves an attribute against the view's <c>BaseUrl</c> and the app's fingerprinted static assets.</summary>
    /// <param name="attribute">The attribute that holds an address. It passes the policy as an image's does.</param>
    /// <param name="into">The parameter for the result, which leaves the attribute as written. The default replaces it in place.</param>
    /// <param name="derive">Gives more parameters by name, or null to decline.</param>
    public ComponentOptions Asset(
        string attribute, string? into = null, Func<Asset, IReadOnlyDictionary<string, object?>?>? derive = null) =>
        Do(() => Assets.Add(new(attribute, into is null ? null : Declared(into), derive)));

    internal string NameFor(string attribute) => _renames.Count > 0 && RenamedAs(attribute) is { } key ? _renames[key] : attribute;

    internal bool Allows(string name) => _allowed?.Contains(name, ComponentName.Comparer) != false;

    internal bool IsShownAsText(string name) => _shownAsText.Contains(name, ComponentName.Comparer);

    internal bool IsAsset(string attribute) =>
        Assets.Exists(asset => ComponentName.Comparer.Equals(NameFor(asset.Attribute), NameFor(attribute)));

    internal bool ParsesLike(ComponentOptions other) => Label == other.Label && Caption == other.Caption && _renames.Equals(other._renames)
        && Equals(_allowed, other._allowed) && Fixed.Keys.SequenceEqual(other.Fixed.Keys) && Rules.SequenceEqual(other.Rules)
        && Assets.Select(asset => (asset.Attribute, asset.Into)).SequenceEqual(other.Assets.Select(asset => (asset.Attribute, asset.Into)))
        && GuardsChildren == other.GuardsChildren && _shownAsText.Equals(other._shownAsText)
        && RenderMode?.GetType() == other.RenderMode?.GetType();

    internal bool RendersLike(ComponentOptions other) =>
        Fixed.Equals(other.Fixed) && Assets.SequenceEqual(other.Assets) && Description == other.Description;

    private string? RenamedAs(string attribute) => _renames.Keys.FirstOrDefault(key => ComponentName.Comparer.Equals(key, attribute));

    private ComponentOptions Do(Action change)
    {
        change();
        return this;
    }

    private string Declared(string parameter)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(parameter);
        return Schema is null ? parameter : Schema.Find(parameter)?.Name ?? throw new ArgumentException(
            $"{Schema.Type.Name} has no parameter '{parameter}'.{ComponentName.Suggest(parameter, Schema.Parameters.Select(p => p.Name))}",
            nameof(parameter));
    }
}
