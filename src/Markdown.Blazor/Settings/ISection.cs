namespace MarkdownBlazor.Settings;

/// <summary>A section of the options. It compares by content.</summary>
internal interface ISection
{
    /// <summary>A copy that shares no list or map with this one.</summary>
    ISection Copy();
}
