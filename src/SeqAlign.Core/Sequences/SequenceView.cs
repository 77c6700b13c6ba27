namespace SeqAlign.Sequences;

/// <summary>How letters that are compared came from a sequence: by writing a circle twice, or by translation.</summary>
/// <param name="WholeLength">The length of the sequence as given.</param>
/// <param name="ReadLength">The length of what was translated, or else of the letters.</param>
/// <param name="Frame">0 where the letters are not translated.</param>
internal sealed record SequenceView(int WholeLength, int ReadLength, int Frame = 0)
{
    /// <summary>Where, from 0 on the forward strand, a stretch of so many positions from a letter on lies.</summary>
    public int StartOf(int letter, int positions)
    {
        if (Frame == 0)
        {
            return letter;
        }

        int first = Math.Abs(Frame) - 1 + (GeneticCode.CodonLength * letter);
        return Frame > 0 ? first : ReadLength - first - positions;
    }
}
