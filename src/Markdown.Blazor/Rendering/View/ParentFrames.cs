using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.RenderTree;
#pragma warning disable BL0006 // No supported API keeps a string parameter out of a render batch.

namespace MarkdownBlazor.Rendering.View;

/// <summary>
/// When a component is inserted, a circuit sends its parent's frames to the browser, with each string parameter in them. A view's text
/// may hold secrets and guarded children, so it is taken out first. Blazor sets the parameters before it copies the frames.
/// </summary>
internal static class ParentFrames
{
    /// <summary>Blazor sends no value that is not a string or a flag.</summary>
    private static readonly object Withheld = new();

    /// <summary>Replaces a parameter's value in the parent's frames. Call it once the component has read its parameters.</summary>
    /// <exception cref="MissingFieldException">Blazor has renamed one of its fields.</exception>
    public static void Withhold(ParameterView parameters, string name)
    {
        var frames = FramesOf(ref parameters);
        var owner = OwnerIndexOf(ref parameters);

        // A root component's parameters are in no batch, and may be used again.
        if (frames is null || frames[owner].FrameType != RenderTreeFrameType.Component) return;

        foreach (ref var frame in frames.AsSpan(owner + 1, frames[owner].ComponentSubtreeLength - 1))
        {
            var isText = frame.FrameType == RenderTreeFrameType.Attribute && frame.AttributeValue is string;
            if (isText && name.Equals(frame.AttributeName, StringComparison.OrdinalIgnoreCase)) ValueOf(ref frame) = Withheld;
        }
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_frames")]
    private static extern ref RenderTreeFrame[]? FramesOf(ref ParameterView parameters);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_ownerIndex")]
    private static extern ref int OwnerIndexOf(ref ParameterView parameters);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "AttributeValueField")]
    private static extern ref object ValueOf(ref RenderTreeFrame frame);
}
