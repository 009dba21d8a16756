using Markdig;
using MarkdownBlazor.Parsing.Directives;
using MarkdownBlazor.Parsing.Rules;

namespace MarkdownBlazor;

/// <summary>
/// The syntax of one processor. Plugins add to it in <see cref="MarkdownPlugin.Configure"/>. Rules are tried in the order in which they
/// are added and before CommonMark's, but never inside code.
/// </summary>
public sealed partial class MarkdownSyntax
{
    /// <summary>The processor's options. Do not change them.</summary>
    public MarkdownOptions Options { get; }

    /// <summary>Adds a leaf or container block.</summary>
    /// <param name="triggers">
    /// The characters that its line may start with. With none, it is tried on each line that nothing else takes.
    /// </param>
    /// <param name="rule">Reads the line.</param>
    public void AddBlock(string triggers, BlockRule rule)
    {
        ArgumentNullException.ThrowIfNull(triggers);
        ArgumentNullException.ThrowIfNull(rule);
        ThrowIfBuilt();
        AddBlock(new RuleParser(triggers, rule));
    }

    /// <summary>Adds inline syntax that starts with an ASCII character.</summary>
    public void AddInline(char trigger, InlineSyntaxRule rule)
    {
        ArgumentNullException.ThrowIfNull(rule);
        ThrowIfBuilt();
        Inlines.Add(trigger, scanner => scanner.Try(rule));
    }

    /// <summary>Adds inline syntax that starts with an ASCII character, and that has no unfinished form.</summary>
    public void AddInline(char trigger, InlineMatcher match)
    {
        ArgumentNullException.ThrowIfNull(match);
        ThrowIfBuilt();
        Inlines.Add(trigger, scanner =>
        {
            if (match(scanner.Rest, scanner.Peek(-1), out var length) is not { } node) return false;

            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(length);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(length, scanner.Rest.Length);
            var end = scanner.Position + length;
            return scanner.AddNode(node with { Span = scanner.SpanOf(scanner.Position, end) }, end);
        });
    }

    /// <summary>
    /// Says how far a piece of inline syntax reaches whose content is not Markdown, so that a table leaves its pipes alone.
    /// </summary>
    public void AddVerbatim(char trigger, VerbatimMeasure measure)
    {
        ArgumentNullException.ThrowIfNull(measure);
        ThrowIfBuilt();
        _verbatims.Add((trigger, measure));
    }

    /// <summary>
    /// Adds a rule that keeps a line in the paragraph above it, for inline syntax that goes on over lines that look like blocks.
    /// </summary>
    /// <param name="triggers">The characters that such a line may start with.</param>
    /// <param name="keeps">Reads the line. It is asked before the rules for blocks that are added later.</param>
    public void KeepInParagraph(string triggers, Func<SyntaxLine, bool> keeps)
    {
        ArgumentException.ThrowIfNullOrEmpty(triggers);
        ArgumentNullException.ThrowIfNull(keeps);
        ThrowIfBuilt();
        AddBlock(new ParagraphKeeper(triggers, keeps));
    }

    /// <summary>Lets characters other than ASCII's stand for the space after a heading's or a list item's marker.</summary>
    public void AllowAfterMarker(string spaces)
    {
        ArgumentNullException.ThrowIfNull(spaces);
        ThrowIfBuilt();
        MarkerSpaces += spaces;
    }

    /// <summary>
    /// Adds a marker that pairs around text, in the place of any other rule for it. Emphasis keeps <c>*</c> and <c>_</c>.
    /// </summary>
    public void AddDelimiter(DelimiterRule rule)
    {
        ArgumentNullException.ThrowIfNull(rule);
        if (rule.Character is '*' or '_') throw new ArgumentException("'*' and '_' belong to emphasis. Use another marker.", nameof(rule));

        RemoveDelimiter(rule.Marker);
        Inlines.Delimiters.Add(rule);
    }

