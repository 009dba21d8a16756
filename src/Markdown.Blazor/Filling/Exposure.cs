using MarkdownBlazor.Binding;
using MarkdownBlazor.Security;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Values;

namespace MarkdownBlazor.Filling;

/// <summary>The ways in which a request could carry data to an author who has never seen it. Strict closes them.</summary>
internal static class Exposure
{
    public const string NoAddress = "Under Strict no value reaches an address.";

    private static readonly string[] HostMarks = ["//", "http:", "https:"];
    private static readonly string[] AddressMarks = [.. HostMarks, "ftp:", "mailto:", "tel:", "xmpp:", "www.", "\"/", "(/"];

    public static Registration? RegistrationOf(ParentNode node, ComponentMap components) => node switch
    {
        ComponentNode call => components.Resolve(call),
        ElementNode element => components.FindOverride(element),
        _ => null,
    };

    public static UrlKind? AddressKindOf(ParentNode owner, string attribute, Registration? registration)
    {
        if (registration?.Options.IsAsset(attribute) == true) return UrlKind.Image;
        var onPage = DomNames.AddressKind(attribute.ToLowerInvariant());
        if (registration?.FindParameter(attribute) is { } parameter) return parameter.Address ?? (owner is ElementNode ? onPage : null);
        if (registration is not { Schema: null }) return onPage;
        return onPage ?? ParameterSchema.AddressKindOf(ComponentName.Unhyphenate(registration.Options.NameFor(attribute)), typeof(string));
    }

    /// <summary>Whether any part of a text reads as an address.</summary>
    public static bool HoldsAddress(string text)
    {
        var read = UrlPolicy.AsBrowserReadsIt(text).Replace('\\', '/');
        return read.StartsWith('/') || Array.Exists(AddressMarks, mark => read.Contains(mark, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Whether a value that may be the reader's could make a component ask for something.</summary>
    public static bool MayLoad(ParentNode owner, NodeAttribute attribute, Registration registration) =>
        AddressKindOf(owner, attribute.Name, registration) is not null
        || (NameHints.IsPicture(attribute.Name) && HoldsAddress(attribute.Value));

    /// <summary>Whether a call's label goes to a parameter as something that may be an address.</summary>
    public static bool IsLabelAddress(ComponentNode call, Registration registration) =>
        CallContent.LabelOf(call, registration) is { } label && IsAddress(label, call, registration);

    /// <summary>The same for the caption of an image whose override takes it.</summary>
    public static ParentNode WithoutCaptionAsAddress(ParentNode figure, NodeFiller filler)
    {
        if (figure.Children is not [ElementNode { Name: "img" } image, ElementNode caption]
            || filler.Pass.Setup.Components.FindOverride(image) is not { Options.Caption: { Parameter: { } parameter } target } registration
            || !IsAddress(new(parameter, caption.Children, target.Format), image, registration))
        {
            return figure;
        }
        filler.Report(caption.Span, DataCodes.RefusedValue, $"The caption is refused. {NoAddress}");
        return figure with { Children = [image] };
    }

    /// <summary>What shows for a link or an image that has lost its address, or null for any other node.</summary>
    public static Nodes? InPlaceOf(ParentNode before, ParentNode after)
    {
        if (after is not ElementNode { Name: "a" or "img" }) return null;
        var address = after.Name == "a" ? "href" : "src";
        if (before.GetAttribute(address) is null || after.GetAttribute(address) is not null) return null;
        return after.Name == "a" ? after.Children : [new TextNode(after.GetAttribute("alt") ?? "") { Span = after.Span }];
    }

    /// <summary>For a node that the data decides about: whether its picture is asked for would tell the host how it decided.</summary>
    public static Nodes WithoutForeignImages(ParentNode node, NodeFiller filler)
    {
        var setup = filler.Pass.Setup;
        var registration = RegistrationOf(node, setup.Components);
        var kept = node with { Attributes = node.Attributes.RemoveAll(attribute => LoadsForeign(node, attribute, registration, setup)) };
        if (node is ComponentNode call && registration is not null && CallContent.LabelOf(call, registration) is { } label
            && LoadsForeign(node, new(label.Parameter, NodeText.Of(label.Nodes)), registration, setup))
        {
            kept = kept with { Children = call.Form is CallForm.Text or CallForm.Leaf ? [] : call.Children[1..] };
        }
        if (kept.Attributes.Length == node.Attributes.Length && kept.Children.Length == node.Children.Length) return [node];

        filler.Report(node.Span, DataCodes.ConditionalImage, "Under Strict the data cannot decide about an image from another origin.");
        return node.IsGuard ? [] : InPlaceOf(node, kept) ?? [kept];
    }

    private static bool IsAddress(ContentPart part, ParentNode owner, Registration registration)
    {
        if (registration.FindParameter(part.Parameter) is { Kind: ParameterKind.Fragment }) return false;
        if (AddressKindOf(owner, part.Parameter, registration) is not null) return true;
        return !registration.Options.IsShownAsText(part.Parameter) && HoldsAddress(NodeText.Of(part.Nodes, withAlt: true));
    }

    private static bool LoadsForeign(ParentNode owner, NodeAttribute attribute, Registration? registration, BindingSetup setup)
    {
        if (AddressKindOf(owner, attribute.Name, registration) is { } kind)
            return kind == UrlKind.Image && IsForeign(attribute.Value, setup.HasForeignBase);

        // A component may load what a name such as Icon holds, or an address inside JSON.
        var mayBePicture = NameHints.IsPicture(attribute.Name) || attribute.Value is ['{' or '[', ..];
        return registration is not null && mayBePicture && IsForeign(attribute.Value, hasForeignBase: false);
    }

    /// <summary>The text may be a list of addresses, in JSON or for a srcset.</summary>
    private static bool IsForeign(string addresses, bool hasForeignBase)
    {
        var read = UrlPolicy.AsBrowserReadsIt(addresses).Replace('\\', '/');
        if (read.StartsWith("data:", StringComparison.OrdinalIgnoreCase) && !read.Contains(' ')) return false;
        var hasEscapes = read is ['{' or '[', ..] && addresses.Contains("\\u002", StringComparison.OrdinalIgnoreCase);
        return hasForeignBase || hasEscapes || Array.Exists(HostMarks, mark => read.Contains(mark, StringComparison.OrdinalIgnoreCase));
    }
}
