using Microsoft.AspNetCore.Components.Forms;

namespace MarkdownBlazor.Tests.Host;

/// <summary>Blazor's own inputs, with no settings.</summary>
public sealed class BlazorInputs : IHostSetup
{
    public void Configure(MarkdownOptions options) =>
        options.Components.Add<InputText>().Add<InputNumber<int>>().Add<InputCheckbox>().Add<InputDate<DateOnly>>();
}
