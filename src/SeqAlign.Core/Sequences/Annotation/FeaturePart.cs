namespace SeqAlign.Sequences.Annotation;

/// <summary>
/// One unbroken stretch of a feature, 1-based and inclusive. Start is its left end on either strand, so a feature
/// across an origin has two parts. A site between two letters has no length: it ends just before it starts.
/// </summary>
internal readonly record struct FeaturePart(int Start, int End, bool IsReverse = false)
{
    /// <summary>Whether the feature goes on to the left of <see cref="Start"/>, which GenBank writes as &lt;.</summary>
    public bool IsOpenLeft { get; init; }

    /// <summary>Whether it goes on to the right of <see cref="End"/>.</summary>
    public bool IsOpenRight { get; init; }

    /// <summary>The other sequence that the part lies on; null for the feature's own.</summary>
    public string? RemoteId { get; init; }

    public int Length => End - Start + 1;

    public bool Contains(int position) => Start <= position && position <= End;

    /// <summary>The part, marked as lacking letters before its first one in reading order.</summary>
    public FeaturePart OpenAtStart() => IsReverse ? this with { IsOpenRight = true } : this with { IsOpenLeft = true };

    /// <summary>The same after its last one.</summary>
    public FeaturePart OpenAtEnd() => IsReverse ? this with { IsOpenLeft = true } : this with { IsOpenRight = true };

    /// <summary>The same letters, as they lie on the reverse complement of their sequence.</summary>
    public FeaturePart Turn(int sequenceLength) => RemoteId is not null
        ? this
        : new FeaturePart(sequenceLength - End + 1, sequenceLength - Start + 1, !IsReverse)
        {
            IsOpenLeft = IsOpenRight,
            IsOpenRight = IsOpenLeft,
        };

    /// <summary>The letters up to a position and those after it, in reading order. Only one may be left.</summary>
    public FeaturePart[] SplitAfter(int position)
    {
        if (RemoteId is not null || position < Start || position >= End)
        {
            return [this];
        }

        FeaturePart left = this with { End = position, IsOpenRight = false };
        FeaturePart right = this with { Start = position + 1, IsOpenLeft = false };
        return IsReverse ? [right, left] : [left, right];
    }

    public FeaturePart Shift(int letters) => this with { Start = Start + letters, End = End + letters };
}
