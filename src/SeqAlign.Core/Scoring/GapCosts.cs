using System.Runtime.CompilerServices;

namespace SeqAlign.Scoring;

/// <summary>What the letters of one sequence pay to stand against a gap, in score steps; never below 0.</summary>
internal sealed class GapCosts
{
    private readonly long[]? _byLetter;

    public GapCosts(long open, long extend)
    {
        Open = open;
        Extend = extend;
        Cheapest = Math.Min(open, extend);
    }

    /// <summary>Linear costs by letter code; <paramref name="used"/> are the codes that can occur.</summary>
    public GapCosts(long[] byLetter, IReadOnlyCollection<int> used)
    {
        Open = Extend = used.Max(code => byLetter[code]);
        Cheapest = used.Min(code => byLetter[code]);
        _byLetter = Cheapest == Open ? null : byLetter;
    }

    private GapCosts(GapCosts shortPiece, GapCosts longPiece)
        : this(shortPiece.Open, shortPiece.Extend)
    {
        Long = longPiece;
        Cheapest = Math.Min(Cheapest, longPiece.Cheapest);
    }

    /// <summary>
    /// A second piece, dearer to open and cheaper to extend; a gap pays the lesser of the two. Null for affine costs.
    /// Where it is set, <see cref="Open"/>, <see cref="Extend"/> and <see cref="Existence"/> are the short piece's.
    /// </summary>
    public GapCosts? Long { get; }

    /// <summary>The cost of a gap's first letter; the dearest one where costs go by letter.</summary>
    public long Open { get; }

    /// <summary>The cost of each further letter; the dearest one where costs go by letter.</summary>
    public long Extend { get; }

    /// <summary>The least that any gap letter costs.</summary>
    public long Cheapest { get; }

    /// <summary>The most that any gap letter costs.</summary>
    public long Dearest => Math.Max(Open, Extend);

    /// <summary>BLAST's gap existence cost: what a gap pays once, beyond its letters. It may be negative.</summary>
    public long Existence => Open - Extend;

    public bool IsByLetter => _byLetter is not null;

    public bool IsLinear => Open == Extend && Long is null;

    /// <summary>Affine costs that no gap's true cost is below, for bounds.</summary>
    public GapCosts Relaxed => Long is null ? this : new GapCosts(Open, Long.Extend);

    /// <summary>Under two-piece costs, the longest gap for which the long piece is no cheaper.</summary>
    public long LongestShortGap => (Long!.Existence - Existence) / (Extend - Long.Extend);

    /// <summary>The lesser of two affine costs at each length, which is affine too unless they cross.</summary>
    public static GapCosts LesserOf(GapCosts one, GapCosts other)
    {
        bool isOneShort = (one.Open, one.Extend).CompareTo((other.Open, other.Extend)) <= 0;
        (GapCosts shortPiece, GapCosts longPiece) = isOneShort ? (one, other) : (other, one);
        return shortPiece.Extend <= longPiece.Extend ? shortPiece : new GapCosts(shortPiece, longPiece);
    }

    /// <summary>The cost of a gap of one letter or more, where costs do not go by letter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long OfLength(long length)
    {
        long cost = Open + ((length - 1) * Extend);
        return Long is null ? cost : Math.Min(cost, Long.Open + ((length - 1) * Long.Extend));
    }

    public long OpenAt(int letter) => _byLetter is null ? Open : _byLetter[letter];

    public long ExtendAt(int letter) => _byLetter is null ? Extend : _byLetter[letter];

    /// <summary>The cost of one gap against these letters.</summary>
    public long Of(ReadOnlySpan<ushort> letters)
    {
        if (_byLetter is null)
        {
            return letters.IsEmpty ? 0 : OfLength(letters.Length);
        }

        long cost = 0;
        foreach (ushort letter in letters)
        {
            cost += _byLetter[letter];
        }

        return cost;
    }
}
