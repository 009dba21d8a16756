namespace MarkdownBlazor.Site.Files;

internal sealed class SymbolicLinkException() : IOException(Explanation)
{
    public const string Explanation = "It is a symbolic link, which the site does not follow.";
}
