using SeqAlign.Analysis;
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

    /// <summary>Is told where the gaps of an aligned row seem to have put its translation out of frame.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>
    /// A record for each frame, whose id ends in the frame where there are several. A stop is <c>*</c>, a codon that
    /// could mean several amino acids is X, and a last partial codon is dropped. The frames of an aligned row that
    /// starts with gaps count from its first column, unless its own first base plainly starts a gene.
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
}
