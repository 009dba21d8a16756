namespace MarkdownBlazor.Demo.Manual;

public sealed record ManualArticle(string Route, string Title, MarkdownTree Tree);
