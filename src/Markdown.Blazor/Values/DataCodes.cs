namespace MarkdownBlazor.Values;

/// <summary>The diagnostics of data and actions.</summary>
internal static class DataCodes
{
    public const string MissingValue = "MB051";
    public const string UnreadableValue = "MB052";
    public const string UnreadableCondition = "MB053";
    public const string RefusedValue = "MB054";
    public const string ConditionalImage = "MB055";
    public const string BadKey = "MB056";
    public const string BadBinding = "MB057";
}
