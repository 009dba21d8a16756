using System.Runtime.Versioning;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;

namespace MarkdownBlazor.Tests.Host;

/// <summary>Encrypts for a key that is made anew in each test run, and lets the reader unlock.</summary>
public abstract class UnlockSetup(IComponentRenderMode mode) : IHostSetup
{
    private static readonly Lazy<string> Key = new(() =>
    {
        if (OperatingSystem.IsBrowser()) throw new PlatformNotSupportedException();
        using var key = RSA.Create(2048);
        return key.ExportPkcs8PrivateKeyPem();
    });

    [UnsupportedOSPlatform("browser")]
    public static RSA ReadKey()
    {
        var key = RSA.Create();
        key.ImportFromPem(Key.Value);
        return key;
    }

    public void Configure(MarkdownOptions options)
    {
        options.Components.Add<MarkdownUnlock>(ComponentMap.EncryptedBlock, unlock => unlock.RenderMode = mode);
        options.Links.ExternalInNewTab = true;
        options.Labels.Words["The encrypted text is damaged."] = "Der Text ist beschädigt.";
        if (OperatingSystem.IsBrowser()) return;
        using var key = ReadKey();
        options.Encryption.PublicKey = key.ExportSubjectPublicKeyInfoPem();
    }
}

public sealed class ServerUnlock() : UnlockSetup(RenderMode.InteractiveServer);

public sealed class WebAssemblyUnlock() : UnlockSetup(RenderMode.InteractiveWebAssembly);
