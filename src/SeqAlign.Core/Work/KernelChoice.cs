using System.Runtime.CompilerServices;
using System.Text;
using SeqAlign.Kernels.Batching;
using SeqAlign.Kernels.Tiling;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Text;

namespace SeqAlign.Work;

/// <summary>
/// The fixed rules for which kernel takes which pairs. A batch is offered to words or to lanes, a pair that is left to
/// diagonal transition or wavefronts, and then each tile of its table to the tile kernels.
/// <para>
/// Within its range every kernel gives the same score and path, so a rule about cost changes only speed. Results do
/// depend on the rules that keep a kernel in its range, which it checks in debug builds alone: <see cref="FitsWord"/>,
/// <see cref="LanesOfWord"/>, <see cref="CutsIntoPieces"/>, <see cref="CanPack"/>, <see cref="ForBatch"/>,
/// <see cref="CanScan"/>, <see cref="ForScan"/>, <see cref="LanesCanShare"/>, <see cref="FillsLanes"/>,
/// <see cref="FitsLanes"/>, <see cref="ForPairScore"/>, <see cref="ForLongPair"/>, <see cref="TakesTallTile"/>,
/// <see cref="CanTakeStrips"/> and <see cref="ForTile"/>. <see cref="ForWord"/> also keeps an empty word out of lanes.
/// </para>
/// <para>
/// Four kinds of choice lie elsewhere. What is learnt during the work: <see cref="BoundChoice"/>, BandSearch, and when
/// wavefronts and diagonal transition give up. What a kernel's own form of the scoring can hold:
/// <see cref="BoundScores.CanRelax"/> and PairCosts. Which options need which algorithm: EditDistanceSolver,
/// DistanceScorer and AlignmentScorer. And the shortcuts of a multiple alignment, all in Multiple, such as
/// where ProfileAligner chains stretches. Only that last kind can change a result.
/// </para>
/// </summary>
internal static class KernelChoice
{
    /// <summary>The most code points that a word holds: one for each bit.</summary>
    public const int LongestWord = 64;

    /// <summary>
    /// A longer text would leave the other lanes idle. It goes against the word alone, as does one that is not ASCII.
    /// </summary>
    public const int LongestTextInLane = 64;

    /// <summary>So many shared sequences go straight to wider lanes, before bytes are tried again.</summary>
    public const int SkippedAfterOverflow = 7;

    private const int FewestTextsInLanes = 4;

    // Beyond these, a pair is better off alone, where it can be pruned and its rows stay in the cache. A 16-bit lane
    // also has to hold the length of its own sequence.
    private const int LongestInLane = 8192;
    private const int LongestShared = 65536;

    // A scan holds a vector for each letter of the alphabet and of the short sequence, which should stay in the cache.
    private const int ShortestScanned = 2048;
    private const int LongestNucleotidesInScan = 1024;
    private const int LongestProteinInScan = 128;

    // A text this long, cut into pieces, fills the lanes by itself.
    private const int ShortestTextInPieces = 2048;

    // A pair alone takes about this many times as long for a cell as full byte lanes do.
    private const int SlowdownAlone = 5;

    // About a millisecond of work.
    private const long FewestCellsForThresholds = 1 << 24;

    // Chance alone would overflow lanes that hold fewer of the best matches.
    private const int FewestMatchesInLane = 4;

    // So that a tall tile's table still fits the last-level cache.
    private const long SquaresInTallTile = 3;

    // A scout fills a band of about one tile, which is too large a part of a narrower table.
    private const int FewestTilesAcrossStrips = 3;

    // In tiles. Threads mostly wait for each other in a narrower band.
    private const int WidestBandOnOneThread = 6;

    // A tile may be as many squares wide as its largest step goes into this.
    private const int StepsAcrossWideTile = 28;

    // Diagonal transition costs O(distance^2) and a band at least O(length), so it gets this times sqrt(length) edits.
    private const int EditsPerRootOfLength = 2;

    // Wavefronts keep 4 bytes for each point, and their costs are summed in 32 bits.
    private const int MostPoints = 1 << 23;
    private const int LongestInWavefronts = 1 << 22;

    // A shorter pair is one tile, and done too soon to repay preparing wavefronts.
    private const int ShortestInWavefronts = 1025;

    // For each row, the narrowest band of tiles takes as long as so many points, or far fewer on bit vectors.
    private const int PointsWorthBand = 400;
    private const int PointsWorthBitVectorBand = 24;
    private const int CellsWorthOnePoint = 4;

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

