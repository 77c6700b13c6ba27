namespace SeqAlign.Results;

/// <summary>Where the letters of an aligned row lie on their sequence as given.</summary>
/// <param name="First">The position at which the row begins.</param>
/// <param name="Step">From letter to letter: 1, or 3 for codons, and negative on the reverse strand.</param>
/// <param name="Circle">The length after which positions start again; 0 where they do not.</param>
internal readonly record struct RowPositions(int First, int Step, int Circle)
{
    /// <summary>The position that lies so many further along the row than its first.</summary>
    public int At(long offset) => Wrap(First + (offset * Math.Sign(Step)));

    /// <summary>The position of a 0-based letter, or of the first base of its codon.</summary>
    public int StartOf(int letter) => At((long)letter * Math.Abs(Step));

    /// <summary>How far along the row a position first comes, if the row is long enough; null if it cannot.</summary>
    public int? OffsetOf(int position)
    {
        long offset = ((long)position - First) * Math.Sign(Step);
        offset += offset < 0 ? Circle : 0;
        return offset < 0 || (Circle > 0 && position > Circle) ? null : (int)offset;
    }

    private int Wrap(long position) =>
        (int)(Circle == 0 ? position : ((((position - 1) % Circle) + Circle) % Circle) + 1);
}
