namespace SeqAlign.Sequences;

/// <summary>A record with the letters that take part in a comparison. What derives from them is made on first use, on any thread.</summary>
internal sealed class PreparedSequence(SequenceRecord record, string letters)
{
    private const sbyte Unknown = -1;

    private sbyte _isNucleotide = Unknown;
    private PreparedSequence? _reverseComplement;
    private Encoded? _encoded;

    public SequenceRecord Record { get; } = record;

    public string Id => Record.Id;

    public string Letters { get; } = letters;

    public int Length => Letters.Length;

    /// <summary>Whatever the caller wants back with the results of this sequence.</summary>
    public object? Tag { get; set; }

    public bool IsNucleotide
    {
        get
        {
            if (_isNucleotide == Unknown)
            {
                _isNucleotide = (sbyte)(Nucleotides.IsNucleotide(Letters) ? 1 : 0);
            }

            return _isNucleotide == 1;
        }
    }

    /// <summary>Prepares a record for alignment, which cleans and checks its letters.</summary>
    public static PreparedSequence From(SequenceRecord record) => new(record, Sequences.Letters.Clean(record.Sequence, record.Id));

    /// <summary>The sequence as read on <see cref="Strand.Forward"/> or <see cref="Strand.Reverse"/>.</summary>
    public PreparedSequence On(Strand strand) => strand == Strand.Reverse
        ? _reverseComplement ??= new PreparedSequence(Record, Nucleotides.ReverseComplement(Letters, Id))
        : this;

    public ushort[] Encode(LetterEncoding encoding)
    {
        Encoded? encoded = _encoded;
        if (encoded is null || encoded.Encoding != encoding)
        {
            _encoded = encoded = new Encoded(encoding, encoding.Encode(Letters));
        }

        return encoded.Codes;
    }

    private sealed record Encoded(LetterEncoding Encoding, ushort[] Codes);
}
