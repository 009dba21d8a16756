using System.Text;
using System.Text.Json;
using MarkdownBlazor.Binding;
using MarkdownBlazor.Security;
using MarkdownBlazor.Values;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Filling;

/// <summary>An attribute that takes values: how they are written into it, and what they may not make of it.</summary>
internal sealed class ValueTarget(ParentNode owner, NodeAttribute attribute, Registration? registration)
{
    private readonly ParameterSchema? _parameter = registration?.FindParameter(attribute.Name);
    private readonly bool _isAddress = Exposure.AddressKindOf(owner, attribute.Name, registration) is not null;

    public WireKind Wire { get; } =
        registration is null || owner is ElementNode ? WireKind.None : Wiring.KindOf(attribute.Name, registration);

    /// <summary>Whether a parameter or a function converts the value, and so gets a list or an object as JSON.</summary>
    public bool TakesType => _parameter is null
        ? registration is { Schema: null } && owner is ComponentNode
        : _parameter.Kind == ParameterKind.Value && _parameter.Type != typeof(string);

    /// <summary>Whether it may be one of HTML's flags, which count by being there.</summary>
    public bool MayBeFlag => IsOnPage && !TakesType && !attribute.Name.Contains('-');

    /// <summary>Keeps a value among other text in its place: one part of an address, or the inside of a JSON string.</summary>
    public Func<string, string>? Escape => IsJson ? EscapeForJson : _isAddress ? Uri.EscapeDataString : null;

    private bool IsOnPage => _parameter is null && Wire == WireKind.None;

    private bool IsJson => TakesType && attribute.Value.TrimStart() is ['[', ..] or ['{', not '$', ..];

    private bool IsShownAsText =>
        Wire != WireKind.None
        || (IsOnPage && attribute.Name is "alt" or "title" or "aria-label")
        || (_parameter is not null && registration!.Options.IsShownAsText(_parameter.Name));

    /// <summary>Why the attribute cannot have this value, or null. The policy judges it afterwards.</summary>
    /// <param name="value">The attribute with its values in it.</param>
    /// <param name="lone">The placeholder, if that is all of the attribute.</param>
    /// <param name="isStrict">Whether the author must not learn the data.</param>
    public string? FindRefusal(string value, Placeholder? lone, bool isStrict)
    {
        var isCode = attribute.Name.StartsWith("on", StringComparison.OrdinalIgnoreCase) || attribute.Is("srcdoc");
        if (IsOnPage && isCode) return "A value is text, and never script or markup.";
        if (Wire == WireKind.Action) return "The author names an action, and the data cannot.";
        if (isStrict && MayReachAddress(value, lone)) return Exposure.NoAddress;
        if (!_isAddress) return null;

        // The app trusts its authors, which says nothing about its data.
        if (ActiveAddress.Is(value)) return "It would be an address that runs script.";
        return lone is null && ChangesRoute(value) ? "It would lead to another host or folder than the author wrote." : null;
    }

    private static string EscapeForJson(string text) => JsonEncodedText.Encode(Encoding.UTF8.GetBytes(text)).Value;

    private static int CountClimbs(string address) => address.Split('?', '#')[0].Split('/').Count(part => part is "." or "..");

    /// <summary>Nothing tells what a component does with a string, so an author may put no value into what reads as an address.</summary>
    private bool MayReachAddress(string value, Placeholder? lone)
    {
        if (_isAddress) return true;
        if (IsShownAsText) return false;

        // An address that the app has given whole, and that the author has added nothing to, holds nothing for the author.
        var isAppsOwn = lone is { Format: null, Default: null };
        var isPicture = NameHints.Of(ComponentName.Unhyphenate(_parameter?.Name ?? attribute.Name)) == NameHint.Picture;
        if (isAppsOwn && !isPicture) return false;
        return (IsJson && attribute.Value.Contains('\\')) || Exposure.HoldsAddress(value);
    }

    /// <summary>No escape keeps ".." from climbing, or an empty part from making two slashes.</summary>
    private bool ChangesRoute(string address) =>
        CountClimbs(address) > CountClimbs(attribute.Value)
        || (address is ['/' or '\\', '/' or '\\', ..] && !UrlPolicy.IsAbsolute(attribute.Value));
}
