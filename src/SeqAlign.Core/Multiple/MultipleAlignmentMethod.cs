namespace SeqAlign;

/// <summary>How a multiple alignment is found.</summary>
public enum MultipleAlignmentMethod
{
    /// <summary>
    /// <see cref="Exact"/> where gaps are linear and the search is short, otherwise <see cref="Progressive"/>.
    /// </summary>
    Auto,

    /// <summary>The proven highest sum of pairs, for a few sequences under linear gaps.</summary>
    Exact,

    /// <summary>Merging along a guide tree, for any number of sequences.</summary>
    Progressive,
}
