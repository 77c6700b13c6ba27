using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Text;

namespace SeqAlign.Kernels;

/// <summary>
/// Every rule for which kernel takes which work. No result depends on them, only speed. A batch is offered to words
/// or to lanes, a pair that is left to diagonal transition, and then each tile of its table to the tile kernels.
/// </summary>
internal static class KernelChoice
{
    /// <summary>The most code points that a word holds: one for each bit.</summary>
    public const int LongestWord = 64;

    /// <summary>
    /// A longer text would leave the other lanes idle. It goes against the word alone, as does one that is not ASCII.
    /// </summary>
    public const int LongestTextInLane = 64;

    private const int FewestTextsInLanes = 4;

    // Beyond these, a pair is better off alone, where it can be pruned and its rows stay in the cache.
    private const int LongestInLane = 8192;
    private const int LongestShared = 65536;

    // A pair alone is worth about this many bytes of a vector, so lanes that put fewer to use are the slower way.
    private const int BytesWorthOnePair = 8;

    // Lanes pad a sequence to whole passes, which adds fewer columns than this.
    private const int PaddingColumns = 4;

    // Diagonal transition costs O(distance^2) and a band at least O(length), so it gets this times sqrt(length) edits.
    private const int EditsPerRootOfLength = 2;

    /// <summary>Whether a query goes into a machine word, which needs no table at all.</summary>
    public static bool FitsWord(string query, bool hasUnitCosts) =>
        hasUnitCosts
        && query.Length <= 2 * LongestWord // A code point is at most two characters, so a long text is not counted.
        && CodePoints.Count(query) <= LongestWord;

    /// <summary>For one word against some texts: the narrowest lanes that hold its bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static KernelKind ForWord(int wordLength, int textCount, VectorWidth width)
    {
        if (wordLength == 0 || textCount < FewestTextsInLanes || width == VectorWidth.Scalar)
        {
            return KernelKind.Word;
        }

        return wordLength switch
        {
            <= 16 => KernelKind.WordLanes16,
            <= 32 => KernelKind.WordLanes32,
            _ => KernelKind.WordLanes64,
        };
    }

    /// <summary>The lanes that a batch of scores tries first. Only local scores are likely to fit 8 bits.</summary>
    public static KernelKind ForBatch(ScoringScheme scheme, Boundary boundary, VectorWidth width)
    {
        long open = scheme.Insertion.Open;
        if (width == VectorWidth.Scalar || !scheme.HasPlainGaps || scheme.ByteScores is null || open >= short.MaxValue)
        {
            return KernelKind.None;
        }

        return boundary.StartsAnywhere && open <= sbyte.MaxValue ? KernelKind.PairLanes8 : KernelKind.PairLanes16;
    }

    /// <summary>For the pairs whose scores overflowed these lanes.</summary>
    public static KernelKind AfterOverflow(KernelKind lanes) =>
        lanes == KernelKind.PairLanes8 ? KernelKind.PairLanes16 : KernelKind.None;

    /// <summary>Whether a sequence of this length may be the one that all lanes are scored against.</summary>
    public static bool LanesCanShare(int length) => length is > 0 and <= LongestShared;

    /// <summary>
    /// Whether a group with so many letters in all repays its lanes. It costs what its longest member would in every
    /// lane, so a few outliers are cheaper alone.
    /// </summary>
    public static bool FillsLanes(int longest, long letters, VectorWidth width) =>
        longest is > 0 and <= LongestInLane && letters * BytesWorthOnePair >= (long)longest * width.Bytes();

    /// <summary>Local lanes show their own overflow. In other modes, no cell may near either end of 16 bits.</summary>
    public static bool FitsLanes(ScoringScheme scheme, Boundary boundary, long rows, long columns)
    {
        GapCosts gaps = scheme.Insertion;
        long longestInsertion = gaps.Open + (rows * gaps.Extend);
        long longestDeletion = gaps.Open + ((columns + PaddingColumns) * gaps.Extend);
        long loss = (boundary.StartsInFirstColumn, boundary.StartsInFirstRow) switch
        {
            (true, true) => Math.Min(longestInsertion, longestDeletion),
            (true, false) => longestDeletion,
            (false, true) => longestInsertion,
            (false, false) => longestInsertion + longestDeletion,
        };
        long gain = Math.Min(rows, columns) * scheme.Scores.Highest;
        return boundary.StartsAnywhere || Math.Max(loss, gain) < short.MaxValue;
    }

    /// <summary>What to try for a pair's score before a table, up to <see cref="MostEditsWithoutTable"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static KernelKind ForPairScore(PairProblem problem) =>
        problem.Scheme.HasUnitCosts && (problem.Boundary == Boundary.Global || problem.Boundary == Boundary.Prefix)
            ? KernelKind.DiagonalTransition
            : KernelKind.None;

    /// <summary>The distance past which a band is cheaper than diagonal transition.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int MostEditsWithoutTable(PairProblem problem) =>
        (int)Math.Sqrt(Math.Min(problem.Rows, problem.Columns)) * EditsPerRootOfLength;

    /// <summary>The fastest kernel that is exact on a tile. The range is set for anti-diagonals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static KernelKind ForTileScores(in Tile tile, VectorWidth width, out TileRange range)
    {
        if (width != VectorWidth.Scalar && tile is { Scheme.HasUnitCosts: true, TracksCells: false, Barred: null })
        {
            range = default;
            return KernelKind.BitVectors;
        }

        return ForTilePath(tile, width, out range);
    }

    /// <summary>Bit vectors keep no table, so a path takes the narrowest lanes that the tile cannot overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static KernelKind ForTilePath(in Tile tile, VectorWidth width, out TileRange range)
    {
        if (width == VectorWidth.Scalar || !tile.Scheme.HasPlainGaps || tile.Barred is not null)
        {
            range = default;
            return KernelKind.Scalar;
        }

        range = TileRange.Of(tile);
        return range.Extent switch
        {
            <= ushort.MaxValue => KernelKind.AntiDiagonals16,
            <= uint.MaxValue => KernelKind.AntiDiagonals32,
            _ => KernelKind.Scalar,
        };
    }
}
