using SeqAlign.Analysis;
using SeqAlign.Analysis.Effects;
using SeqAlign.Comparing;

namespace SeqAlign;

/// <summary>Lists variants with their features and effects. It may be used from many threads.</summary>
/// <example><code>
/// SequenceRecord plasmid = SequenceFile.Read("plasmid.gb").Single();
/// Alignment pair = new Aligner().Align(SequenceFile.Read("clone.fa").Single(), plasmid);
/// IReadOnlyList&lt;AnnotatedVariant&gt; variants = new VariantAnnotator(plasmid).GetVariants(pair);
/// </code></example>
public sealed class VariantAnnotator
{
    private readonly FeatureMap _features;

    /// <summary>Takes the features of a reference.</summary>
    /// <param name="reference">A record from a file with features, or from a <see cref="SequenceAnnotator"/>.</param>
    /// <exception cref="SeqAlignException">One of its genes cannot be read.</exception>
    public VariantAnnotator(SequenceRecord reference)
    {
        ArgumentNullException.ThrowIfNull(reference);
        _features = new FeatureMap(reference.Features);
    }

    /// <summary>The variants of an alignment, each once for every coding feature that it touches.</summary>
    /// <param name="alignment">An alignment whose target is the reference.</param>
    /// <param name="includeUnknown">Whether to list stretches of unknown letters too.</param>
    /// <param name="onWarning">Is told where the list may mislead.</param>
    /// <returns>The variants, by position on the target.</returns>
    /// <exception cref="SeqAlignException">The alignment is of text, or does not say where it lies.</exception>
    public IReadOnlyList<AnnotatedVariant> GetVariants(
        Alignment alignment, bool includeUnknown = false, Action<string>? onWarning = null)
    {
        ArgumentNullException.ThrowIfNull(alignment);
        return List(alignment, includeUnknown, includeUncertain: false, Message.SentTo(onWarning));
    }

    /// <summary>The same for each row of a multiple alignment, against one of them.</summary>
    /// <param name="alignment">The alignment.</param>
    /// <param name="reference">The id of the reference's row; null for the first.</param>
    /// <param name="includeUnknown">Whether to list stretches of unknown letters too.</param>
    /// <param name="onWarning">Is told where the list may mislead.</param>
    /// <returns>Each other row's variants in turn.</returns>
    /// <exception cref="SeqAlignException">Not exactly one row has that id.</exception>
    public IEnumerable<AnnotatedVariant> GetRowVariants(
        MultipleAlignment alignment,
        string? reference = null,
        bool includeUnknown = false,
        Action<string>? onWarning = null)
    {
        ArgumentNullException.ThrowIfNull(alignment);
        return ListRows(alignment, reference, includeUnknown, Message.SentTo(onWarning));
    }

    /// <summary>A saved alignment tells only its reference's length, which is all that features need.</summary>
    internal static SequenceRecord ReferenceOf(Alignment alignment) => alignment.Facts.Origin?.Target
        ?? new SequenceRecord(alignment.TargetId, new string('N', alignment.TargetLength));

    internal static SequenceRecord ReferenceOf(MultipleAlignment alignment, string? id) =>
        ComparedRows.ReferenceOf(alignment, id);

    internal AnnotatedVariant[] List(
        Alignment alignment, bool includeUnknown, bool includeUncertain, Action<Message>? warn)
    {
        if (alignment is ComparedAlignment { Comparison: var comparison })
        {
            AnnotatedVariant[] all = AnnotatedList.Of(comparison.Pair.SpellRows(), comparison.Findings, _features);
            return AnnotatedList.Choose(all, includeUnknown, includeUncertain);
        }

        string? quality = alignment.Facts.Origin?.Query.Quality;
        bool fitsRow = quality?.Length == alignment.QueryLength && !alignment.QueryRow.IsTranslated;
        return List(ComparedRows.Of(alignment), fitsRow ? quality : null, includeUnknown, warn);
    }

    internal IEnumerable<AnnotatedVariant> ListRows(
        MultipleAlignment alignment, string? reference, bool includeUnknown, Action<Message>? warn) =>
        ComparedRows.Of(alignment, reference).SelectMany(rows => List(rows, quality: null, includeUnknown, warn));

    private AnnotatedVariant[] List(ComparedRows rows, string? quality, bool includeUnknown, Action<Message>? warn)
    {
        VariantDoubts.Tell(rows, warn);
        DifferenceQuality? qualities = quality is null ? null : new(rows, rows.Differences, quality);
        Finding[] findings = [.. rows.Differences.Select((one, index) => new Finding(one, qualities?.Of(index)))];
        AnnotatedVariant[] all = AnnotatedList.Of(rows, findings, _features);
        return AnnotatedList.Choose(all, includeUnknown, includeUncertain: false);
    }
}
