namespace SeqAlign;

/// <summary>What the columns of a <see cref="CigarRun"/> hold. The target is the reference, as in SAM.</summary>
public enum CigarOperation
{
    /// <summary><c>=</c>: two letters that match.</summary>
    Match,

    /// <summary><c>X</c>: two letters that do not.</summary>
    Mismatch,

    /// <summary><c>I</c>: a query letter against a gap.</summary>
    Insertion,

    /// <summary><c>D</c>: a target letter against a gap.</summary>
    Deletion,
}

/// <summary>Neighbouring columns of an alignment that are all of one kind.</summary>
/// <param name="Operation">What the columns hold.</param>
/// <param name="Length">How many there are.</param>
public readonly record struct CigarRun(CigarOperation Operation, int Length)
{
    /// <summary>The run as a CIGAR writes it, such as <c>3I</c>.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Length}{Results.Cigar.Symbols[(int)Operation]}");
}
