using System.Runtime.CompilerServices;

namespace MarkdownBlazor.Binding;

/// <summary>
/// Ties the app's value to the text that stands for it in an attribute. The text is what the policy judges. If the policy changes it,
/// the tie is gone, so a parameter never gets a value in the place of other text than that.
/// </summary>
internal static class TypedValues
{
    private static readonly ConditionalWeakTable<string, object> ByText = [];

    /// <summary>Gives a copy of the text that nothing else shares.</summary>
    public static string Tie(string text, object value)
    {
        if (text.Length == 0 || value is string) return text;
        var own = new string(text.AsSpan());
        ByText.Add(own, value);
        return own;
    }

    public static object? Find(string text, ParameterSchema parameter) =>
        parameter.Address is null && ByText.TryGetValue(text, out var value) && parameter.Type.IsInstanceOfType(value) ? value : null;
}
