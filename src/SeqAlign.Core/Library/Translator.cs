using SeqAlign.Sequences;

namespace SeqAlign;

/// <summary>Translates DNA and RNA under one of NCBI's genetic codes. It may be used from many threads.</summary>
public sealed class Translator
{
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

    /// <summary>
    /// A record for each frame, whose id ends in the frame where there are several. A stop is <c>*</c>, a codon that
    /// could mean several amino acids is X, and a last partial codon is dropped.
    /// </summary>
    /// <exception cref="SeqAlignException">The sequence is not DNA or RNA.</exception>
    public IReadOnlyList<SequenceRecord> Translate(SequenceRecord sequence)
    {
        ArgumentNullException.ThrowIfNull(sequence);
        var bases = PreparedSequence.From(sequence);
        if (bases.Kind == SequenceKind.Protein)
        {
            throw new SeqAlignException(
                "NothingToTranslate", $"Sequence '{sequence.Id}' reads as a protein, not as DNA or RNA.");
        }

        string IdIn(int frame) =>
            _frames.Length > 1 ? FormattableString.Invariant($"{sequence.Id}_{frame}") : sequence.Id;
        return Array.ConvertAll(
            _frames,
            frame => new SequenceRecord(IdIn(frame), _code.Translate(bases.Letters, frame), sequence.Description));
    }
}
