using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace MarkdownBlazor.Tests;

public sealed class DialectGuideTests
{
    [Fact]
    public void The_apps_options_name_the_tool()
    {
        var services = new ServiceCollection();

        // begin-snippet: dialects-use
        services.AddMarkdownBlazor(options => options.UseDocfx());
        // end-snippet

        using var provider = services.BuildServiceProvider();
        var processor = new MarkdownProcessor(provider.GetRequiredService<IOptions<MarkdownOptions>>().Value);
        Assert.Equal("Cart", processor.Parse("<xref:Shop.Cart>").ToPlainText());
    }

    [Fact]
    public void A_resolver_links_an_API()
    {
        var options = new MarkdownOptions();

        // begin-snippet: docfx-resolver
        options.UseDocfx(uid => uid.StartsWith("System.", StringComparison.Ordinal)
            ? $"https://learn.microsoft.com/dotnet/api/{uid.TrimEnd('*')}"
            : null);
        // end-snippet

        Assert.Contains("/dotnet/api/System.String.Trim\"", new MarkdownProcessor(options).Parse("<xref:System.String.Trim*>").ToHtml());
    }
}
