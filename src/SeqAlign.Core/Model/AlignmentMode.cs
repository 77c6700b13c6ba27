namespace SeqAlign;

/// <summary>Which parts of two sequences an alignment covers.</summary>
public enum AlignmentMode
{
    /// <summary>The whole query against the whole target (Needleman-Wunsch).</summary>
    Global,

    /// <summary>The best pair of substrings (Smith-Waterman).</summary>
    Local,

    /// <summary>Semi-global: all four ends may hang over at no cost.</summary>
    Overlap,

    /// <summary>Semi-global: the whole query against the best substring of the target.</summary>
    Fitting,

    /// <summary>From the start of both, ending anywhere.</summary>
    Extension,
}
