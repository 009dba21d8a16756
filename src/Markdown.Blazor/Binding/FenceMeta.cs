namespace MarkdownBlazor.Binding;

/// <summary>What a fence says, for the parameters of a code override that are named after it.</summary>
internal static class FenceMeta
{
    /// <summary>The parameter for the code itself, which is never judged: showing any text as text is what the override is for.</summary>
    public const string Code = nameof(Code);

    public static List<NodeAttribute> For(ElementNode code, Registration registration)
    {
        var meta = new List<NodeAttribute>();
        if (code.Info is not CodeInfo info) return meta;

        foreach (var (name, value) in info.Values) Add(name, value);
        Add(nameof(info.Language), info.Language);
        Add(nameof(info.Title), info.Title);
        return meta;

        void Add(string name, string? value)
        {
            if (value is not null && registration.FindParameter(name) is { } parameter && parameter != registration.FindParameter(Code))
                meta.Add(new(name, value));
        }
    }
}
