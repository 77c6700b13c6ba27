using System.Management.Automation;

namespace SeqAlign.Cmdlets.Input;

/// <summary>Wildcards for names that often hold brackets themselves, as in <c>tet[A]</c>.</summary>
internal static class NamePatterns
{
    /// <summary>Passes a name that matches any of the patterns, or is equal to one, in any case.</summary>
    public static Predicate<string> ToFilter(string[] patterns)
    {
        WildcardPattern[] wildcards = [.. patterns.Select(Compile).OfType<WildcardPattern>()];
        return name => patterns.Contains(name, StringComparer.OrdinalIgnoreCase)
            || Array.Exists(wildcards, wildcard => wildcard.IsMatch(name));
    }

    /// <summary>Null where it is no valid pattern, which only a first match shows.</summary>
    private static WildcardPattern? Compile(string pattern)
    {
        try
        {
            var wildcard = new WildcardPattern(pattern, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);
            _ = wildcard.IsMatch("");
            return wildcard;
        }
        catch (WildcardPatternException)
        {
            return null;
        }
    }
}
