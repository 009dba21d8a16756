using System.Globalization;

namespace MarkdownBlazor.Values;

/// <summary>Reads a condition's test and works it out in one go. It takes no short cut, so that it meets every unknown name.</summary>
/// <param name="text">The test.</param>
/// <param name="scope">The data, or null to check the syntax alone.</param>
internal sealed class TestReader(string text, DataScope? scope)
{
    private const int DeepestTest = 32;

    private static readonly string[] Signs = ["==", "!=", "<=", ">=", "<", ">"];

    private int _at;
    private int _depth;
    private bool _isBroken;

    /// <summary>The first path whose first name is unknown, or else the first that leads nowhere.</summary>
    public Lookup? Missing { get; private set; }

    private ReadOnlySpan<char> Rest => text.AsSpan(_at);

    public static bool IsReadable(string test) => new TestReader(test, null).Read() is not null;

    /// <summary>Whether the test holds, or null if it cannot be read.</summary>
    public bool? Read()
    {
        var value = ReadAlternatives();
        return _isBroken || !Rest.IsWhiteSpace() ? null : Comparison.IsTrue(value);
    }

    private object? ReadAlternatives()
    {
        var value = ReadConjunction();
        while (TakeWord("or")) value = Comparison.IsTrue(value) | Comparison.IsTrue(ReadConjunction());
        return value;
    }

    private object? ReadConjunction()
    {
        var value = ReadNegation();
        while (TakeWord("and")) value = Comparison.IsTrue(value) & Comparison.IsTrue(ReadNegation());
        return value;
    }

    private object? ReadNegation()
    {
        var negations = 0;
        while (TakeWord("not")) negations++;
        var value = ReadOperand();
        if (Array.Find(Signs, Take) is { } sign) value = Comparison.Holds(value, sign, ReadOperand());
        return negations == 0 ? value : Comparison.IsTrue(value) == (negations % 2 == 0);
    }

    private object? ReadOperand()
    {
        if (Take("(")) return ReadGroup();
        if (Take("$")) return ReadPath();
        if (TakeWord("true")) return true;
        if (TakeWord("false")) return false;
        if (TakeWord("null")) return null;
        return Rest is ['"' or '\'', ..] ? ReadString() : ReadNumber();
    }

    private object? ReadGroup()
    {
        if (++_depth > DeepestTest) return Break();
        var value = ReadAlternatives();
        _depth--;
        return Take(")") ? value : Break();
    }

    private object? ReadPath()
    {
        var length = DataPath.Measure(Rest);
        if (DataPath.Read(Rest[..length]) is not { } path) return Break();
        _at += length;
        if (scope?.Find(path) is not { } found) return null;
        if (found.MissingName is not null && (Missing is null || (found.IsUnknown && !Missing.Value.IsUnknown))) Missing = found;
        return found.Value;
    }

    private object? ReadString()
    {
        var end = text.IndexOf(text[_at], _at + 1);
        if (end < 0) return Break();
        var content = text[(_at + 1)..end];
        _at = end + 1;
        return content;
    }

    private object? ReadNumber()
    {
        var length = 0;
        while (length < Rest.Length && (char.IsLetterOrDigit(Rest[length]) || Rest[length] is '.' or '-' or '+')) length++;
        if (!decimal.TryParse(Rest[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out var number)) return Break();
        _at += length;
        return number;
    }

    private bool TakeWord(string word)
    {
        SkipSpace();
        return DataPath.MeasureName(Rest) == word.Length && Take(word);
    }

    private bool Take(string token)
    {
        SkipSpace();
        if (!Rest.StartsWith(token, StringComparison.OrdinalIgnoreCase)) return false;
        _at += token.Length;
        return true;
    }

    private void SkipSpace() => _at = text.Length - Rest.TrimStart().Length;

    private object? Break()
    {
        _isBroken = true;
        _at = text.Length;
        return null;
    }
}
