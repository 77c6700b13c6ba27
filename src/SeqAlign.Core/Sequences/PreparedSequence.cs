namespace SeqAlign.Sequences;

/// <summary>A record with the letters to compare. What derives from them is made on first use, on any thread.</summary>
internal sealed class PreparedSequence(SequenceRecord record, string letters)
{
    private Traits _traits;
    private PreparedSequence? _reverseComplement;
    private Encoded? _encoded;

    // By frame, from -3 to 3. In the middle is the sequence written twice.
    private PreparedSequence?[]? _views;

    /// <summary>One byte, so that no thread can see it half written.</summary>
    [Flags]
    private enum Traits : byte
    {
        Unread = 0,
        Kind = 3,
        Ambiguous = 4,
        Read = 8,
    }

    public SequenceRecord Record { get; } = record;

    public string Id => Record.Id;

    public string Letters { get; } = letters;

    public int Length => Letters.Length;

    /// <summary>Null where the letters are those of the sequence itself.</summary>
    public SequenceView? View { get; private init; }

    /// <summary>The length of the sequence as given.</summary>
    public int WholeLength => View?.WholeLength ?? Length;

    public SequenceKind Kind => (SequenceKind)(Known & Traits.Kind);

    public bool IsNucleotide => Kind >= SequenceKind.ShortNucleotide;

    /// <summary>A run of X alone reads as nucleotides, but may as well be a masked protein.</summary>
    public bool IsSurelyNucleotide => Kind == SequenceKind.Nucleotide && Letters.AsSpan().ContainsAnyExcept('X', 'x');

    /// <summary>Whether any letter, read as a nucleotide, stands for several bases.</summary>
    public bool HasAmbiguous => (Known & Traits.Ambiguous) != 0;

    public bool HasLowerCase => Letters.AsSpan().ContainsAnyInRange('a', 'z');

    private Traits Known => _traits == Traits.Unread ? _traits = ReadTraits() : _traits;

    /// <summary>Prepares a record for alignment, which cleans and checks its letters.</summary>
    public static PreparedSequence From(SequenceRecord record) =>
        new(record, Sequences.Letters.Clean(record.Sequence, record.Id));

    /// <summary>The sequence as read on <see cref="Strand.Forward"/> or <see cref="Strand.Reverse"/>.</summary>
    public PreparedSequence On(Strand strand) => strand == Strand.Reverse
        ? _reverseComplement ??= new PreparedSequence(Record, Nucleotides.ReverseComplement(Letters, Id))
        : this;

    /// <summary>The sequence written twice, which holds every stretch of it as a circle.</summary>
    public PreparedSequence Twice() =>
        ViewAt(frame: 0) ??= new PreparedSequence(Record, Letters + Letters) { View = new(Length, 2 * Length) };

    /// <summary>A translation. All that are asked of one sequence must be under one code.</summary>
    public PreparedSequence InFrame(int frame, GeneticCode code, bool keepsCase) =>
        ViewAt(frame) ??= new PreparedSequence(Record, code.Translate(Letters, frame, keepsCase))
        {
            View = new SequenceView(WholeLength, Length, frame),
        };

    public ushort[] Encode(LetterEncoding encoding)
    {
        Encoded? encoded = _encoded;
        if (encoded is null || encoded.Encoding != encoding)
        {
            _encoded = encoded = new Encoded(encoding, encoding.Encode(Letters));
        }

        return encoded.Codes;
    }

    private ref PreparedSequence? ViewAt(int frame) =>
        ref (_views ??= new PreparedSequence?[(2 * GeneticCode.CodonLength) + 1])[frame + GeneticCode.CodonLength];

    private Traits ReadTraits() =>
        Traits.Read | (Traits)Nucleotides.KindOf(Letters) | (Nucleotides.HasAmbiguous(Letters) ? Traits.Ambiguous : 0);

    private sealed record Encoded(LetterEncoding Encoding, ushort[] Codes);
}
