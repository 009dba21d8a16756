namespace MarkdownBlazor.Demo.Widgets;

public enum Tone
{
    Accent,
    Success,
    Warning,
    Danger,
}
