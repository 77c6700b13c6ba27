namespace SeqAlign;

/// <summary>What a pair of primers would copy from a target.</summary>
public sealed class Amplicon
{
    internal Amplicon()
    {
    }

    /// <summary>A name for the product, made of the primers' name and its place.</summary>
    public string Id { get; internal init; } = "";

    /// <summary>The name of the primer pair, or else its two sequences.</summary>
    public string PrimerId { get; internal init; } = "";

    /// <summary>The target's id.</summary>
    public string TargetId { get; internal init; } = "";

    /// <summary><c>Forward</c> or <c>Reverse</c>: the strand of the target that the forward primer reads as.</summary>
    public string Strand => TargetStrand.ToString();

    /// <summary>The first position of the product, on the forward strand.</summary>
    public int TargetStart { get; internal init; }

    /// <summary>The last position. Across the origin of a circle, it is below the start.</summary>
    public int TargetEnd { get; internal init; }

    /// <summary>The number of bases, with both sites.</summary>
    public int Length => Sequence.Length;

    /// <summary>The mismatches of the forward primer.</summary>
    public int ForwardMismatches { get; internal init; }

    /// <summary>The mismatches of the reverse primer.</summary>
    public int ReverseMismatches { get; internal init; }

    /// <summary>The target's letters from the forward primer on; with a binding length, between the primers'.</summary>
    public string Sequence { get; internal init; } = "";

    internal Strand TargetStrand { get; init; }

    /// <summary><see cref="Strand"/> as an enum.</summary>
    public Strand GetStrand() => TargetStrand;

    /// <summary>The id.</summary>
    public override string ToString() => Id;
}