    /// <summary>Makes a marker that an earlier plugin has added plain text again.</summary>
    public void RemoveDelimiter(string marker)
    {
        ThrowIfBuilt();
        Inlines.Delimiters.RemoveAll(rule => rule.Marker == marker);
    }

    /// <summary>Adds a rule that keeps a block's unfinished line from showing at the end of a stream.</summary>
    public void AddHoldBack(HoldBackRule rule)
    {
        ArgumentNullException.ThrowIfNull(rule);
        ThrowIfBuilt();
        HoldBackRules.Add(rule);
    }

    /// <summary>Lets the address of a link or an image hold spaces, at which CommonMark ends it.</summary>
    /// <param name="accepts">Gets the address, and whether it is an image's.</param>
    public void AllowSpacesInAddress(Func<string, bool, bool> accepts)
    {
        ArgumentNullException.ThrowIfNull(accepts);
        ThrowIfBuilt();
        Inlines.SpacedAddresses.Add(accepts);
    }

    /// <summary>
    /// Says that the plugin will replace a directive. It is then read as a registered component's is: as <c>::: name Title</c> too, as a
    /// bare <c>:name</c> in text, and as a container also where other directives are off.
    /// </summary>
    public void ClaimDirective(string name, CallForm form)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ThrowIfBuilt();
        if (form is CallForm.Tag or CallForm.Shortcode)
            throw new ArgumentException($"{form} is no form of a directive. Use Text, Leaf or Container.", nameof(form));

        (form == CallForm.Container ? ContainerNames : DirectiveNames).Add(name);
        if (form == CallForm.Container) DirectiveRules.InstallBlocks(this);
    }

    /// <summary>
    /// Says that the plugin will replace a tag. It is then read as a component's is, with Markdown inside, into an element of that name.
    /// </summary>
    /// <param name="name">The tag.</param>
    /// <param name="isText">Whether it stands for text, and so never interrupts a paragraph.</param>
    public void ClaimTag(string name, bool isText = false)
    {
        ClaimTag(name, "The name");
        if (isText) TextTags.Add(name);
    }

    /// <summary>Like <see cref="ClaimTag(string, bool)"/>, for each name that passes a test and is no registered component's.</summary>
    public void ClaimTags(Predicate<string> claims)
    {
        ArgumentNullException.ThrowIfNull(claims);
        ThrowIfBuilt();
        _tagClaims.Add(claims);
    }

    /// <summary>Reads an HTML element's content as a component's: as Markdown, with or without blank lines, indented or not.</summary>
    /// <param name="holdsMarkdown">Gets the name of a tag that starts a line, and the line.</param>
    public void ReadMarkdownInHtml(Func<string, SyntaxLine, bool> holdsMarkdown)
    {
        ArgumentNullException.ThrowIfNull(holdsMarkdown);
        ThrowIfBuilt();
        _markdownInHtml.Add(holdsMarkdown);
    }

    /// <summary>Reads indented lines as Markdown and never as code, as MDX does.</summary>
    public void RemoveIndentedCode()
    {
        ThrowIfBuilt();
        _readsIndentedBlocks = true;
    }

    /// <summary>Says that a line with this start belongs with the block before it, so that a plugin always gets both at once.</summary>
    /// <param name="prefix">The start of the line.</param>
    /// <param name="endsList">Whether such a line ends a list, even straight after an item's text.</param>
    public void KeepWithPrevious(string prefix, bool endsList = false)
    {
        ArgumentException.ThrowIfNullOrEmpty(prefix);
        ThrowIfBuilt();
        JoinPrefixes.Add(prefix);
        if (endsList) ListEnders.Add(prefix);
    }

    /// <summary>
    /// Adds a Markdig extension's block and inline syntax. The HTML that it renders joins the tree and passes the policy.
    /// A document is then parsed whole at each change.
    /// </summary>
    public void AddMarkdigExtension(IMarkdownExtension extension)
    {
        ArgumentNullException.ThrowIfNull(extension);
        ThrowIfBuilt();
        _extensions.Add(extension);
    }
}
