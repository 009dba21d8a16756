using System.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>Forgives what people type and YAML rejects, such as <c>title: Boats: a primer</c>, and keeps a warning for each.</summary>
/// <param name="length">The length of the whole text.</param>
internal sealed class YamlSlips(int length)
{
    public const string Code = "MB034";

    /// <summary>Each slip costs an exception, and an unclosed quote is read to the text's end. These two keep the work linear.</summary>
    private const int MostSlips = 1_000;
    private long _charactersLeft = 100_000 + (8L * length);

    public List<(string Message, int Offset)> Warnings { get; } = [];

    public bool CanForgive(FrontMatterException fault) => !fault.IsLimit && Warnings.Count < MostSlips && _charactersLeft > 0;

    public void AddValue(int offset) =>
        Warnings.Add(("This value in the front matter is not valid YAML, and is read as text. Put quotes around it.", offset));

    public void AddRepeatedKey(YamlNode key)
    {
        if (Warnings.Count >= MostSlips) throw FrontMatterException.RepeatedKey(key.Text, key.Offset);
        Warnings.Add(($"The front matter has the key {Notice.Quote(key.Text)} twice. The last value counts.", key.Offset));
    }

    /// <summary>Goes back to a value's start, and takes as text the rest of that line and the indented lines after it.</summary>
    public YamlNode ReadAsText(YamlCursor cursor, (int At, int LineStart) start, int parentIndent)
    {
        _charactersLeft -= cursor.At - start.At;
        AddValue(start.At);
        cursor.Place = start;
        var text = new StringBuilder();
        while (true)
        {
            var lineStart = cursor.At;
            cursor.SkipToLineEnd();
            text.Append(cursor.TextFrom(lineStart).TrimEnd());

            var end = cursor.Place;
            var lineEnds = cursor.SkipLines();
            if (cursor.IsAtDocumentEnd || cursor.Column <= parentIndent || cursor.Current == '#')
            {
                cursor.Place = end;
                return new(YamlKind.Text, start.At, text.ToString());
            }
            YamlText.Fold(text, lineEnds);
        }
    }
}
