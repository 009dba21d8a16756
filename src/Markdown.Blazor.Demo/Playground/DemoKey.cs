using System.Security.Cryptography;

namespace MarkdownBlazor.Demo.Playground;

/// <summary>A throwaway key pair for the example of an encrypted block. Each run of the demo makes its own.</summary>
internal static class DemoKey
{
    static DemoKey()
    {
        using var key = RSA.Create(2048);
        (PublicPem, PrivatePem) = (key.ExportSubjectPublicKeyInfoPem(), key.ExportPkcs8PrivateKeyPem());
    }

    public static string PublicPem { get; }

    public static string PrivatePem { get; }
}
