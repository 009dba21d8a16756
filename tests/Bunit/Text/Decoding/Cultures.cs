using System.Globalization;

namespace MarkdownBlazor.Tests;

internal static class Cultures
{
    public static T In<T>(string name, Func<T> work)
    {
        var before = (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture);
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = new(name);
        try
        {
            // Without culture data every culture is the invariant one, and the comparison would prove nothing.
            Assert.Equal(name == "en-US" ? "1.5" : "1,5", 1.5.ToString(CultureInfo.CurrentCulture));
            return work();
        }
        finally
        {
            (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture) = before;
        }
    }
}
