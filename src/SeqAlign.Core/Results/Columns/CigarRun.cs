using System.Runtime.CompilerServices;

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

    /// <summary><c>N</c>: bases of the target that are spliced out. They take no column.</summary>
    Intron,

    /// <summary><c>F</c>: one or two bases of the target that a protein skips between codons, likewise.</summary>
    Frameshift,
}

/// <summary>Neighbouring columns of an alignment that are all of one kind.</summary>
/// <param name="Operation">What the columns hold.</param>
/// <param name="Length">How many there are, or the bases of an intron or a frameshift.</param>
public readonly record struct CigarRun(CigarOperation Operation, int Length)
{
    /// <summary>In the order of <see cref="CigarOperation"/>.</summary>
    internal const string Symbols = "=XIDNF";

    internal char Symbol => Symbols[(int)Operation];

    /// <summary>Whether each column has a letter of both rows.</summary>
    internal bool IsPair => Operation is CigarOperation.Match or CigarOperation.Mismatch;

    internal bool IsGap => Operation is CigarOperation.Insertion or CigarOperation.Deletion;

    /// <summary>Whether it takes bases of the target that no row shows.</summary>
    internal bool IsSkip => Operation >= CigarOperation.Intron;

    /// <summary>The columns that it takes in the rows.</summary>
    internal int Columns => IsSkip ? 0 : Length;

    /// <summary>The run as a CIGAR writes it, such as <c>3I</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{Length}{Symbol}");

    /// <summary>The letters that it takes of one side's row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int LettersOf(AlignmentSide side) =>
        Operation == (side == AlignmentSide.Query ? CigarOperation.Deletion : CigarOperation.Insertion) ? 0 : Columns;

    /// <summary>The positions that it takes on one side's sequence, where a letter may stand for a codon.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int PositionsOf(AlignmentSide side, int basesPerLetter) =>
        IsSkip && side == AlignmentSide.Target ? Length : LettersOf(side) * basesPerLetter;
}
