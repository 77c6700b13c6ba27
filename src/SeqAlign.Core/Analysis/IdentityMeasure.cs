namespace SeqAlign;

/// <summary>What an <see cref="IdentityMatrix"/> holds for each two sequences.</summary>
public enum IdentityMeasure
{
    /// <summary>The share of equal columns, from 0 to 1.</summary>
    Identity,

    /// <summary>The number of columns with two known and different letters: the SNP distance.</summary>
    Differences,
}
