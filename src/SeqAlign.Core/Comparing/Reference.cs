using SeqAlign.Analysis.Effects;
using SeqAlign.Comparing.Placing;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Comparing;

/// <summary>A target with all that its comparisons share. Its codes are made on first use, on any thread.</summary>
internal sealed class Reference
{
    private readonly Lazy<CodedReference> _asBases;
    private readonly Lazy<CodedReference> _asResidues;

    public Reference(PreparedSequence sequence, bool? isCircular)
    {
        if (sequence.Length > CodedReference.MostLetters)
        {
            throw new SeqAlignException(
                "PairTooLarge",
                $"The reference {Excerpt.Of(sequence.Id)} has {sequence.Length} letters, and a comparison takes "
                + $"at most {CodedReference.MostLetters}. Compare with a region of it.");
        }

        Sequence = sequence;
        IsCircular = isCircular ?? sequence.Record.IsCircular;
        Features = new FeatureMap(sequence.Record.Features);
        _asBases = new(() => new CodedReference(sequence.Letters, IsCircular, isNucleotide: true));
        _asResidues = new(() => new CodedReference(sequence.Letters, IsCircular, isNucleotide: false));
    }

    public PreparedSequence Sequence { get; }

    public bool IsCircular { get; }

    public FeatureMap Features { get; }

    /// <summary>The reference as the same kind of sequence as a query.</summary>
    public CodedReference CodedFor(PreparedSequence query)
    {
        if (Nucleotides.ArePair(query.Kind, Sequence.Kind))
        {
            return _asBases.Value;
        }

        return !query.IsSurelyNucleotide && !Sequence.IsSurelyNucleotide
            ? _asResidues.Value
            : throw new SeqAlignException(
                "MixedSequenceTypes",
                $"One reads as a protein and the other as bases. Translate those with {Term.TranslateSequences}.");
    }
}
