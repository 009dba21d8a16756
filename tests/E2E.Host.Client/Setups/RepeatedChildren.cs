namespace MarkdownBlazor.Tests.Host;

public sealed class RepeatedChildren : IHostSetup
{
    public void Configure(MarkdownOptions options) => options.Components.Add("twice", call => builder =>
    {
        builder.AddContent(0, call.Children);
        builder.AddContent(1, call.Children);
    });
}
