namespace MarkdownBlazor.Tests.E2E;

/// <summary>A document with everything that the stylesheet covers.</summary>
internal static class StyledDocument
{
    public static Scenario Scenario { get; } = new("""
        # Release notes

        Text with **bold**, *italic*, [a link](/a), `code`, ==a mark with [a link](/b)==, H~2~O, <kbd>Ctrl</kbd>, $x^2$ and a note[^1].
        AVeryLongWordThatHasNoPlaceToBreakAndIsWiderThanAnyPhoneThatHasEverBeenMadeByAnyone.

        ## Lists

        - One
          1. Nested
        - Two

        <ol type="A"><li>Lettered</li></ol>

        - [x] Done
        - [ ] To do

        > A quote with `code` and [a link](/c).

        > [!NOTE]
        > With `code` and [a link](/d).

        > [!TIP]
        > A tip.

        > [!IMPORTANT]
        > It matters.

        > [!WARNING]
        > Take care.

        > [!CAUTION]
        > Do not.

        :::details[More]
        Inside.
        :::

        ### Wide things

        | Name | Centre | Price | Identifier | Namespace |
        |---|:-:|--:|---|---|
        | Apple | x | 1.50 | `ReadOnlyObservableCollection` | `System.Collections.ObjectModel` |

        Table: Prices

        ```cs title="Program.cs"
        var result = Something.WithAVeryLongName(thatTakes, manyArguments, andGoesOn, andOn, untilItHasToScroll, onAnyScreen);
        ```

        ![A sample](/sample.svg#=900x300)
        Figure: A wide picture

        ---

        [^1]: The note.
        """)
    {
        Settings = { ["Headings:Permalinks"] = "true" },
    };
}
