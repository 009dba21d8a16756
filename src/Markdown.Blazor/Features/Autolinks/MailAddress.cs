using System.Buffers;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.Autolinks;

/// <summary>E-mail and XMPP addresses. Indexes count from the at sign.</summary>
internal static class MailAddress
{
    private const string Mailto = "mailto:", Xmpp = "xmpp:";
    private const int LongestUser = 64, PartnerReach = 400;

    private static readonly SearchValues<char> ResourceCharacters = SearchValues.Create(Characters.AsciiAlphanumerics + ".@");

    public static bool Match(InlineReader reader)
    {
        var start = reader.Before.LastIndexOfAnyExcept(AutolinkPlugin.UserCharacters) + 1 - reader.Before.Length;
        var after = reader.Rest[1..];
        var isEmphasised = reader.Peek(start - 1) == '_';
        var domain = after[..after.CountLeading(AutolinkPlugin.HostCharacters)].TrimEnd(isEmphasised ? "._" : ".");
        var end = 1 + domain.Length;

        var hasUser = start < 0 && reader.Peek(start - 1) != '/';
        var hasDomain = domain.Contains('.') && char.IsAsciiLetter(domain[^1]) && reader.Peek(end) != '@';
        if (!hasUser || !hasDomain || reader.IsCutAt(end) || BareLink.IsInLink(reader)) return false;

        if (FollowsScheme(reader, start, Mailto)) return BareLink.Add(reader, start - Mailto.Length, end, "");
        if (FollowsScheme(reader, start, Xmpp))
            return BareLink.Add(reader, start - Xmpp.Length, end + ResourceLength(reader.Rest[end..]), "");
        return BareLink.Add(reader, start, end, Mailto);
    }

    /// <summary>Keeps an underscore in a user's name as text, unless it has a partner with which it is emphasis.</summary>
    public static bool KeepUnderscore(InlineReader reader)
    {
        var run = reader.Rest.RunLength();
        var isInWord = char.IsAsciiLetterOrDigit(reader.Peek(-1)) && char.IsAsciiLetterOrDigit(reader.Peek(run));
        if (isInWord) return false;

        var ahead = reader.Rest[..Math.Min(reader.Rest.Length, PartnerReach)];
        var user = ahead[..Math.Min(ahead.Length, LongestUser)].CountLeading(AutolinkPlugin.UserCharacters);
        if (ahead[user..] is not ['@', .. var after]) return false;

        var hasDomain = after[..after.CountLeading(AutolinkPlugin.HostCharacters)].TrimEnd('.').Contains('.');
        return hasDomain && !HoldsCloser(after) && !reader.ClosesPair(0) && reader.Skip(user);
    }

    private static bool HoldsCloser(ReadOnlySpan<char> text)
    {
        for (var at = 1; at < text.Length; at++)
        {
            var endsWord = at + 1 == text.Length || !(char.IsLetterOrDigit(text[at + 1]) || text[at + 1] == '@');
            if (text[at] == '_' && endsWord && !char.IsWhiteSpace(text[at - 1])) return true;
        }

        return false;
    }

    private static bool FollowsScheme(InlineReader reader, int start, string scheme) =>
        reader.Before[..^-start].EndsWith(scheme) && !char.IsAsciiLetterOrDigit(reader.Peek(start - scheme.Length - 1));

    private static int ResourceLength(ReadOnlySpan<char> text)
    {
        if (text is not ['/', .. var rest]) return 0;

        var resource = rest[..rest.CountLeading(ResourceCharacters)].TrimEnd('.');
        return resource.IsEmpty ? 0 : resource.Length + 1;
    }
}
