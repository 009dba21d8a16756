using System.Security.Claims;
using Microsoft.AspNetCore.Authorization;

namespace MarkdownBlazor.Site.Access;

/// <summary>One thing that a reader must have. A page needs all of its rules, and those of its folders.</summary>
internal abstract record AccessRule
{
    /// <summary>Stands for a rule that cannot be read.</summary>
    public static AccessRule Nobody { get; } = new Closed();

    public static AccessRule SignedIn { get; } = new Authenticated();

    public static AccessRule AnyRole(IEnumerable<string> roles) => new Roles(string.Join(',', roles.Order(StringComparer.Ordinal)));

    public static AccessRule Policy(string name) => new NamedPolicy(name);

    public abstract ValueTask<bool> AdmitsAsync(ClaimsPrincipal user, IAuthorizationService? authorization);

    private static bool IsSignedIn(ClaimsPrincipal user) => user.Identities.Any(identity => identity.IsAuthenticated);

    private sealed record Closed : AccessRule
    {
        public override ValueTask<bool> AdmitsAsync(ClaimsPrincipal user, IAuthorizationService? authorization) => new(false);
    }

    private sealed record Authenticated : AccessRule
    {
        public override ValueTask<bool> AdmitsAsync(ClaimsPrincipal user, IAuthorizationService? authorization) => new(IsSignedIn(user));
    }

    private sealed record Roles(string Names) : AccessRule
    {
        public override ValueTask<bool> AdmitsAsync(ClaimsPrincipal user, IAuthorizationService? authorization) =>
            new(IsSignedIn(user) && Names.Split(',').Any(user.IsInRole));
    }

    internal sealed record NamedPolicy(string Name) : AccessRule
    {
        public override async ValueTask<bool> AdmitsAsync(ClaimsPrincipal user, IAuthorizationService? authorization)
        {
            if (authorization is null) return false;
            try
            {
                return (await authorization.AuthorizeAsync(user, Name)).Succeeded;
            }
            catch (InvalidOperationException)
            {
                // The app has no such policy. That closes the pages which name it, and must not fail the others.
                return false;
            }
        }
    }
}
