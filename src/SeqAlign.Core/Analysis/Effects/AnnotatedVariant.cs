using SeqAlign.Analysis.Effects;

namespace SeqAlign;

/// <summary>A variant with the feature that it lies in, and what it does to that feature's protein.</summary>
public sealed class AnnotatedVariant : Variant
{
    private readonly Consequence _consequence;

    internal AnnotatedVariant(Variant variant, Consequence consequence)
        : base(variant) => _consequence = consequence;

    // PowerShell lists a class's own properties before those it inherits, so these are declared again to stay first.

    /// <inheritdoc cref="Variant.QueryId"/>
    public new string QueryId => base.QueryId;

    /// <inheritdoc cref="Variant.TargetId"/>
    public new string TargetId => base.TargetId;

    /// <inheritdoc cref="Variant.Position"/>
    public new int Position => base.Position;

    /// <inheritdoc cref="Variant.Type"/>
    public new string Type => base.Type;

    /// <inheritdoc cref="Variant.Reference"/>
    public new string Reference => base.Reference;

    /// <inheritdoc cref="Variant.Alternate"/>
    public new string Alternate => base.Alternate;

    /// <inheritdoc cref="Variant.Length"/>
    public new int Length => base.Length;

    /// <inheritdoc cref="Variant.QueryPosition"/>
    public new int QueryPosition => base.QueryPosition;

    /// <inheritdoc cref="Variant.Change"/>
    public new string Change => base.Change;

    /// <summary>A coding feature that it touches, or else the shortest feature that holds it; or empty.</summary>
    public string Feature => _consequence.Feature?.Id ?? "";

    /// <summary>A <see cref="VariantEffect"/>; empty where the reference is a protein or has no features.</summary>
    public string Effect => GetEffect()?.ToString() ?? "";

    /// <summary>Such as <c>N501Y</c>, <c>H69_V70del</c> or <c>K68fs</c>; or empty.</summary>
    public string ProteinChange => _consequence.Change?.Text ?? "";

    /// <summary>The quality of the query's letters there; null where it has no qualities.</summary>
    public int? Quality { get; internal init; }

    internal bool Uncertain { get; init; }

    /// <summary><see cref="Effect"/> as an enum; null where that is empty.</summary>
    public VariantEffect? GetEffect() => _consequence.Change?.Effect;

    /// <summary>Whether a comparison left it out of its changes, for its quality or for lying near an end.</summary>
    public bool IsUncertain() => Uncertain;
}
