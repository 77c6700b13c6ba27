using SeqAlign.Batches.Pairing;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Batches;

/// <summary>Warns, once for each kind, of results that are exact but answer another question than was meant.</summary>
/// <param name="rules">Null where the pairs are not scored by their alphabet.</param>
/// <param name="isRanked">Whether each query's targets are ranked by score.</param>
/// <param name="checksStrand">Whether a single pair is checked for the other strand.</param>
/// <param name="warn">Takes each warning.</param>
internal sealed class PairAdvice(ScoringRules? rules, bool isRanked, bool checksStrand, Action<Message> warn)
{
    // A translated hit that chance or a distant domain would not give, and a part of its protein that is worth a word.
    private const int FewestMatchesOfExon = 20;
    private const double LeastIdentityOfExon = 0.5;
    private const int FewestMissingLetters = 20;
    private const double LeastMissingShare = 0.2;

    private static readonly int KindCount = Enum.GetValues<SequenceKind>().Length;

    // The first target of each kind.
    private readonly PreparedSequence?[] _targets = new PreparedSequence?[KindCount];
    private readonly Dictionary<PreparedSequence, PreparedSequence> _firstTargetOfRow = [];
    private (PreparedSequence Query, PreparedSequence Target)? _onlyPair;
    private long _pairs;
    private bool _warnedOfProtein;
    private bool _warnedOfRanking;
    private bool _warnedOfIntrons;
    private bool _isFinished;

    public void Review(PairBlock block)
    {
        _pairs += block.Count;
        _onlyPair = _pairs == 1 ? (block.Queries[0], block.Targets[0]) : null;
        if (rules is not { GuessesScores: true })
        {
            return;
        }

        if (block.Order == PairOrder.SideBySide)
        {
            ReviewRows(block);
        }
        else
        {
            ReviewCross(block);
        }
    }

    /// <summary>Points out a close translated hit that ends where both its protein and its DNA go on.</summary>
    public void Review(Alignment? hit)
    {
        if (_warnedOfIntrons
            || hit is not { IsTranslated: true, Matches: >= FewestMatchesOfExon, Identity: >= LeastIdentityOfExon })
        {
            return;
        }

        bool isQueryDna = hit.QueryRow.IsTranslated;
        AlignedRow protein = isQueryDna ? hit.TargetRow : hit.QueryRow;
        AlignedRow dna = isQueryDna ? hit.QueryRow : hit.TargetRow;
        static int Before(AlignedRow row) => (row.Span.Start!.Value - 1) / row.BasesPerLetter;
        static int After(AlignedRow row) => (row.Span.SequenceLength - row.Span.End!.Value) / row.BasesPerLetter;
        (int upstream, int downstream) = dna.RunsBackwards ? (After(dna), Before(dna)) : (Before(dna), After(dna));
        int missing = Math.Min(Before(protein), upstream) + Math.Min(After(protein), downstream);
        if (missing >= Math.Max(FewestMissingLetters, LeastMissingShare * protein.Span.SequenceLength))
        {
            _warnedOfIntrons = true;
            (string proteinId, string dnaId) = isQueryDna ? (hit.TargetId, hit.QueryId) : (hit.QueryId, hit.TargetId);
            warn($"The hit in '{dnaId}' covers only {protein.LetterCount} of the {protein.Span.SequenceLength} letters "
                + $"of '{proteinId}', and an intron or a frameshift may hide the rest. {Term.AlignSpliced}, with the "
                + $"protein as its query, aligns across both.");
        }
    }

    /// <summary>Checks the strand of a single pair. In a batch, reads on the other strand are expected.</summary>
    public void Finish(Message? scorersAdvice)
    {
        if (scorersAdvice is not null && !_isFinished)
        {
            warn(scorersAdvice);
        }

        _isFinished = true;
        if (!checksStrand || _onlyPair is not var (query, target))
        {
            return;
        }

        _onlyPair = null;
        bool areNucleotides = Nucleotides.ArePair(query.Kind, target.Kind)
            && rules?.Options is not ({ SequenceType: SequenceType.Protein } or { Matrix.IsNucleotide: false });
        if (areNucleotides && StrandVote.AreOpposite(query.Letters, target.Letters))
        {
            warn($"'{query.Id}' matches '{target.Id}' far better as its reverse complement, but only the forward "
                + $"strand was compared. {Term.UseBothStrands}.");
        }
    }

    private void ReviewRows(PairBlock block)
    {
        foreach ((PreparedSequence query, PreparedSequence target) in block.Queries.Zip(block.Targets))
        {
            CheckAlphabets(query, target);
            if (isRanked && !_firstTargetOfRow.TryAdd(query, target))
            {
                CheckRanking(query, _firstTargetOfRow[query], target);
            }
        }
    }

    /// <summary>Every query meets every target, so one target of each kind speaks for the rest.</summary>
    private void ReviewCross(PairBlock block)
    {
        foreach (PreparedSequence target in block.Targets)
        {
            if (target.Length > 0 && (target.Kind != SequenceKind.Nucleotide || target.IsSurelyNucleotide))
            {
                _targets[(int)target.Kind] ??= target;
            }
        }

        PreparedSequence[] examples = [.. _targets.OfType<PreparedSequence>()];
        foreach (PreparedSequence query in block.Queries)
        {
            foreach (PreparedSequence target in examples)
            {
                CheckAlphabets(query, target);
                CheckRanking(query, examples[0], target);
            }
        }
    }

    private void CheckAlphabets(PreparedSequence query, PreparedSequence target)
    {
        (PreparedSequence protein, PreparedSequence other) =
            query.Kind == SequenceKind.Protein ? (query, target) : (target, query);
        if (!_warnedOfProtein && protein.Kind == SequenceKind.Protein && other.IsSurelyNucleotide)
        {
            _warnedOfProtein = true;
            warn($"'{protein.Id}' reads as a protein and '{other.Id}' as DNA or RNA, so the bases were scored as "
                + $"amino acids, which means nothing. Translate the nucleotides, with {Term.Translate} in a "
                + $"local or fitting alignment or with {Term.TranslateSequences}, or give {Term.SequenceType} if "
                + $"both are of one kind.");
        }
    }

    private void CheckRanking(PreparedSequence query, PreparedSequence one, PreparedSequence other)
    {
        bool isNucleotide = Nucleotides.ArePair(query.Kind, one.Kind);
        bool isMixed = query.Length > 0 && isNucleotide != Nucleotides.ArePair(query.Kind, other.Kind);
        if (isRanked && isMixed && !_warnedOfRanking)
        {
            _warnedOfRanking = true;
            (PreparedSequence nucleotide, PreparedSequence protein) = isNucleotide ? (one, other) : (other, one);
            warn($"The ranking for '{query.Id}' mixes scores that cannot be compared: '{nucleotide.Id}' was scored "
                + $"as nucleotides and '{protein.Id}' as a protein. Give {Term.SequenceType} to score them "
                + $"all alike.");
        }
    }
}
