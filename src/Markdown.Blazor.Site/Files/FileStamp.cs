using Microsoft.Extensions.FileProviders;

namespace MarkdownBlazor.Site.Files;

/// <summary>Tells the versions of a file apart without reading it.</summary>
internal readonly record struct FileStamp(DateTimeOffset Modified, long Length)
{
    /// <summary>The default value stands for a file that is missing.</summary>
    public static FileStamp Of(IFileInfo? file)
    {
        try
        {
            return file is null ? default : new(file.LastModified, file.Length);
        }
        catch (Exception e) when (FileText.IsFailure(e))
        {
            return default;
        }
    }
}
