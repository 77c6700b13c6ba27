using System.Buffers;
using System.Text.RegularExpressions;

namespace SeqAlign.Sequences.Oligos;

/// <summary>
/// An oligo as vendors and papers write it: between 5' and 3' marks, with dyes and other modifications, and with signs
/// for its sugars and linkages. Every way in reads that notation here.
/// </summary>
/// <param name="Bases">The letters that pair, from 5' to 3'.</param>
/// <param name="IsModified">Whether the text said more than the bases and their direction.</param>
internal readonly partial record struct Oligo(string Bases, bool IsModified)
{
    // Room for a fully modified guide RNA. Longer text is a sequence, in which a star or a hyphen means something else.
    private const int LongestText = 1000;

    private const string Primes = "'\u2018\u2019\u2032\u00B4\u02B9";

    private static readonly SearchValues<char> Signs = SearchValues.Create(Primes + "/[({*+- \u2010\u2011\u2013\u2014");
    private static readonly SearchValues<char> Sugars = SearchValues.Create("rmdf");

    /// <summary>Null for text without such notation, and for notation whose bases cannot be told.</summary>
    public static Oligo? Read(string text)
    {
        if (!MayHoldNotation(text))
        {
            return null;
        }

        Match ends = BetweenEnds().Match(Dash().Replace(text, "-").Trim());
        string start = ends.Groups["start"].Value;
        string end = ends.Groups["end"].Value;
        bool hasEnds = start.Length + end.Length > 0;
        if ((hasEnds && start == end) || OligoParts.Read(ends.Groups["parts"].Value, hasEnds) is not { } oligo)
        {
            return null;
        }

        if (start == "3" || end == "5")
        {
            return new Oligo(string.Concat(oligo.Bases.Reverse()), IsModified: true);
        }

        return hasEnds || oligo.IsModified ? oligo : null;
    }

    /// <summary>The bases of an oligo, and any other text as it is.</summary>
    public static string BasesOf(string text) => Read(text)?.Bases ?? text;

    /// <summary>Whether the text has a stretch of bases such as no name or word has.</summary>
    public static bool Resembles(string text) => text.Length <= LongestText && RunOfBases().IsMatch(text);

    /// <summary>A record of the bases. Its description keeps the written form, where that says more.</summary>
    public SequenceRecord ToRecord(string id, string written, string description) =>
        new(id, Bases, IsModified ? $"{description} {written}".TrimStart() : description);

    /// <summary>Passes over reads, proteins and aligned rows at the speed of a vector search.</summary>
    private static bool MayHoldNotation(ReadOnlySpan<char> text)
    {
        if (text.Length > LongestText)
        {
            return false;
        }

        bool hasSugars = text.ContainsAny(Sugars) && text.ContainsAnyInRange('A', 'Z');
        return (hasSugars || text.TrimEnd('*').ContainsAny(Signs)) && !text.Contains("--", StringComparison.Ordinal);
    }

    [GeneratedRegex("[\u2010-\u2015\u2212]")]
    private static partial Regex Dash();

    [GeneratedRegex(
        $@"\A(\(?(?<start>[53])\s?[{Primes}]\)?\s?-?)?(?<parts>.*?)(-?\s?\(?(?<end>[35])\s?[{Primes}]\)?)?\z",
        RegexOptions.Singleline | RegexOptions.ExplicitCapture)]
    private static partial Regex BetweenEnds();

    [GeneratedRegex("[ACGTUacgtu]{10}")]
    private static partial Regex RunOfBases();
}
