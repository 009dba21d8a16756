using System.Globalization;

namespace MarkdownBlazor.Tree;

/// <summary>The four kinds of date and time as text. The machine's time zone never enters.</summary>
internal static class FrontMatterDates
{
    private static readonly string[] LocalFormats =
        ["yyyy-MM-dd'T'H:mm:ss.FFFFFFF", "yyyy-MM-dd H:mm:ss.FFFFFFF", "yyyy-MM-dd'T'H:mm", "yyyy-MM-dd H:mm"];
    private static readonly string[] OffsetFormats = [.. LocalFormats.SelectMany(local =>
        (string[])[local + "zzz", local + " zzz", local + "z", local + " z", local + "'Z'", local + " 'Z'"])];

    /// <summary>Reads a date with or without a time, or returns null.</summary>
    public static object? Read(string text)
    {
        if (text is not [_, _, _, _, '-', _, _, '-', _, _, ..]) return null;
        var culture = CultureInfo.InvariantCulture;
        if (text.Length == 10) return DateOnly.TryParseExact(text, "yyyy-MM-dd", culture, DateTimeStyles.None, out var date) ? date : null;
        if (DateTime.TryParseExact(text, LocalFormats, culture, DateTimeStyles.None, out var local)) return local;
        return DateTimeOffset.TryParseExact(text, OffsetFormats, culture, DateTimeStyles.AssumeUniversal, out var moment) ? moment : null;
    }

    /// <summary>Writes a date or time as RFC 3339 does, or returns null for any other value.</summary>
    public static string? Write(object? value) => value switch
    {
        DateOnly date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        TimeOnly time => time.ToString("HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture),
        DateTime local => local.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture),
        DateTimeOffset moment =>
            Write(moment.DateTime) + (moment.Offset == TimeSpan.Zero ? "Z" : moment.ToString("zzz", CultureInfo.InvariantCulture)),
        _ => null,
    };
}
