namespace SeqAlign;

/// <summary>An <see cref="Amplicon"/>, or why there is none. A failure has null for what only a product has.</summary>
public sealed class AmpliconOutcome
{
    private readonly Amplicon? _product;

    internal AmpliconOutcome(Amplicon product)
        : this(product.PrimerId, product.TargetId, failure: "") => _product = product;

    internal AmpliconOutcome(string primerId, string targetId, string failure)
    {
        PrimerId = primerId;
        TargetId = targetId;
        Failure = failure;
    }

    /// <summary>The product's id, or else that of the primers and the target.</summary>
    public string Id => _product?.Id ?? $"{PrimerId}_{TargetId}";

    /// <inheritdoc cref="Amplicon.PrimerId"/>
    public string PrimerId { get; }

    /// <inheritdoc cref="Amplicon.TargetId"/>
    public string TargetId { get; }

    /// <inheritdoc cref="Amplicon.Strand"/>
    public string? Strand => _product?.Strand;

    /// <inheritdoc cref="Amplicon.TargetStart"/>
    public int? TargetStart => _product?.TargetStart;

    /// <inheritdoc cref="Amplicon.TargetEnd"/>
    public int? TargetEnd => _product?.TargetEnd;

    /// <inheritdoc cref="Amplicon.Length"/>
    public int? Length => _product?.Length;

    /// <inheritdoc cref="Amplicon.ForwardMismatches"/>
    public int? ForwardMismatches => _product?.ForwardMismatches;

    /// <inheritdoc cref="Amplicon.ReverseMismatches"/>
    public int? ReverseMismatches => _product?.ReverseMismatches;

    /// <inheritdoc cref="Amplicon.Sequence"/>
    public string? Sequence => _product?.Sequence;

    /// <summary>Which primer failed and why; empty for a product.</summary>
    public string Failure { get; }

    /// <summary>The id.</summary>
    public override string ToString() => Id;
}
