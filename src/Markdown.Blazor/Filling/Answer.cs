using System.Globalization;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Values;

namespace MarkdownBlazor.Filling;

/// <summary>What the data says to a placeholder or a test. Equal answers give equal nodes.</summary>
internal readonly struct Answer(AnswerKind kind, string text = "")
{
    public AnswerKind Kind => kind;

    /// <summary>What shows.</summary>
    public string Text => text;

    public string? Code { get; init; }

    /// <summary>What is reported, if anything.</summary>
    public string? Problem { get; init; }

    /// <summary>The app's own value, for a parameter of its type.</summary>
    public object? Instance { get; init; }

    public static Answer To(Placeholder placeholder, ValueForm form, DataScope scope)
    {
        try
        {
            var found = scope.Find(placeholder.Path);
            if (found.IsUnknown) return new(AnswerKind.Unknown);
            if (found.Value is { } value) return Of(value, placeholder.Format, form, scope.Reader.MaxLength);
            if (placeholder.Default is { } fallback) return new(AnswerKind.Default, fallback);
            if (found.MissingName is null) return new(AnswerKind.Nothing);
            return Fault(AnswerKind.Nothing, DataCodes.MissingValue, found.DescribeMissing());
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            var reason = fault is FormatException && placeholder.Format is { } format
                ? $"does not take the format {Notice.Quote(format)}"
                : UnreadableValueException.Describe(fault);
            return Fault(AnswerKind.Nothing, DataCodes.UnreadableValue, $"{Notice.Quote(string.Join('.', placeholder.Path))} {reason}.");
        }
    }

    /// <summary>Writes one of the app's values as a placeholder for it would.</summary>
    public static Answer To(object value, ValueForm form, ValueReader reader)
    {
        try
        {
            return reader.Read(value) is { } read ? Of(read, null, form, reader.MaxLength) : new(AnswerKind.Nothing);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            return new(AnswerKind.Nothing);
        }
    }

    public static Answer To(string test, DataScope scope)
    {
        try
        {
            var reader = new TestReader(test, scope);
            var kind = reader.Read() == true ? AnswerKind.Value : AnswerKind.Nothing;
            return reader.Missing switch
            {
                { IsUnknown: true } unknown => Closed(unknown.DescribeMissing()),

                // A missing member is false, and so only a mistake if it is nearly another's name.
                { Suggestion.Length: > 0 } slip => Fault(kind, DataCodes.MissingValue, slip.DescribeMissing()),
                _ => new(kind),
            };
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            return Closed($"A value in {Notice.Quote(test)} {UnreadableValueException.Describe(fault)}.");
        }
    }

    /// <summary>The answer that keeps every branch from showing.</summary>
    public static Answer Closed(string reason) =>
        Fault(AnswerKind.Unknown, DataCodes.UnreadableCondition, $"{reason} None of the branches here shows.");

    public bool SameAs(in Answer other) => Kind == other.Kind && Text == other.Text && Problem == other.Problem;

    private static Answer Fault(AnswerKind kind, string code, string problem) => new(kind) { Code = code, Problem = problem };

    private static Answer Of(object value, string? format, ValueForm form, int maxLength)
    {
        if (value is string plain && format is null) return new(AnswerKind.Value, plain) { Instance = plain };
        var text = form == ValueForm.Typed
            ? ValueText.ForParameter(value, maxLength)
            : ValueText.Show(value, format, form == ValueForm.Prose ? CultureInfo.CurrentCulture : null, maxLength);
        return new(AnswerKind.Value, text) { Instance = (value as Compound)?.Instance ?? value };
    }
}

internal enum AnswerKind
{
    /// <summary>A value, or a test that holds.</summary>
    Value,

    /// <summary>The author's own text, for want of a value.</summary>
    Default,

    /// <summary>No value, or a test that does not hold.</summary>
    Nothing,

    /// <summary>A first name that the data lacks, or a test that cannot be worked out.</summary>
    Unknown,
}

internal enum ValueForm
{
    /// <summary>For readers, in their culture.</summary>
    Prose,

    /// <summary>For a machine, unless the placeholder has a format.</summary>
    Attribute,

    /// <summary>For a parameter that converts it.</summary>
    Typed,
}
