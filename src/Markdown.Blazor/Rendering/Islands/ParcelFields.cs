namespace MarkdownBlazor.Rendering.Islands;

/// <summary>The optional values and lists of a parcel.</summary>
internal static class ParcelFields
{
    public static void WriteOptional(this BinaryWriter writer, string? text)
    {
        writer.Write(text is not null);
        if (text is not null) writer.Write(text);
    }

    public static string? ReadOptional(this BinaryReader reader) => reader.ReadBoolean() ? reader.ReadString() : null;

    public static void WriteList<T>(this BinaryWriter writer, IReadOnlyList<T> items, Action<T> write)
    {
        writer.Write7BitEncodedInt(items.Count);
        foreach (var item in items) write(item);
    }

    public static List<T> ReadList<T>(this BinaryReader reader, Func<T> read) =>
        [.. Enumerable.Range(0, reader.Read7BitEncodedInt()).Select(_ => read())];
}
