using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Multiple;

/// <summary>Prepares the sequences of a multiple alignment: their stops and their strands.</summary>
internal static class MultipleInput
{
    public const string TurnedNote = "(reverse complement)";

    public static string DescribeAsTurned(SequenceRecord row) => $"{row.Description} {TurnedNote}".TrimStart();

    /// <summary>The letters without gaps. In proteins that are not aligned, a dot is a stop and becomes *.</summary>
    public static PreparedSequence[] Prepare(SequenceRecord[] records, ScoringOptions scoring, MultipleAdvice advice)
    {
        SequenceRecord[] rows = Array.ConvertAll(records, GappedLetters.Clean);
        PreparedSequence[] sequences = Array.ConvertAll(rows, GappedLetters.WithoutGaps);
        SequenceRecord[] dotted = Array.FindAll(records, record => record.Sequence.Contains('.'));
        if (dotted.Length == 0 || MultipleRows.AreNucleotides(sequences, scoring) || AreDotsGaps(rows, dotted))
        {
            return sequences;
        }

        advice.DotsAreStops(dotted);
        return Array.ConvertAll(records, record => GappedLetters.WithoutGaps(
            GappedLetters.Clean(record.WithLetters(record.Sequence.Replace('.', '*')))));
    }

    /// <summary>Turns sequences as asked: to the strand of the old rows, of the first, or of the majority.</summary>
    public static PreparedSequence[] Orient(
        PreparedSequence[] old,
        PreparedSequence[] sequences,
        MultipleAlignmentOptions options,
        MultipleAdvice advice,
        WorkContext context)
    {
        bool areNucleotides = MultipleRows.AreNucleotides([.. old, .. sequences], options.Scoring);
        if (options.Strand is Strand.Reverse or Strand.Both && !areNucleotides && sequences.Length > 0)
        {
            PreparedSequence protein = Array.Find([.. sequences, .. old], one => !one.IsNucleotide) ?? sequences[0];
            throw new SeqAlignException(
                "NoReverseStrand", $"Sequence '{protein.Id}' is scored as a protein, which has no reverse strand.");
        }

        if (options.Strand == Strand.Reverse)
        {
            return Array.ConvertAll(sequences, Turn);
        }

        bool isAsked = options.Strand == Strand.Both || (options.Strand is null && options.Warn is not null);
        if (!isAsked || !areNucleotides || sequences.Length == 0)
        {
            return sequences;
        }

        string[] letters = [.. old.Concat(sequences).Select(sequence => sequence.Letters)];
        var sorter = new StrandSorter(letters, settled: Math.Max(1, old.Length), context);
        Facing[] facings = sorter.Facings[old.Length..];
        advice.PartlyInverted([.. sequences.Where((_, index) => sorter.IsPartlyInverted[old.Length + index])]);
        if (options.Strand == Strand.Both)
        {
            return TurnToOneStrand(sequences, facings, old.Length > 0 ? false : options.FollowMajority, advice);
        }

        // Where most differ from the first, it is the first that stands out.
        bool isMajority = old.Length == 0 && 2 * facings.Count(facing => facing == Facing.Reverse) > facings.Length;
        Facing odd = isMajority ? Facing.Forward : Facing.Reverse;
        advice.Reversed([.. sequences.Where((_, index) => facings[index] == odd)]);
        return sequences;
    }

    /// <summary>Unless told which to follow, it follows a first sequence that is outvoted, and warns.</summary>
    private static PreparedSequence[] TurnToOneStrand(
        PreparedSequence[] sequences, Facing[] facings, bool? followsMajority, MultipleAdvice advice)
    {
        int reversed = facings.Count(StrandSorter.IsReversed);
        bool isFirstOutvoted = reversed > facings.Count(facing => facing == Facing.Forward);
        if (isFirstOutvoted && followsMajority is null)
        {
            advice.TurnedMost(sequences[0], reversed, sequences.Length);
        }

        bool turnsFirst = isFirstOutvoted && followsMajority == true;
        bool IsTurned(Facing facing) => turnsFirst ? facing == Facing.Forward : StrandSorter.IsReversed(facing);
        return [.. sequences.Zip(facings, (one, facing) => IsTurned(facing) ? Turn(one) : one)];
    }

    /// <summary>Aligned rows are equally long or have runs of gaps, and never all end in one.</summary>
    private static bool AreDotsGaps(SequenceRecord[] rows, SequenceRecord[] dotted)
    {
        bool allEndInDot = dotted.Count(record => record.Sequence.TrimEnd().EndsWith('.')) == rows.Length;
        bool areEquallyLong = Array.TrueForAll(rows, row => row.Length == rows[0].Length);
        int withRuns = dotted.Count(
            record => record.Sequence.Contains('-') || record.Sequence.Contains("...", StringComparison.Ordinal));
        return withRuns > 0 || (areEquallyLong && !allEndInDot);
    }

    private static PreparedSequence Turn(PreparedSequence sequence)
    {
        string letters = sequence.On(Strand.Reverse).Letters;
        string description = DescribeAsTurned(sequence.Record);
        return new PreparedSequence(sequence.Record.WithBareLetters(letters).WithDescription(description), letters);
    }
}
