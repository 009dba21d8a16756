using System.Runtime.Versioning;
using System.Security.Cryptography;
using System.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor;

/// <summary>
/// The format of an encrypted block, which is that of remark-encrypted-block: RSA-OAEP with SHA-1 over equal chunks of UTF-8.
/// </summary>
public static class EncryptedBlock
{
    private const int PaddingBytes = 42;

    /// <summary>Opens a block.</summary>
    /// <param name="base64">The text of the block's <c>script</c> element.</param>
    /// <param name="privateKey">The key that belongs to <see cref="EncryptionOptions.PublicKey"/>.</param>
    /// <returns>The Markdown that followed the marker.</returns>
    /// <exception cref="CryptographicException">The key is the wrong one, or the block is damaged.</exception>
    [UnsupportedOSPlatform("browser")]
    public static string Decrypt(string base64, RSA privateKey)
    {
        ArgumentNullException.ThrowIfNull(base64);
        ArgumentNullException.ThrowIfNull(privateKey);
        try
        {
            var chunks = Convert.FromBase64String(base64).Chunk((privateKey.KeySize + 7) / 8);
            return Encoding.UTF8.GetString([.. chunks.SelectMany(chunk => privateKey.Decrypt(chunk, RSAEncryptionPadding.OaepSHA1))]);
        }
        catch (Exception e) when (e is CryptographicException or FormatException)
        {
            throw new CryptographicException(
                "The block cannot be opened: this is not the key that it was encrypted for, or the block is damaged.",
                e);
        }
    }

    [UnsupportedOSPlatform("browser")]
    internal static byte[] ReadPublicKey(string pem)
    {
        const string Advice =
            "Set it to an RSA public key in PEM, which starts with '-----BEGIN PUBLIC KEY-----' or '-----BEGIN RSA PUBLIC KEY-----'.";
        if (pem.Contains("PRIVATE KEY", StringComparison.Ordinal))
            throw new ArgumentException($"Encryption:PublicKey holds a private key, which the app must not have. {Advice}");
        try
        {
            using var key = RSA.Create();
            key.ImportFromPem(pem);
            return key.ExportSubjectPublicKeyInfo();
        }
        catch (Exception e) when (e is ArgumentException or CryptographicException)
        {
            throw new ArgumentException($"Encryption:PublicKey cannot be read. {Advice}", e);
        }
    }

    [UnsupportedOSPlatform("browser")]
    internal static ElementNode Create(byte[] plaintext, byte[] publicKey)
    {
        using var key = RSA.Create();
        key.ImportSubjectPublicKeyInfo(publicKey, out _);
        var room = ((key.KeySize + 7) / 8) - PaddingBytes;
        var count = Math.Max(1, (plaintext.Length + room - 1) / room);
        var chunks = plaintext.Length == 0 ? [[]] : plaintext.Chunk((plaintext.Length + count - 1) / count);
        var base64 = Convert.ToBase64String([.. chunks.SelectMany(chunk => key.Encrypt(chunk, RSAEncryptionPadding.OaepSHA1))]);
        return new(HtmlTag.Named("script"), Construct.Encrypted, default)
        {
            IsTrusted = true,
            Attributes =
            [
                NodeAttribute.Trusted("type", "application/base64"),
                NodeAttribute.Trusted("integrity", $"sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.ASCII.GetBytes(base64)))}"),
            ],
            Children = [new TextNode(base64)],
        };
    }
}
