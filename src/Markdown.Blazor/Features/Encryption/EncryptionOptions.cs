namespace MarkdownBlazor;

/// <summary>Options for the text after <c>[#!encrypt]()</c>. If it cannot be encrypted it is withheld, also with the feature off.</summary>
public sealed record EncryptionOptions : FeatureOptions
{
    /// <summary>The readers' RSA public key, in PEM as PKCS#1 or SPKI. A bad key throws when a processor is made.</summary>
    public string? PublicKey { get; set; }
}
