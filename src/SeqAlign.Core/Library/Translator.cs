using SeqAlign.Analysis;
using SeqAlign.Sequences;
using SeqAlign.Sequences.Annotation;

namespace SeqAlign;

/// <summary>Translates DNA and RNA under one of NCBI's genetic codes. It may be used from many threads.</summary>
public sealed class Translator
{
    // The exceptions that a feature's location and first codon already account for.
    private static readonly string[] ExceptionsInLocation =
        ["ribosomal slippage", "trans-splicing", "alternative start codon"];

    private readonly GeneticCode _code;
    private readonly int[] _frames;

    /// <summary>
    /// Frames are 1, 2, 3, -1, -2 and -3, as in BLAST; only the first is read unless others are given.
    /// </summary>
    /// <exception cref="SeqAlignException">There is no such table or frame.</exception>
    public Translator(int geneticCode = 1, IEnumerable<int>? frames = null)
    {
        _code = GeneticCode.Of(geneticCode);
        _frames = [.. (frames ?? [1]).Distinct()];
        SeqAlignException.ThrowIfInvalid(
            _frames.Length == 0 || _frames.AsSpan().ContainsAnyExcept(GeneticCode.Frames),
            "A frame is 1, 2 or 3 on the forward strand, and -1, -2 or -3 on the reverse strand.");
    }

    /// <summary>Is told where the gaps of an aligned row seem to have put its translation out of frame.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>
    /// Translates a feature as its file tells: from its codon_start, under its transl_table, with its transl_except,
    /// and with M for the start codon of a whole CDS.
    /// </summary>
    /// <param name="feature">A feature that has its letters.</param>
    /// <param name="geneticCode">Overrules the feature's own.</param>
    /// <param name="frames">Overrule all that the file tells but the genetic code.</param>
    /// <param name="onWarning">Is told where the file says that the true protein differs.</param>
    /// <returns>One record, or one for each frame that was asked for.</returns>
    /// <exception cref="SeqAlignException">The feature has no letters, or is not DNA or RNA.</exception>
    public static IReadOnlyList<SequenceRecord> TranslateFeature(
        SequenceFeature feature,
        int? geneticCode = null,
        IEnumerable<int>? frames = null,
        Action<string>? onWarning = null)
    {
        ArgumentNullException.ThrowIfNull(feature);
        SequenceRecord bases = feature.ToRecord();
        int code = geneticCode ?? feature.Feature.GeneticCode;
        if (frames is not null)
        {
            return new Translator(code, frames).Translate(bases);
        }

        if (feature.Feature.Find("exception") is { } exception && !ExceptionsInLocation.Contains(exception))
        {
            onWarning?.Invoke(
                $"The file notes an exception for '{feature.Id}', so its true protein may differ: {exception}.");
        }

        return [bases.WithBareLetters(FeatureProtein.Translate(feature.Feature, BasesOf(bases).Letters, code))];
    }

    /// <summary>
    /// A record for each frame, whose id ends in the frame where there are several. A stop is <c>*</c>, a codon that
    /// could mean several amino acids is X, and a last partial codon is dropped. The frames of an aligned row that
    /// starts with gaps count from its first column, unless its own first base plainly starts a gene.
    /// </summary>
    /// <exception cref="SeqAlignException">The sequence is not DNA or RNA.</exception>
    public IReadOnlyList<SequenceRecord> Translate(SequenceRecord sequence)
    {
        ArgumentNullException.ThrowIfNull(sequence);
        PreparedSequence bases = BasesOf(sequence);
        string IdIn(int frame) =>
            _frames.Length > 1 ? FormattableString.Invariant($"{sequence.Id}_{frame}") : sequence.Id;
        var row = new AlignedGene(sequence.Sequence, bases.Letters, _code);
        SequenceRecord[] proteins = Array.ConvertAll(
            _frames, frame => sequence.WithBareLetters(row.Translate(frame)).WithId(IdIn(frame)));
        if (proteins is [var only] && row.MayBeOutOfFrame(only.Sequence, _frames[0]))
        {
            OnWarning?.Invoke($"The translation of '{sequence.Id}' has a stop before its end, and its row has gaps "
                + "that are no whole codons, so it may be out of frame. Frames count from the row's first column, and "
                + "gaps inside it are closed. Try the other frames, or each part of the row alone.");
        }

        return proteins;
    }

    private static PreparedSequence BasesOf(SequenceRecord sequence)
    {
        var bases = PreparedSequence.From(sequence);
        return bases.Kind != SequenceKind.Protein ? bases : throw new SeqAlignException(
            "NothingToTranslate", $"Sequence '{sequence.Id}' reads as a protein, not as DNA or RNA.");
    }
}
