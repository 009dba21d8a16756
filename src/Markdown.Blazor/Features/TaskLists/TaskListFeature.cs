using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.TaskLists;

internal static class TaskListFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) =>
        new(new TaskListPlugin(), options.IsOn(options.TaskLists, Presets.FromGitHub));
}
