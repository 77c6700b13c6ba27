namespace SeqAlign.Sequences.Annotation;

/// <summary>Part of a sequence, 1-based and inclusive, which may cross the origin of a circle.</summary>
internal readonly record struct Arc(int Start, int Length, int SequenceLength)
{
    public bool IsWhole => Start == 1 && Length == SequenceLength;

    public bool CrossesOrigin => Length > LettersBeforeOrigin;

    /// <summary>The letters from <see cref="Start"/> to the end of the sequence.</summary>
    public int LettersBeforeOrigin => SequenceLength - Start + 1;

    public int End => CrossesOrigin ? Length - LettersBeforeOrigin : Start + Length - 1;

    /// <summary>The characters of a text that has one for each letter.</summary>
    public string Of(string text) => CrossesOrigin
        ? string.Concat(text.AsSpan(Start - 1), text.AsSpan(0, End))
        : text.Substring(Start - 1, Length);

    /// <summary>A part in pieces that each lie wholly inside or wholly outside, in reading order.</summary>
    public IEnumerable<FeaturePart> Split(FeaturePart part)
    {
        int end = End;
        return part.SplitAfter(Start - 1).SelectMany(piece => piece.SplitAfter(end));
    }

    /// <summary>Such a piece at its positions in the arc; null where it lies outside.</summary>
    public FeaturePart? Place(FeaturePart piece)
    {
        if (piece.RemoteId is not null)
        {
            return null;
        }

        FeaturePart placed = piece.Shift(piece.Start >= Start ? 1 - Start : LettersBeforeOrigin);
        bool isInside = piece.Length > 0 || IsWhole ? placed.End <= Length : placed.End > 0 && placed.End < Length;
        return isInside ? placed : null;
    }
}
