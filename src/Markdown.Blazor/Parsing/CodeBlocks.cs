namespace MarkdownBlazor.Parsing;

/// <summary>Changes to a code block's info.</summary>
internal static class CodeBlocks
{
    /// <summary>Reads an info string anew. A leading space means that it has no language.</summary>
    public static ElementNode WithInfo(ElementNode block, string text)
    {
        var end = text.IndexOf(' ') is >= 0 and var space ? space : text.Length;
        return WithInfo(block, new CodeInfo(end == 0 ? null : text[..end], text[end..].Trim()));
    }

    public static ElementNode WithInfo(ElementNode block, CodeInfo info)
    {
        var old = (block.Info as CodeInfo)?.Language;
        if (old == info.Language || block.Children is not [ElementNode code]) return block with { Info = info };
        var attributes = CommonBlocks.LanguageClass(info.Language).AddRange(code.Attributes.RemoveRange(CommonBlocks.LanguageClass(old)));
        return block with { Info = info, Children = [code with { Attributes = attributes }] };
    }
}
