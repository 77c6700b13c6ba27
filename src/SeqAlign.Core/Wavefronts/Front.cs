namespace SeqAlign.Wavefronts;

/// <summary>
/// The furthest row that paths of one cost reach on each diagonal from <see cref="Low"/> to <see cref="High"/>. The
/// pointers are indexed by diagonal. Only <see cref="Best"/> outlives the next few fronts.
/// </summary>
internal unsafe struct Front
{
    /// <summary>Far below any row, also after many steps.</summary>
    public const int Unreached = int.MinValue / 2;

    public int Low, High;

    /// <summary>Over all paths.</summary>
    public int* Best;

    /// <summary>Over the paths that end in such a gap; not kept under linear gaps.</summary>
    public int* Insertion, Deletion;

    /// <summary>The same for the long piece of two-piece costs.</summary>
    public int* LongInsertion, LongDeletion;

    /// <summary>The cost of the pair of letters at which <see cref="Best"/> stopped, if costs differ.</summary>
    public int* NextCost;

    /// <summary>Its range adds nothing to another's.</summary>
    public static Front Empty => new() { Low = -Unreached, High = Unreached };

    public readonly bool IsEmpty => Low > High;
}
