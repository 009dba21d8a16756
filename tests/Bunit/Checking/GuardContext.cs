using Bunit.TestDoubles;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;

namespace MarkdownBlazor.Tests;

/// <summary>Blazor's own guard, and a reader who is signed in but is no admin: a guard that lost its roles would admit her.</summary>
public abstract class GuardContext : ViewContext
{
    protected const string Secret = "SECRET";

    protected GuardContext()
    {
        Reader = AddAuthorization().SetAuthorized("Kim");
        Options.WithSamples().Components.Add<AuthorizeView>();
    }

    protected BunitAuthorizationContext Reader { get; }

    protected static RenderFragment Children(ComponentContext call) => call.Children;

    /// <summary>Asserts that no output has the secret, and returns what the view shows.</summary>
    protected string ShownWithoutSecret(string source)
    {
        var tree = Parse(source);
        var copy = tree.WithoutGuards();
        var view = Show(source);
        string[] outputs =
        [
            view.Markup, tree.ToHtml(), tree.ToPlainText(), string.Join(' ', tree.Outline), copy.ToMarkdown(), copy.ToJson(),
            new MarkdownProcessor().From(tree.ToJson(), "json").ToTree().ToHtml(),
            new MarkdownProcessor(Options).From(source).StopAfter(PluginStage.Parse).ToTree().ToHtml(),
        ];
        Assert.All(outputs, output => Assert.DoesNotContain(Secret, output, StringComparison.OrdinalIgnoreCase));
        return view.Root().TextContent;
    }
}
