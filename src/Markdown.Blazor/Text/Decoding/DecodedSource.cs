namespace MarkdownBlazor.Text.Decoding;

/// <summary>The text of a file.</summary>
/// <param name="Text">Without a byte-order mark and with the file's own line ends. Empty for a file that is binary or too long.</param>
/// <param name="Problem">What went wrong, if anything.</param>
/// <param name="ProblemOffset">Where in <paramref name="Text"/> the problem starts.</param>
/// <param name="Message">The diagnostic's message, if there is a problem.</param>
internal readonly record struct DecodedSource(
    string Text, DecodeProblem Problem = DecodeProblem.None, int ProblemOffset = 0, string? Message = null);
