namespace SeqAlign;

/// <summary>A sequence's place in a cluster.</summary>
public sealed class ClusterMember
{
    internal ClusterMember(string id, string representativeId, double similarity)
    {
        Id = id;
        RepresentativeId = representativeId;
        Similarity = similarity;
    }

    /// <summary>The sequence's id.</summary>
    public string Id { get; }

    /// <summary>The id of its cluster's representative, which may be itself.</summary>
    public string RepresentativeId { get; }

    /// <summary>Its <see cref="EditDistance.Similarity"/> to that representative.</summary>
    public double Similarity { get; }

    /// <summary>The id.</summary>
    public override string ToString() => Id;
}
