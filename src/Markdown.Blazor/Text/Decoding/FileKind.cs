using System.Text;

namespace MarkdownBlazor.Text.Decoding;

/// <summary>What a file's first bytes say about it. The default value is UTF-8 or a legacy encoding, with no mark.</summary>
/// <param name="WideEncoding">UTF-16 or UTF-32, if it is one of them.</param>
/// <param name="MarkLength">The bytes in its byte-order mark.</param>
/// <param name="BinaryName">What to call it in a message, if it is not text.</param>
internal readonly record struct FileKind(Encoding? WideEncoding = null, int MarkLength = 0, string? BinaryName = null);
