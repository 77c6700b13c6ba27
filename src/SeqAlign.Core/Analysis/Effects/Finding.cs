namespace SeqAlign.Analysis.Effects;

/// <summary>A difference, and how far to believe it.</summary>
internal readonly record struct Finding(Difference Difference, int? Quality, bool IsUncertain = false)
{
    /// <summary>What is uncertain is as good as unknown.</summary>
    public Difference Settled => IsUncertain ? Difference with { Kind = VariantType.Unknown } : Difference;
}
