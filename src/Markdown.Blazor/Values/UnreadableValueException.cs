namespace MarkdownBlazor.Values;

/// <summary>Ends the reading of one value. Its message follows the value's name in a diagnostic, and holds no data.</summary>
internal sealed class UnreadableValueException(string message) : Exception(message)
{
    /// <summary>The text of an app's own exception may hold data, so it is left out.</summary>
    public static string Describe(Exception fault) =>
        fault is UnreadableValueException ? fault.Message : $"cannot be read ({fault.GetType().Name})";
}
