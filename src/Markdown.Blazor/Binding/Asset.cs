namespace MarkdownBlazor;

/// <summary>An address from a document, handed to the function that derives more parameters from it.</summary>
public sealed class Asset
{
    private readonly Func<string, string> _resolve;

    internal Asset(string original, Func<string, string> resolve, IReadOnlyDictionary<string, string> attributes) =>
        (Original, _resolve, Attributes) = (original, resolve, attributes);

    /// <summary>The address as written. It has passed the policy.</summary>
    public string Original { get; }

    /// <summary>The address to request.</summary>
    public string Url => _resolve(Original);

    /// <summary>All the attributes of the element or call. Names ignore case and hyphens.</summary>
    public IReadOnlyDictionary<string, string> Attributes { get; }

    /// <summary>Resolves another address, such as a variant of this one, in the same way.</summary>
    public string Resolve(string address) => _resolve(address);
}
