using System.Collections;
using System.Reflection;

namespace MarkdownBlazor.Tests;

public class SectionTests
{
    private static readonly PropertyInfo[] Sections =
        [.. typeof(MarkdownOptions).GetProperties().Where(section => section.Name != nameof(MarkdownOptions.Preset))];

    [Fact]
    public void A_copy_shares_no_section_list_or_map()
    {
        var options = new MarkdownOptions();
        var originals = PartsOf(options).ToList();

        Assert.All(originals.Zip(PartsOf(options.Copy())), pair => Assert.NotSame(pair.First, pair.Second));
    }

    [Fact]
    public void Reading_a_section_changes_nothing_and_switching_it_does() =>
        Assert.All(Sections.Where(section => section.PropertyType.IsAssignableTo(typeof(FeatureOptions))), section =>
        {
            var options = new MarkdownOptions();
            var feature = (FeatureOptions)section.GetValue(options)!;
            Assert.True(options.SameAs(new()) && new MarkdownOptions().SameAs(options));

            feature.Enabled = true;
            Assert.False(options.SameAs(new()) || new MarkdownOptions().SameAs(options));
            Assert.True(options.SameAs(options.Copy()));
        });

    private static IEnumerable<object> PartsOf(MarkdownOptions options) =>
        from property in Sections
        let section = property.GetValue(options)!
        let members = section.GetType().GetProperties().Where(member => member.GetIndexParameters().Length == 0)
        from part in members.Select(member => member.GetValue(section)).OfType<ICollection>().Prepend<object>(section)
        select part;
}
