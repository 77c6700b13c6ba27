namespace SeqAlign.Kernels.Tiling;

/// <summary>Fills tiles and traces paths through them. Every kernel gives the same scores and the same path.</summary>
internal interface ITileKernel
{
    /// <summary>What -Verbose calls this kernel.</summary>
    string Name { get; }

    /// <summary>
    /// Writes the tile's other two edges; the bottom's gap scores only where the tile has its full height.
    /// Where the tile tracks cells, returns its best cell in the tile's own rows, without the column.
    /// </summary>
    ScoredCell Fill(in Tile tile, Edge bottom, Edge right);

    /// <summary>As <see cref="Fill"/>, but finds the best cell's column, and is ready to trace.</summary>
    ScoredCell FillTable(in Tile tile, Edge bottom, Edge right);

    /// <summary>Moves the cursor through the tile last filled, to its top or left edge or the path's start.</summary>
    void Trace(in Tile tile, TraceCursor cursor);
}
