namespace MarkdownBlazor.Features.Formulas;

/// <summary>A formula in running text. Indexes count from its first marker.</summary>
/// <param name="Tex">Its content.</param>
/// <param name="Length">Its length with the markers.</param>
/// <param name="IsDisplay">Whether it is set on a line of its own.</param>
/// <param name="IsUnfinished">Whether a stream stops inside it.</param>
internal readonly record struct FormulaMatch(Range Tex, int Length, bool IsDisplay, bool IsUnfinished = false);
