namespace MarkdownBlazor.Text.Decoding;

/// <summary>What kept a file from being read as clean Unicode text.</summary>
internal enum DecodeProblem
{
    None,

    /// <summary>The text is whole, but some or all of it was read as Windows-1252.</summary>
    LegacyEncoding,

    Binary,
    TooLong,
}
