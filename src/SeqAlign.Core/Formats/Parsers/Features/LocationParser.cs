using System.Globalization;
using System.Text.RegularExpressions;
using SeqAlign.Sequences.Annotation;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Features;

/// <summary>
/// The location notation of GenBank, EMBL and UniProt. An end that is only known roughly becomes a partial one.
/// </summary>
internal sealed partial class LocationParser
{
    private const int DeepestNesting = 8;

    private readonly string _text;
    private readonly FeatureHost? _host;
    private int _next;
    private bool _isUnjoined;

    private LocationParser(string text, FeatureHost? host)
    {
        _text = string.Concat(text.Where(character => !char.IsWhiteSpace(character)));
        _host = host;
    }

    /// <summary>On a circle, a range may end before it starts, as some plasmid editors write it.</summary>
    /// <exception cref="FormatException">The text is no location.</exception>
    public static FeatureLocation Parse(string text, FeatureHost? host = null)
    {
        var parser = new LocationParser(text, host);
        List<FeaturePart> parts = parser.ReadLocation(depth: 0);
        return parser._next == parser._text.Length
            ? new FeatureLocation(parts) { IsUnjoined = parser._isUnjoined }
            : throw parser.Unreadable();
    }

    /// <summary>
    /// The parts of a range on the forward strand, of which there are two across an origin. Addgene's maps have such
    /// ranges and yet say linear, so there a range goes round if that is the shorter way between its ends.
    /// </summary>
    public static List<FeaturePart> PartsOf(FeaturePart range, FeatureHost? host) => range switch
    {
        { Length: > 0 } => [range],
        { RemoteId: null } when host is { Length: int length, IsCircular: bool isCircular }
            && range.Start <= length
            && (isCircular || range.Start - range.End > length / 2) =>
            [range with { End = length, IsOpenRight = false }, range with { Start = 1, IsOpenLeft = false }],
        _ => throw new FormatException(
            $"runs from {range.Start} back to {range.End}, which only a sequence marked as circular allows"),
    };

    public static List<FeaturePart> Complement(IEnumerable<FeaturePart> parts) =>
        [.. parts.Reverse().Select(part => part with { IsReverse = !part.IsReverse })];

    [GeneratedRegex(@"\G(?<name>complement|join|order|bond)\(", RegexOptions.IgnoreCase)]
    private static partial Regex Operator();

    [GeneratedRegex(@"\G(?<id>[A-Za-z][\w.|-]*):")]
    private static partial Regex Remote();

    [GeneratedRegex(
        @"\G((?<open>[<>?])?(?<at>[0-9]+)(?<open>\.(?<at>[0-9]+))?"
        + @"|(?<open>(one-of)?\((?<at>[0-9]+)([.,](?<at>[0-9]+))+\))|(?<open>\?))")]
    private static partial Regex Position();

    private List<FeaturePart> ReadLocation(int depth)
    {
        if (Take(Operator()) is not { } opening)
        {
            return ReadRange();
        }

        List<FeaturePart> parts = [];
        do
        {
            parts.AddRange(depth < DeepestNesting ? ReadLocation(depth + 1) : throw Unreadable());
        }
        while (Take(","));

        string name = opening.Groups["name"].Value.ToUpperInvariant();
        _isUnjoined |= name is "ORDER" or "BOND";
        parts = name == "COMPLEMENT" ? Complement(parts) : parts;
        return Take(")") ? parts : throw Unreadable();
    }

    private List<FeaturePart> ReadRange()
    {
        string? remoteId = Take(Remote())?.Groups["id"].Value;
        Bound left = ReadBound();
        if (Take("^"))
        {
            Bound next = ReadBound();
            bool isSite = next.High == left.Low + 1 || next.High == 1;
            return isSite && left.Low is int before
                ? [new FeaturePart(before + 1, before) { RemoteId = remoteId }]
                : Between(left with { Sign = "?" }, next with { Sign = "?" }, remoteId);
        }

        // A single position is open only on the side that its sign points to.
        return Take("..")
            ? Between(left, ReadBound(), remoteId)
            : Between(left with { Sign = left.Sign.Trim('>') }, left with { Sign = left.Sign.Trim('<') }, remoteId);
    }

    private List<FeaturePart> Between(Bound left, Bound right, string? remoteId)
    {
        int start = left.Low ?? right.Low ?? throw Unreadable();
        var range = new FeaturePart(start, right.High ?? start)
        {
            IsOpenLeft = left.Sign.Length > 0,
            IsOpenRight = right.Sign.Length > 0,
            RemoteId = remoteId,
        };
        return PartsOf(range, _host);
    }

    private Bound ReadBound()
    {
        Match position = Take(Position()) ?? throw Unreadable();
        int[] numbers = [.. position.Groups["at"].Captures.Select(digits => NumberOf(digits.ValueSpan))];
        string sign = position.Groups["open"].Value;
        return numbers.Length == 0 ? new Bound(null, null, sign) : new Bound(numbers.Min(), numbers.Max(), sign);
    }

    private int NumberOf(ReadOnlySpan<char> digits) =>
        int.TryParse(digits, CultureInfo.InvariantCulture, out int number) && number is > 0 and < int.MaxValue
            ? number
            : throw Unreadable();

    private Match? Take(Regex pattern)
    {
        Match match = pattern.Match(_text, _next);
        _next += match.Length;
        return match.Success ? match : null;
    }

    private bool Take(string sign)
    {
        bool isNext = _text.AsSpan(_next).StartsWith(sign, StringComparison.Ordinal);
        _next += isNext ? sign.Length : 0;
        return isNext;
    }

    private FormatException Unreadable() => new($"has the location {Excerpt.Of(_text)}, which cannot be read");

    /// <summary>The least and the most that a position may be, and whatever marks it as inexact.</summary>
    private readonly record struct Bound(int? Low, int? High, string Sign);
}
