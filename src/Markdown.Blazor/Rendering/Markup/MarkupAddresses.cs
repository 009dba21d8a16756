using System.Runtime.CompilerServices;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Rendering.Markup;

/// <summary>Adapts the ids and addresses in a <see cref="MarkupNode"/> to one view.</summary>
internal static class MarkupAddresses
{
    /// <summary>It relies on the writer: only a tag starts with a bracket, and no value holds a bracket or a quote.</summary>
    public static string Map(MarkupNode markup, AddressMap addresses)
    {
        var (html, writer) = markup;
        if (addresses.MapsOnlyFragments && (addresses.Page == writer.Page || !html.Contains('#'))) return html;

        var mapped = new DefaultInterpolatedStringHandler(html.Length, formattedCount: 0);
        var copied = 0;
        for (var open = 0; open >= 0; open = html.IndexOf('<', open + 1))
        {
            var close = html.IndexOf('>', open);
            for (var at = open; html.IndexOf('"', at, close - at) is >= 0 and var quote;)
            {
                var end = html.IndexOf('"', quote + 1);
                at = end + 1;

                var owner = html[(open + 1)..html.IndexOf(' ', open)];
                var name = html[(html.LastIndexOf(' ', quote) + 1)..(quote - 1)];
                var written = MarkupWriter.Unescape(html.AsSpan(quote + 1, end - quote - 1));
                var value = addresses.Map(owner, new(name, writer.WithoutPage(name, written)));
                if (value == written) continue;

                mapped.AppendFormatted(html.AsSpan(copied, quote + 1 - copied));
                MarkupWriter.TryWriteValue(ref mapped, value.Replace('\0', '\uFFFD'));
                copied = end;
            }
        }
        if (copied > 0) mapped.AppendFormatted(html.AsSpan(copied));
        var result = mapped.ToStringAndClear();
        return copied > 0 ? result : html;
    }
}
