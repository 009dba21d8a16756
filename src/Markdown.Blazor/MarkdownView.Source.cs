using MarkdownBlazor.Features.Encryption;
using MarkdownBlazor.Rendering.View;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor;

// Keeps the view's own text out of the render batch that inserts the view.
public sealed partial class MarkdownView
{
    private bool _isInserted;

    /// <inheritdoc />
    public override Task SetParametersAsync(ParameterView parameters)
    {
        if (_isInserted || OperatingSystem.IsBrowser()) return base.SetParametersAsync(parameters);

        _isInserted = true;
        try
        {
            return base.SetParametersAsync(parameters);
        }
        finally
        {
            WithholdSource(parameters);
        }
    }

    /// <summary>If a later Blazor makes this impossible, an ordinary text still shows, and one that may hide something fails.</summary>
    private void WithholdSource(ParameterView parameters)
    {
        try
        {
            ParentFrames.Withhold(parameters, nameof(Source));
        }
        catch (MissingFieldException cause)
        {
            var hasMasks = _settings.Processor.Syntax.Concealer is not null;
            var hasConditions = _content.State.Bound is not null;
            var mayHide = hasMasks || hasConditions || _settings.Components.HasGuards || EncryptionMarker.MayBeIn(Source);
            if (Source is null || !mayHide) return;

            throw new NotSupportedException("This version of Blazor would send the Source to the browser. Give the view a Tree.", cause);
        }
    }
}
