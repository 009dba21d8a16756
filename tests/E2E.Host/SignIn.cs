using System.Security.Claims;
using Microsoft.AspNetCore.Authentication.Cookies;

namespace MarkdownBlazor.Tests.Host;

/// <summary>A visit to <c>/sign-in/{role}</c> gives the tab a cookie. Use a fresh tab, which no later test gets.</summary>
internal static class SignIn
{
    private const string Scheme = CookieAuthenticationDefaults.AuthenticationScheme;

    public static void AddTo(IServiceCollection services)
    {
        services.AddAuthentication(Scheme).AddCookie();
        services.AddAuthorization().AddCascadingAuthenticationState();
    }

    public static void Map(WebApplication app) => app.MapGet("/sign-in/{role}", (string role) =>
        Results.SignIn(new(new ClaimsIdentity([new(ClaimTypes.Name, "Ada"), new(ClaimTypes.Role, role)], Scheme))));
}
