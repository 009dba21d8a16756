using System.Diagnostics.CodeAnalysis;

namespace MarkdownBlazor;

/// <summary>An attribute of a node. A bare name has the empty value.</summary>
/// <param name="Name">The name as written.</param>
/// <param name="Value">The value, with entities decoded.</param>
[SuppressMessage("Naming", "CA1711", Justification = "It is an attribute in HTML's sense.")]
public readonly record struct NodeAttribute(string Name, string Value)
{
    /// <summary>Whether the app vouches for the name and value, so that the policy keeps both. Never set it on an author's text.</summary>
    public bool IsTrusted { get; init; }

    /// <summary>Whether the attribute is only for a parameter of the element's override. HTML output leaves it out.</summary>
    public bool IsParameter { get; init; }

    /// <summary>Whether the options allow this name here. The policy still checks the value.</summary>
    internal bool IsListed { get; init; }

    /// <summary>Whether the value is code. It stays until its call is checked, because a guard must know what it loses.</summary>
    public bool IsUnreadable { get; init; }

    internal static NodeAttribute Trusted(string name, string value) => new(name, value) { IsTrusted = true };

    internal bool Is(string name) => string.Equals(Name, name, StringComparison.OrdinalIgnoreCase);
}
