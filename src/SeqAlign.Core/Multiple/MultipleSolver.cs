using SeqAlign.Model;
using SeqAlign.Multiple.Columns;
using SeqAlign.Multiple.Exact;
using SeqAlign.Multiple.Growing;
using SeqAlign.Multiple.Progressive;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Multiple;

/// <summary>
/// Chooses how several sequences are aligned: exactly where that is possible and affordable. A gap function must have
/// been evaluated up to the longest sequence. It gives the Score, and the affine costs nearest to it find the rows.
/// </summary>
internal sealed class MultipleSolver(
    ScoringRules rules, MultipleAlignmentOptions options, MultipleAdvice advice, WorkContext context)
{
    // Auto must not keep its caller waiting for a proof that may never come.
    private const int AutoBudgetDivisor = 8;

    // A gap function is stood in for by the line through its costs for 1 letter and for this many.
    private const int FarGapLength = 10;

    private readonly Doubts _doubts = new();

    /// <param name="old">The rows to add to, if any, as letters with their gapped records.</param>
    /// <param name="sequences">The sequences to align.</param>
    public MultipleAlignment Align(PreparedSequence[] old, PreparedSequence[] sequences)
    {
        if (rules.GuessesScores)
        {
            advice.CheckAlphabets([.. old, .. sequences]);
        }

        sequences = MultipleInput.Orient(old, sequences, options, advice, context);
        return old.Length > 0 ? Grow(old, sequences) : AlignAfresh(sequences);
    }

    private static void CheckLengths(IEnumerable<PreparedSequence> sequences)
    {
        if (sequences.FirstOrDefault(one => one.Length > ProgressiveAligner.LongestSequence) is { } tooLong)
        {
            throw new SeqAlignException(
                "SequenceTooLarge",
                $"A multiple alignment takes sequences of up to {ProgressiveAligner.LongestSequence} letters, but "
                + $"'{tooLong.Id}' has {tooLong.Length}. Align a region, or align pairs with {Term.AlignPair}.");
        }
    }

    private MultipleAlignment AlignAfresh(PreparedSequence[] sequences)
    {
        ScoringScheme given = MultipleRows.SchemeFor(sequences, rules);
        bool isLinear = rules.Gaps is null && given.HasLinearGaps;
        if (options.Method == MultipleAlignmentMethod.Exact && !isLinear)
        {
            throw new SeqAlignException(
                "ExactNeedsLinearGap",
                $"{Term.ExactMethod} needs a linear gap cost, but the scoring is "
                + $"{rules.Gaps?.Describe(given) ?? given.Description}. Give {Term.Gap}, such as 8, "
                + $"or use {Term.ProgressiveMethod}.");
        }

        // An empty sequence is a row of gaps, which costs the same in every alignment of the others.
        PreparedSequence[] placed = Array.FindAll(sequences, sequence => sequence.Length > 0);
        bool triesExact = isLinear && options.Method != MultipleAlignmentMethod.Progressive;
        (Layout layout, bool isOptimal) = Arrange(placed, triesExact);
        advice.Report(_doubts, placed);
        bool isExact = triesExact && isOptimal;
        return new MultipleAlignment(
            MultipleRows.From(layout.Rows(sequences), sequences, rules),
            isExact ? nameof(MultipleAlignmentMethod.Exact) : nameof(MultipleAlignmentMethod.Progressive),
            isOptimal,
            context.Cancellation);
    }

    private (Layout Layout, bool IsOptimal) Arrange(PreparedSequence[] sequences, bool triesExact)
    {
        if (sequences.Length < 2)
        {
            int[][] columns = Array.ConvertAll(sequences, only => Enumerable.Range(0, only.Length).ToArray());
            return (new Layout(columns, sequences.Sum(only => only.Length)), true);
        }

        ScoringScheme scheme = WorkingScheme(sequences);
        LogOddsModel model = ModelOf(sequences, scheme);
        byte[][] letters = Array.ConvertAll(sequences, sequence => model.Encode(sequence.Letters));
        ushort[] CodesOf(PreparedSequence sequence) => sequence.Encode(scheme.Encoding);
        if (sequences.Length == 2)
        {
            (Layout pair, bool isOptimal) = PairLayout.Align(
                CodesOf(sequences[0]), CodesOf(sequences[1]), scheme, mayOverlap: !scheme.HasLinearGaps, context);
            new Kinship(model).Review(letters, pair, _doubts);

            // A gap function is only approximated, so under one not even a pair is proven.
            return (pair, isOptimal && rules.Gaps is null);
        }

        if (triesExact && TryExact(Array.ConvertAll(sequences, CodesOf), scheme) is { } exact)
        {
            new Kinship(model).Review(letters, exact, _doubts);
            return (exact, true);
        }

        CheckLengths(sequences);
        return (ProgressiveAligner.Align(letters, model, _doubts, context), false);
    }

    private MultipleAlignment Grow(PreparedSequence[] old, PreparedSequence[] added)
    {
        PreparedSequence[] all = [.. old, .. added];
        CheckLengths(all);
        LogOddsModel model = ModelOf(all, WorkingScheme(all));
        string[] oldRows = Array.ConvertAll(old, row => row.Record.Sequence);
        EditRun[][] paths = AlignmentGrower.Place(oldRows, added, model, _doubts, context);
        advice.Report(_doubts, added);
        InsertedColumns columns = options.KeepLength
            ? new InsertedColumns(oldRows[0].Length)
            : new InsertedColumns(oldRows[0].Length, added, paths, model, context);
        if (options.KeepLength)
        {
            advice.Dropped(added, paths);
        }

        var rows = new SequenceRecord[all.Length];
        context.For(rows.Length, index =>
        {
            string row = index < old.Length
                ? columns.Widen(oldRows[index])
                : columns.Spell(all[index].Letters, paths[index - old.Length]);
            rows[index] = all[index].Record.WithBareLetters(row);
        });

        // Dropped letters may have been the only ambiguous ones, so then the rows alone choose the scoring.
        MultipleRows scored = options.KeepLength ? MultipleRows.From(rows, rules) : MultipleRows.From(rows, all, rules);
        return new MultipleAlignment(
            scored, nameof(MultipleAlignmentMethod.Progressive), isOptimal: false, context.Cancellation);
    }

    private LogOddsModel ModelOf(PreparedSequence[] sequences, ScoringScheme scheme) => new(
        sequences.Select(one => one.Letters), scheme, MultipleRows.AreNucleotides(sequences, options.Scoring));

    /// <summary>The scheme that finds the alignment.</summary>
    private ScoringScheme WorkingScheme(PreparedSequence[] sequences)
    {
        ScoringScheme scheme = MultipleRows.SchemeFor(sequences, rules);
        if (rules.Gaps is null)
        {
            return scheme;
        }

        int far = Math.Min(FarGapLength, sequences.Max(sequence => sequence.Length));
        var costs = new GapsByLength(rules.Gaps, scheme, far);
        decimal slope = Math.Max(0, costs.Of(far) - costs.Of(1)) / Math.Max(1, far - 1);
        ScoringOptions affine = rules.Options with
        {
            GapFunction = null,
            GapOpen = (double)Math.Round(costs.Of(1), 3),
            GapExtend = (double)Math.Round(slope, 3),
        };
        return MultipleRows.SchemeFor(sequences, new ScoringRules(affine));
    }

    private Layout? TryExact(ushort[][] codes, ScoringScheme scheme)
    {
        bool isAuto = options.Method == MultipleAlignmentMethod.Auto;
        try
        {
            return ExactAligner.Align(codes, scheme, options.MaximumMemory / (isAuto ? AutoBudgetDivisor : 1), context);
        }
        catch (SeqAlignException fault) when (isAuto && fault.ErrorId == ExactBudget.ErrorId)
        {
            return null;
        }
    }
}
