namespace SeqAlign.Work;

/// <summary>The answers of <see cref="KernelChoice"/>.</summary>
internal enum KernelKind
{
    /// <summary>No kernel of the sort asked for takes this work, so it goes on to a more general one.</summary>
    None,

    /// <summary>A tile, one cell at a time in 64 bits.</summary>
    Scalar,

    /// <summary>The same under two-piece gap costs.</summary>
    TwoPieceScalar,

    /// <summary>A tile, in stripes of 16-bit lanes.</summary>
    Stripes16,

    /// <summary>A tile, in stripes of 32-bit lanes.</summary>
    Stripes32,

    /// <summary>A tile under unit costs, 64 rows in each lane.</summary>
    BitVectors,

    /// <summary>A pair under unit costs, without a table.</summary>
    DiagonalTransition,

    /// <summary>A similar pair from end to end, without a table.</summary>
    Wavefronts,

    /// <summary>A bound on the scores of many pairs, with a gap state for every four cells.</summary>
    LooseBound,

    /// <summary>A slower bound that rules more out, with a gap state for every two cells.</summary>
    TightBound,

    /// <summary>Many pairs, one in each 8-bit lane.</summary>
    PairLanes8,

    /// <summary>Many pairs, one in each 16-bit lane.</summary>
    PairLanes16,

    /// <summary>A long sequence against many short ones, one in each 8-bit lane.</summary>
    ScanLanes8,

    /// <summary>A long sequence against many short ones, one in each 16-bit lane.</summary>
    ScanLanes16,

    /// <summary>A short query in a machine word, against one text at a time.</summary>
    Word,

    /// <summary>A short query against many texts, one in each 16-bit lane.</summary>
    WordLanes16,

    /// <summary>A short query against many texts, one in each 32-bit lane.</summary>
    WordLanes32,

    /// <summary>A short query against many texts, one in each 64-bit lane.</summary>
    WordLanes64,
}