        return LanesOfWord(wordLength);
    }

    /// <summary>The narrowest lanes that hold a word's bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static KernelKind LanesOfWord(int wordLength) => wordLength switch
    {
        <= 16 => KernelKind.WordLanes16,
        <= 32 => KernelKind.WordLanes32,
        _ => KernelKind.WordLanes64,
    };

    /// <summary>Whether words are fitted into this text with a piece of it in each lane.</summary>
    public static bool CutsIntoPieces(string text, VectorWidth width) =>
        width != VectorWidth.Scalar && text.Length >= ShortestTextInPieces && Ascii.IsValid(text);

    /// <summary>Whether words go into the lanes, to keep only their nearest texts.</summary>
    public static bool PutsWordsInLanes(int wordCount, VectorWidth width) =>
        width != VectorWidth.Scalar && wordCount >= FewestTextsInLanes;

    /// <summary>Whether texts are short enough to be packed for words in lanes.</summary>
    public static bool CanPack(string[] texts) =>
        texts.All(text => text.Length < ShortestTextInPieces) && texts.Sum(text => (long)text.Length) < int.MaxValue;

    /// <summary>The lanes that a batch of scores tries first. Only local scores are likely to fit 8 bits.</summary>
    public static KernelKind ForBatch(ScoringScheme scheme, Boundary boundary, VectorWidth width)
    {
        long likelyScore = FewestMatchesInLane * Math.Max(1, scheme.Scores.Highest);
        bool HoldsScores(long least, long most) => LaneRange.Of(scheme, least, most).HighestScore >= likelyScore;
        bool isSuited = width != VectorWidth.Scalar && scheme is { HasPlainGaps: true, ByteScores: not null };
        if (!isSuited || !HoldsScores(short.MinValue / 2, short.MaxValue / 2))
        {
            return KernelKind.None;
        }

        // Scans need the limit on opening: they take bytes where the batch does, and subtract it as one signed byte.
        bool fitsBytes = boundary.StartsAnywhere && HoldsScores(sbyte.MinValue, sbyte.MaxValue);
        return fitsBytes && scheme.Insertion.Open <= sbyte.MaxValue ? KernelKind.PairLanes8 : KernelKind.PairLanes16;
    }

    /// <summary>The more numerous side goes into the lanes, unless only the other is short enough.</summary>
    public static bool PutsQueriesInLanes(int queries, long queryLetters, int targets, long targetLetters)
    {
        bool queriesFit = queryLetters <= (long)queries * LongestInLane;
        bool targetsFit = targetLetters <= (long)targets * LongestInLane;
        return queriesFit == targetsFit ? queries > targets : queriesFit;
    }

    /// <summary>Whether a scan may place short targets in a query of this length, and find their ends.</summary>
    public static bool CanScan(int queryLength, Boundary boundary) =>
        queryLength >= ShortestScanned && (boundary == Boundary.Local || boundary == Boundary.Fitting.Transposed);

    /// <summary>The longest target that a scan takes.</summary>
    public static int LongestInScan(bool isNucleotide) =>
        isNucleotide ? LongestNucleotidesInScan : LongestProteinInScan;

    /// <summary>Most reads match somewhere, so a scan takes the lanes that hold a perfect score.</summary>
    public static KernelKind ForScan(KernelKind batch, int targetLength, ScoringScheme scheme) =>
        batch == KernelKind.PairLanes8 && targetLength * scheme.Scores.Highest < byte.MaxValue
            ? KernelKind.ScanLanes8
            : KernelKind.ScanLanes16;

    /// <summary>How many pairs a kernel for batches takes at once.</summary>
    public static int LaneCount(KernelKind lanes, VectorWidth width) =>
        width.Bytes() / (lanes is KernelKind.PairLanes16 or KernelKind.ScanLanes16 ? sizeof(short) : sizeof(sbyte));

    /// <summary>Where most lanes overflow, as among a family, trying bytes first costs more than it saves.</summary>
    public static bool SkipsBytes(long lettersScored, long letters) => 2 * lettersScored < letters;

    /// <summary>Whether a batch of so many cells is worth the working out of each pair's threshold.</summary>
    public static bool RepaysThresholds(long cells) => cells >= FewestCellsForThresholds;

    /// <summary>Whether a sequence of this length may be the one that all lanes are scored against.</summary>
    public static bool LanesCanShare(int length) => length is > 0 and <= LongestShared;

    /// <summary>
    /// Whether a group with so many letters in all repays its lanes. It costs what its longest member would in every
    /// lane, so a few outliers are cheaper alone.
    /// </summary>
    public static bool FillsLanes(int longest, long letters, VectorWidth width) =>
        longest is > 0 and <= LongestInLane && letters * SlowdownAlone >= (long)longest * width.Bytes();

    /// <summary>
    /// Bounds and local scores show their own overflow. Elsewhere, no cell may near an end of 16 bits.
    /// </summary>
    public static bool FitsLanes(
        KernelKind lanes, ScoringScheme scheme, Boundary boundary, long rows, long columns) =>
        lanes == KernelKind.LooseBound
        || boundary.StartsAnywhere
        || LaneRange.Extent(scheme, boundary, rows, columns) < short.MaxValue;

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

    /// <summary>What to try before a table of several tiles, up to <see cref="MostWavefrontPoints"/>.</summary>
    public static KernelKind ForLongPair(PairProblem problem, VectorWidth width)
    {
        bool isSuited = problem.Boundary == Boundary.Global && problem.Scheme.HasConcaveGaps;
        bool isLong = Math.Min(problem.Rows, problem.Columns) >= ShortestInWavefronts;
        bool fits = Math.Max(problem.Rows, problem.Columns) <= LongestInWavefronts;
        return width != VectorWidth.Scalar && isSuited && isLong && fits && Likeness.IsHigh(problem)
            ? KernelKind.Wavefronts
            : KernelKind.None;
    }

    /// <summary>The work past which a band is cheaper than wavefronts.</summary>
    public static int MostWavefrontPoints(PairProblem problem)
    {
        long forEachRow = problem.Scheme.HasUnitCosts ? PointsWorthBitVectorBand : PointsWorthBand;
        return (int)Math.Min(MostPoints, Math.Min(forEachRow * problem.Rows, problem.Cells / CellsWorthOnePoint));
    }

    /// <summary>
    /// Whether a table that is one tile wide is filled as a single tall tile. A path through all of its rows would
    /// otherwise have most of them filled twice.
    /// </summary>
    public static bool TakesTallTile(PairProblem problem, TileLimits tiles) =>
        problem.Boundary is { StartsInFirstColumn: false, EndsInLastColumn: false }
        && problem.Columns <= tiles.Size
        && problem.Rows <= tiles.Longest
        && problem.Cells <= SquaresInTallTile * tiles.Size * tiles.Size;

    /// <summary>Whether a table is long enough to repay a scout, and its rows sure to fit 32 bits.</summary>
    public static bool CanTakeStrips(PairProblem problem, TileLimits tiles) =>
        problem.Boundary == Boundary.Global
        && problem.Scheme.HasConcaveGaps
        && problem.Columns > FewestTilesAcrossStrips * tiles.Size
        && 2 * problem.Scheme.LargestStep * ((long)problem.Rows + problem.Columns)
            < int.MaxValue - (problem.Scheme.Insertion.Long?.Existence ?? 0);

    /// <summary>Whether a band of about this width takes strips. Threads share a wide one better in a grid.</summary>
    public static bool TakesStrips(PairProblem problem, double width, bool needsPath, WorkContext context)
    {
        double strips = (double)problem.Rows / StripHeight(problem.Scheme, context.Tiles, context.Width);
        double kept = needsPath ? strips * width * problem.Scheme.ScoresOnEdge : 0;
        bool isNarrow = width <= WidestBandOnOneThread * context.Tiles.Size;
        return kept <= context.Tiles.KeptInStrips && (isNarrow || context.Threads == 1);
    }

    /// <summary>A lower strip follows a band more closely, but must still fill a kernel's vectors.</summary>
    public static int StripHeight(ScoringScheme scheme, TileLimits tiles, VectorWidth width) =>
        scheme.HasUnitCosts && width != VectorWidth.Bits512 ? tiles.Size / 2 : tiles.Size;

    /// <summary>A wide tile spends less on its sides, but its range should still fit 16 bits.</summary>
    public static int WidestInStrip(ScoringScheme scheme, TileLimits tiles) =>
        (int)Math.Min(tiles.Longest, tiles.Size * Math.Max(1, StepsAcrossWideTile / Math.Max(1, scheme.LargestStep)));

    /// <summary>The fastest kernel that is exact on a tile. The range is set for stripes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static KernelKind ForTile(in Tile tile, VectorWidth width, out TileRange range)
    {
        range = default;
        KernelKind scalar = tile.Scheme.HasLongGaps ? KernelKind.TwoPieceScalar : KernelKind.Scalar;
        if (width == VectorWidth.Scalar || !tile.Scheme.HasConcaveGaps || tile.Barred is not null)
        {
            return scalar;
        }

        if (tile is { Scheme.HasUnitCosts: true, TracksCells: false })
        {
            return KernelKind.BitVectors;
        }

        range = TileRange.Of(tile);
        return range.Extent switch
        {
            <= ushort.MaxValue => KernelKind.Stripes16,
            <= uint.MaxValue => KernelKind.Stripes32,
            _ => scalar,
        };
    }
}
