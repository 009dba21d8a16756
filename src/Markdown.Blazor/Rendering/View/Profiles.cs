using System.Runtime.CompilerServices;
using MarkdownBlazor.Binding;
using Microsoft.Extensions.Options;

namespace MarkdownBlazor.Rendering.View;

/// <summary>The processors for the options that the app has registered. They follow a reload of the configuration.</summary>
internal sealed class Profiles(IOptionsMonitor<MarkdownOptions> monitor, IEnumerable<ProfileName> registered)
{
    private readonly HashSet<string> _names = [.. registered.Select(profile => profile.Name)];
    private readonly ConditionalWeakTable<MarkdownOptions, MarkdownProcessor> _processors = [];

    /// <summary>The options system makes defaults for any name, so a typo would turn a strict profile into a lax one.</summary>
    public static MarkdownProcessor Find(Profiles? profiles, string? name) =>
        name is null ? profiles?.Get(Options.DefaultName) ?? MarkdownProcessor.Default
        : profiles?._names.Contains(name) == true ? profiles.Get(name)
        : throw new InvalidOperationException(
            $"No Markdown profile is named '{name}'.{ComponentName.Suggest(name, profiles?._names ?? [])} Register it with "
            + $"AddMarkdownBlazor(\"{name}\", …), in each project that renders the view.");

    public MarkdownProcessor Get(string name) => _processors.GetValue(monitor.Get(name), static options => new(options));
}

internal sealed record ProfileName(string Name);

/// <summary>Making a processor checks everything, so a mistake stops the app as it starts.</summary>
internal sealed class OptionsValidator : IValidateOptions<MarkdownOptions>
{
    public ValidateOptionsResult Validate(string? name, MarkdownOptions options)
    {
        try
        {
            _ = new MarkdownProcessor(options);
            return ValidateOptionsResult.Success;
        }
        catch (Exception e) when (e is ArgumentException or InvalidOperationException)
        {
            return ValidateOptionsResult.Fail(string.IsNullOrEmpty(name) ? e.Message : $"In the Markdown profile '{name}': {e.Message}");
        }
    }
}
