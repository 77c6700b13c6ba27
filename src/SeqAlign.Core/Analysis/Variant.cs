namespace SeqAlign;

/// <summary>
/// One difference of a query from its reference. Letters are in upper case, on the reference's strand.
/// </summary>
public class Variant
{
    internal Variant()
    {
    }

    private protected Variant(Variant other)
    {
        QueryId = other.QueryId;
        TargetId = other.TargetId;
        Position = other.Position;
        Kind = other.Kind;
        Reference = other.Reference;
        Alternate = other.Alternate;
        QueryPosition = other.QueryPosition;
        Change = other.Change;
    }

    /// <summary>The query's id.</summary>
    public string QueryId { get; internal init; } = "";

    /// <summary>The reference's id.</summary>
    public string TargetId { get; internal init; } = "";

    /// <summary>The first position of the reference that differs; for an insertion, the one before it.</summary>
    public int Position { get; internal init; }

    /// <summary><c>Substitution</c>, <c>Deletion</c>, <c>Insertion</c> or <c>Unknown</c>.</summary>
    public string Type => Kind.ToString();

    /// <summary>The reference's letters; empty for an insertion.</summary>
    public string Reference { get; internal init; } = "";

    /// <summary>The query's letters; empty for a deletion.</summary>
    public string Alternate { get; internal init; } = "";

    /// <summary>The number of letters that are changed, lost or gained.</summary>
    public int Length => Math.Max(Reference.Length, Alternate.Length);

    /// <summary>
    /// Where the first of those letters lies in the query as given; for a deletion, the one before it.
    /// </summary>
    public int QueryPosition { get; internal init; }

    /// <summary>The variant in short, such as <c>C241T</c>, <c>del21765-21770</c> or <c>ins22204:GAG</c>.</summary>
    public string Change { get; internal init; } = "";

    internal VariantType Kind { get; init; }

    /// <summary><see cref="Type"/> as an enum.</summary>
    public VariantType GetVariantType() => Kind;

    /// <summary>The change.</summary>
    public override string ToString() => Change;
}
