namespace MarkdownBlazor;

// Ways to loosen the syntax that is there, and not to add more.
public sealed partial class MarkdownSyntax
{
    private Leniency _leniency;

    internal string Bullets { get; private set; } = "";

    internal List<Func<SyntaxLine, bool>> LazyLineEnders { get; } = [];

    internal List<Func<string, bool>> DefinitionTests { get; } = [];

    internal List<string> SectionTags { get; } = [];

    /// <summary>Has the parser accept text that the specifications read in another way.</summary>
    public void Allow(Leniency leniency)
    {
        ThrowIfBuilt();
        _leniency |= leniency;
    }

    /// <summary>Whether any plugin has allowed one of these. Ask while parsing, when all have been configured.</summary>
    public bool Allows(Leniency leniency) => (_leniency & leniency) != 0;

    /// <summary>Lets characters other than ASCII's start a list item, as <c>-</c> does.</summary>
    public void AllowBullets(string bullets)
    {
        ArgumentNullException.ThrowIfNull(bullets);
        ThrowIfBuilt();
        if (bullets.AsSpan().ContainsAnyInRange('\0', '\x7F')) throw new ArgumentException("A bullet cannot be ASCII.", nameof(bullets));

        Bullets += bullets;
    }

    /// <summary>Adds a rule for the lines that stand outside a list item or a quote, but would continue its paragraph.</summary>
    /// <param name="ends">Says whether the line ends them instead.</param>
    public void EndLazyParagraph(Func<SyntaxLine, bool> ends)
    {
        ArgumentNullException.ThrowIfNull(ends);
        ThrowIfBuilt();
        LazyLineEnders.Add(ends);
    }

    /// <summary>Narrows what <c>[label]: address</c> defines. A line that is refused is text.</summary>
    /// <param name="accepts">Gets the address as typed.</param>
    public void RestrictDefinitions(Func<string, bool> accepts)
    {
        ArgumentNullException.ThrowIfNull(accepts);
        ThrowIfBuilt();
        DefinitionTests.Add(accepts);
    }

    /// <summary>
    /// Like <see cref="ClaimTag(string, bool)"/>, for a tag that sets a part of the text apart. It always holds blocks. Its end tag ends
    /// whatever is open inside it, and with no start tag all the text before it. A component of that name wins.
    /// </summary>
    public void ClaimSection(string name)
    {
        ClaimTag(name);
        SectionTags.Add(name);
    }

    internal bool IsSection(string name)
    {
        foreach (var section in SectionTags)
        {
            if (section.Equals(name, StringComparison.OrdinalIgnoreCase)) return true;
        }

        return false;
    }

    internal bool IsDefinitionAddress(ReadOnlySpan<char> typed)
    {
        foreach (var accepts in DefinitionTests)
        {
            if (!accepts(typed.ToString())) return false;
        }

        return true;
    }
}
