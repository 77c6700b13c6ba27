namespace SeqAlign.Sequences;

/// <summary>How letters that are compared came from a sequence: by writing a circle twice, or by translation.</summary>
/// <param name="WholeLength">The length of the sequence as given.</param>
/// <param name="ReadLength">The length of what was translated, or else of the letters.</param>
/// <param name="Frame">0 where the letters are not translated.</param>
internal sealed record SequenceView(int WholeLength, int ReadLength, int Frame = 0)
{
    /// <summary>The 0-based, half-open range of the forward strand that a range of the letters came from.</summary>
    public (int From, int To) BeforeTranslation(int from, int to)
    {
        if (Frame == 0)
        {
            return (from, to);
        }

        int first = Math.Abs(Frame) - 1 + (GeneticCode.CodonLength * from);
        int end = first + (GeneticCode.CodonLength * (to - from));
        return Frame > 0 ? (first, end) : (ReadLength - end, ReadLength - first);
    }
}
