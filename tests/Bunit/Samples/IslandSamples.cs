using System.Security.Cryptography;
using Bunit;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;

namespace MarkdownBlazor.Tests;

public sealed class IslandSamples : BunitContext
{
    [Fact]
    public void A_registration_with_a_render_mode_renders_in_place_where_there_is_no_endpoint()
    {
        var services = Services;
        // begin-snippet: island-registration
        services.AddMarkdownBlazor(options =>
            options.Components.Add<Poll>(configure: poll => poll.RenderMode = RenderMode.InteractiveServer));
        // end-snippet

        var view = Render<MarkdownView>(parameters => parameters.Add(p => p.Source, "<Poll />"));

        Assert.Equal("Vote", view.Find(".md-view > button").TextContent);
    }

    [Fact]
    public void An_encrypted_block_shows_a_file_input_and_opens_with_the_private_key()
    {
        using var reader = RSA.Create(2048);
        var (services, publicKeyPem, privateKeyPem) = (Services, reader.ExportSubjectPublicKeyInfoPem(), reader.ExportPkcs8PrivateKeyPem());
        // begin-snippet: encryption-setup
        services.AddMarkdownBlazor(options =>
        {
            options.Encryption.PublicKey = publicKeyPem;
            options.Components.Add<MarkdownUnlock>(ComponentMap.EncryptedBlock, unlock => unlock.RenderMode = RenderMode.InteractiveServer);
        });
        // end-snippet
        var view = Render<MarkdownView>(parameters => parameters.Add(p => p.Source, "Public.\n\n[#!encrypt]()\n\nSecret."));
        var base64 = view.Find("script").TextContent;

        // begin-snippet: encryption-decrypt
        using var key = RSA.Create();
        key.ImportFromPem(privateKeyPem);
        var markdown = EncryptedBlock.Decrypt(base64, key);
        // end-snippet

        Assert.Equal("\n\nSecret.", markdown);
        Assert.Equal("file", view.Find(".md-unlock label input").GetAttribute("type"));
        Assert.DoesNotContain("Secret.", view.Markup);
    }

    private sealed class Poll : ComponentBase
    {
        protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddMarkupContent(0, "<button>Vote</button>");
    }
}
