namespace MarkdownBlazor.Tests;

public sealed class AdmonitionTests
{
    [Fact]
    public void The_node_has_the_type_behind_an_alias() =>
        Assert.Equal(
            [new("danger", true), new AdmonitionInfo("warning", false)],
            FeaturePage.Parse(":::ERROR[Stop]\na\n:::\n\n> [!warn]\n> b").Infos<AdmonitionInfo>());

    [Fact]
    public void An_alias_for_no_type_throws() =>
        Assert.Contains(
            "Admonitions:Aliases:hint",
            Assert.Throws<ArgumentException>(() => FeaturePage.Parse("a", "Admonitions:Aliases:hint=advice")).Message);
}
