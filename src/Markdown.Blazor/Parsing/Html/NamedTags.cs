namespace MarkdownBlazor.Parsing.Html;

/// <summary>Start tags in running text that show as typed, whether or not an end tag follows.</summary>
internal static class NamedTags
{
    public static bool IsWord(RawTag tag, TagKind kind, BlockWalker walker)
    {
        var processor = walker.Processor;
        if (tag.IsEnd || tag.Neighbours is not var (before, _)) return false;

        // A section that counts has been cut out of its line.
        if (kind == TagKind.Claimed) return processor.Syntax.IsSection(tag.Name);
        if (kind != TagKind.Unknown || !processor.Syntax.Allows(Leniency.TagsAsWords)) return false;

        var isInSentence = before != '\n' || tag.IsSelfClosing || walker.Builder.Parent?.Construct == Construct.TableCell;
        var hasMeaning = processor.Policy.AllowsTag(tag.Name)
            || processor.Components.FallbackCall is not null
            || new StartTags(walker).FindFragment(tag) is not null
            || walker.Builder.Frames.Exists(static frame => frame.Node.Name is "svg" or "math");
        return isInSentence && !hasMeaning;
    }
}
