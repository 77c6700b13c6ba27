namespace SeqAlign.Results;

/// <summary>Where the letters of an aligned row lie on their sequence as given.</summary>
/// <param name="First">The position at which the row begins.</param>
/// <param name="Step">From letter to letter: 1, or 3 for codons, and negative on the reverse strand.</param>
/// <param name="Circle">The length after which positions start again; 0 where they do not.</param>
internal readonly record struct RowPositions(int First, int Step, int Circle)
{
    public static RowPositions Of(AlignedSpan span, int basesPerLetter, bool isReverse, bool mayWrap) => new(
        (isReverse ? span.End : span.Start) ?? 1,
        isReverse ? -basesPerLetter : basesPerLetter,
        mayWrap ? span.SequenceLength : 0);

    /// <summary>The position of a 0-based letter, or of the first base of its codon.</summary>
    public int StartOf(int letter) => Wrap(First + ((long)letter * Step));

    /// <summary>The same, or that of the last base of its codon.</summary>
    public int EndOf(int letter) => Wrap(First + ((letter + 1L) * Step) - Math.Sign(Step));

    /// <summary>
    /// The first 0-based letter at a position, if the row is long enough; negative if it lies before.
    /// </summary>
    public long LetterAt(int position)
    {
        long distance = ((long)position - First) * Math.Sign(Step);
        distance += distance < 0 ? Circle : 0;
        return distance < 0 || (Circle > 0 && position > Circle) ? -1 : distance / Math.Abs(Step);
    }

    private int Wrap(long position) =>
        (int)(Circle == 0 ? position : ((((position - 1) % Circle) + Circle) % Circle) + 1);
}
