using MarkdownBlazor.Rendering.Hosting;
using MarkdownBlazor.Rendering.Layouts;

namespace MarkdownBlazor.Rendering;

/// <summary>
/// All that rendering depends on besides the nodes. A view makes a new one only when a part changes, and everything then renders again.
/// </summary>
/// <param name="View">What the view shares with the hosts inside it.</param>
/// <param name="Processor">The options and policy that the nodes have passed.</param>
/// <param name="Components">What the names render as.</param>
/// <param name="Addresses">How ids and addresses are adapted.</param>
/// <param name="TicksTasks">Whether task boxes can be ticked.</param>
internal sealed record RenderScope(
    ViewState View, MarkdownProcessor Processor, ComponentMap Components, AddressMap Addresses, bool TicksTasks)
{
    /// <summary>The tree that the nodes belong to, if that is a slot's value and not the view's own.</summary>
    public MarkdownTree? Tree { get; init; }

    /// <summary>The number of slot values around the nodes.</summary>
    public int SlotDepth { get; init; }

    /// <summary>Whether the nodes stand in a paragraph. It is only kept where islands can start.</summary>
    public bool IsInParagraph { get; init; }

    /// <summary>Whether the app's markup can stand among the nodes, so that their elements are marked for the stylesheet.</summary>
    public bool IsMixed { get; init; }

    /// <summary>The list that calls among the nodes join, if the nodes are a component's content.</summary>
    public InnerCalls? Calls { get; init; }

    public MarkdownOptions Options => Processor.Options;

    public Reconciler Reconciler => new(Components.HasOverrides);

    public SourcePosition GetPosition(SourceSpan span) => Tree?.GetPosition(span) ?? View.GetPosition(span);

    public string GetSource(SourceSpan span) => Tree?.GetSource(span) ?? View.GetSource(span);
}
