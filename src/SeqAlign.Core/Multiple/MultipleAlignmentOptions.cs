using SeqAlign.Sequences;

namespace SeqAlign;

/// <summary>How to align several sequences.</summary>
public sealed record MultipleAlignmentOptions
{
    internal const long DefaultMemory = 512L << 20;
    internal const long LeastMemory = 1L << 20;

    // Keeps every table of the search within an array's reach.
    internal const long MostMemory = 8L << 30;

    /// <summary>Which method to use.</summary>
    public MultipleAlignmentMethod Method { get; init; }

    /// <summary>How to score. The defaults of nucleotides apply where every sequence is one.</summary>
    public ScoringOptions Scoring { get; init; } = new();

    /// <summary>
    /// The bytes that an exact search may take, from 1 MB to 8 GB; 512 MB unless set.
    /// <see cref="MultipleAlignmentMethod.Auto"/> tries with an eighth.
    /// </summary>
    public long MaximumMemory { get; init; } = DefaultMemory;

    /// <summary>The most threads to use; all cores unless set. The result does not depend on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>
    /// <c>Both</c> turns each sequence to the strand of the first, or of <see cref="AddTo"/>. Unless
    /// this is set, sequences stay as they are, and one that plainly lies on the other strand gets a warning.
    /// </summary>
    public Strand? Strand { get; init; }

    /// <summary>
    /// Whether <c>Both</c> turns the fewest sequences, in place of following the first. Unless this is set, a warning
    /// says where following the first turns most of them.
    /// </summary>
    public bool? FollowMajority { get; init; }

    /// <summary>Aligned rows, or one sequence, that come first and change only by new columns of gaps.</summary>
    public IReadOnlyList<SequenceRecord>? AddTo { get; init; }

    /// <summary>Whether to drop the letters that would add columns to <see cref="AddTo"/>.</summary>
    public bool KeepLength { get; init; }

    /// <summary>
    /// Whether to align coding sequences as proteins, and give their bases back with gaps of whole codons.
    /// <see cref="Scoring"/> is then that of the proteins, and the result has the default score of its bases.
    /// </summary>
    public bool Translate { get; init; }

    /// <summary>The number of NCBI's table for <see cref="Translate"/>; 1 unless set.</summary>
    public int GeneticCode { get; init; } = 1;

    /// <summary>Is told, on the calling thread and once for each kind, where the result may mislead.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>Takes the same warnings with their terms, in place of <see cref="OnWarning"/>.</summary>
    internal Action<Message>? Warn { get => field ?? Message.SentTo(OnWarning); init; }

    /// <summary>Is told, on the calling thread, the share of the work that is done.</summary>
    public Action<double>? OnProgress { get; init; }

    internal void Validate()
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Threads, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(MaximumMemory, LeastMemory);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(MaximumMemory, MostMemory);
        if (Scoring.MaximumGapLength is not null)
        {
            throw new SeqAlignException(
                "InvalidScoring", $"A multiple alignment cannot keep to {Term.MaximumGapLength}.");
        }

        SeqAlignException.ThrowIfInvalid(
            KeepLength && AddTo is null,
            $"{Term.KeepLength} needs {Term.AddTo}, whose length it keeps.");
        SeqAlignException.ThrowIfInvalid(
            FollowMajority == true && Strand != SeqAlign.Strand.Both,
            $"To turn the fewest sequences, give {Term.FollowMajority} {Term.AndBothStrands}.");
        SeqAlignException.ThrowIfInvalid(
            FollowMajority == true && AddTo is not null,
            $"{Term.FollowMajority} does not go with {Term.AddTo}, whose rows set the strand.");
        SeqAlignException.ThrowIfInvalid(
            AddTo is not null && Method == MultipleAlignmentMethod.Exact,
            $"{Term.ExactMethod} cannot keep the rows of {Term.AddTo} as they are.");
        SeqAlignException.ThrowIfInvalid(
            AddTo?.All(row => !row.Sequence.Any(Letters.IsLetter)) == true,
            $"{Term.AddTo} has no letters to add to.");
        GappedLetters.CleanRows(AddTo ?? []);
        ValidateTranslation();
    }

    private void ValidateTranslation()
    {
        _ = Sequences.GeneticCode.Of(GeneticCode);
        SeqAlignException.ThrowIfInvalid(
            GeneticCode != 1 && !Translate, $"{Term.CodeOfCodons} needs {Term.AlignCodons}.");
        SeqAlignException.ThrowIfInvalid(
            Translate && AddTo is not null,
            $"{Term.AlignCodons} does not go with {Term.AddTo}. Align all the sequences together.");
        SeqAlignException.ThrowIfInvalid(
            Translate && (Scoring.SequenceType == SequenceType.Nucleotide || Scoring.Matrix?.IsNucleotide == true),
            $"{Term.AlignCodons} scores amino acids, so {Term.Matrix} and {Term.SequenceType} cannot be for bases.");
    }
}
