namespace MarkdownBlazor;

/// <summary>The piece of Markdown that a node came from.</summary>
public enum Construct
{
    /// <summary>Made in code, or a helper element such as <c>tbody</c>.</summary>
    None,

    /// <summary>An element written as HTML.</summary>
    RawHtml,

    /// <summary>A paragraph.</summary>
    Paragraph,

    /// <summary>A heading.</summary>
    Heading,

    /// <summary>A horizontal rule.</summary>
    ThematicBreak,

    /// <summary>A block quote.</summary>
    BlockQuote,

    /// <summary>A bulleted or numbered list.</summary>
    List,

    /// <summary>An item of a list.</summary>
    ListItem,

    /// <summary>The check box of a task item.</summary>
    Task,

    /// <summary>The <c>pre</c> of a fenced or indented code block.</summary>
    CodeBlock,

    /// <summary>A pipe table.</summary>
    Table,

    /// <summary>A row of a pipe table.</summary>
    TableRow,

    /// <summary>A cell of a pipe table.</summary>
    TableCell,

    /// <summary>Emphasis.</summary>
    Emphasis,

    /// <summary>Strong emphasis.</summary>
    Strong,

    /// <summary>Struck-through text.</summary>
    Delete,

    /// <summary><c>==marked==</c> text.</summary>
    Mark,

    /// <summary>A <c>~subscript~</c>.</summary>
    Subscript,

    /// <summary>A <c>^superscript^</c>.</summary>
    Superscript,

    /// <summary>A code span.</summary>
    InlineCode,

    /// <summary>A link with its address in place.</summary>
    Link,

    /// <summary>A link whose address is in a definition.</summary>
    Reference,

    /// <summary>An address that links to itself, bare or in angle brackets.</summary>
    Autolink,

    /// <summary>An image.</summary>
    Image,

    /// <summary>A line break.</summary>
    LineBreak,

    /// <summary>The <c>sup</c> around a link to a footnote.</summary>
    FootnoteCall,

    /// <summary>The <c>section</c> that lists the footnotes.</summary>
    Footnotes,

    /// <summary>A link from a footnote back to its call.</summary>
    FootnoteBacklink,

    /// <summary>A formula set as a block.</summary>
    Math,

    /// <summary>A formula in running text.</summary>
    InlineMath,

    /// <summary>An admonition or alert.</summary>
    Admonition,

    /// <summary>The <c>figure</c> around a subject and its caption.</summary>
    Figure,

    /// <summary>A caption, or a code block's title.</summary>
    Caption,

    /// <summary>A container directive's label, or an admonition's title.</summary>
    Label,

    /// <summary>A directive, or the element that it became.</summary>
    Directive,

    /// <summary>A component call.</summary>
    Component,

    /// <summary>A named fragment of a component.</summary>
    Fragment,

    /// <summary>A slot.</summary>
    Slot,

    /// <summary>An encrypted block.</summary>
    Encrypted,

    /// <summary>An addition that is not the author's content, such as a permalink. Markdown and plain text leave it out.</summary>
    Decoration,

    /// <summary>An element put around content for display only. Markdown and plain text write its children.</summary>
    Wrapper,

    /// <summary>The <c>sup</c> around a link to a cited source and its preview.</summary>
    Citation,

    /// <summary>The <c>details</c> around a model's reasoning.</summary>
    Reasoning,
}
