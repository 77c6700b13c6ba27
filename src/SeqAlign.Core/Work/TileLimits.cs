namespace SeqAlign.Work;

/// <summary>How a table is cut up.</summary>
/// <param name="Size">
/// The side of a tile: a multiple of 64, which is a word of bits and fills the stripes of any width.
/// </param>
/// <param name="KeptEdges">How many tile edges a sweep keeps for the traceback before it thins them out.</param>
/// <param name="SmallTable">A table of at most this many tiles is filled on one thread, and tries no band.</param>
internal sealed record TileLimits(int Size, int KeptEdges, int SmallTable)
{
    /// <summary>An edge takes 16 KB, so each level of a traceback keeps at most 24 MB.</summary>
    public static TileLimits Default { get; } = new(Size: 1024, KeptEdges: 1500, SmallTable: 24);

    /// <summary>The longest side of a tile that is not part of a grid.</summary>
    public int Longest => 8 * Size;

    /// <summary>
    /// How many scores of 4 bytes a band of strips keeps: as much memory as two levels of kept edges.
    /// </summary>
    public long KeptInStrips => 8L * KeptEdges * Size;
}
