using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor;

/// <summary>
/// What plugins add to stored JSON, in <see cref="MarkdownPlugin.ConfigureStorage"/>. Anyone can edit that JSON, so take all that is
/// read from it as an author's text.
/// </summary>
public sealed class MarkdownStorage
{
    private readonly List<StoredInfo> _infos = [];
    private readonly List<Func<ElementNode, bool>> _elements = [];
    private readonly List<Func<ElementNode, NodeAttribute, bool>> _attributes = [];

    internal MarkdownStorage()
    {
    }

    /// <summary>The one element that may be a script. It is believed whole or not at all.</summary>
    internal Func<ElementNode, bool>? IsEncryptedBlock { get; set; }

    /// <summary>Whether a link's address is one that the app's options give.</summary>
    internal Func<string, bool>? IsOwnAddress { get; set; }

    /// <summary>Whether the options let authors set an attribute of this name.</summary>
    internal Func<string, bool>? IsListed { get; set; }

    /// <summary>Stores a type of <see cref="NodeInfo"/> as a string.</summary>
    /// <param name="name">What the JSON calls the type. It must never change.</param>
    /// <param name="write">Gives the string.</param>
    /// <param name="read">Reads the string. If it returns null or throws, the element has no info, and that is reported.</param>
    public void AddInfo<TInfo>(string name, Func<TInfo, string> write, Func<string, TInfo?> read)
        where TInfo : NodeInfo
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(write);
        ArgumentNullException.ThrowIfNull(read);
        if (NodeInfoJson.IsOwnName(name) || _infos.Exists(other => other.Name == name && other.Type != typeof(TInfo)))
            throw new ArgumentException($"Another type of info is stored as '{name}'. Choose another name.", nameof(name));

        _infos.Add(new(name, typeof(TInfo), info => write((TInfo)info), read));
    }

    /// <summary>
    /// Believes the <see cref="ElementNode.IsTrusted"/> of the stored elements that a rule accepts. No rule lets through an element that
    /// runs script, loads a document or submits a form.
    /// </summary>
    public void TrustElement(Func<ElementNode, bool> accepts)
    {
        ArgumentNullException.ThrowIfNull(accepts);
        _elements.Add(accepts);
    }

    /// <summary>
    /// Believes the <see cref="NodeAttribute.IsTrusted"/> of the stored attributes that a rule accepts. It is asked about each class
    /// alone. No rule lets through a handler, a style or an address that the policy refuses.
    /// </summary>
    public void TrustAttribute(Func<ElementNode, NodeAttribute, bool> accepts)
    {
        ArgumentNullException.ThrowIfNull(accepts);
        _attributes.Add(accepts);
    }

    internal bool Trusts(ElementNode element) => _elements.Exists(accepts => accepts(element));

    internal bool Trusts(ElementNode owner, NodeAttribute attribute) => _attributes.Exists(accepts => accepts(owner, attribute));

    internal StoredInfo? FindInfo(NodeInfo info) => _infos.Find(stored => stored.Type.IsInstanceOfType(info));

    internal StoredInfo? FindInfo(string name) => _infos.Find(stored => stored.Name == name);
}
