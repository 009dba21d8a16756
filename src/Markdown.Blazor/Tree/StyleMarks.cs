namespace MarkdownBlazor.Tree;

/// <summary>The attributes by which the stylesheet tells what a document made from the markup of the app's components.</summary>
internal static class StyleMarks
{
    /// <summary>On the root of a view that can hold the app's markup. Inside it, only marked elements are styled.</summary>
    public const string Mixed = "data-md-mixed";

    /// <summary>On each element that the document made, in such a view.</summary>
    public const string Own = "data-md-own";
}
