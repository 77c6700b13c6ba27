using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Multiple;
using SeqAlign.Multiple.Exact;
using SeqAlign.Multiple.Progressive;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Threading;

namespace SeqAlign;

/// <summary>Aligns several sequences, and scores rows that are already aligned.</summary>
public static class MultipleAligner
{
    // Auto must not keep its caller waiting for a proof that may never come.
    private const int AutoBudgetDivisor = 8;

    /// <summary>Aligns the sequences, after dropping any gaps that they have.</summary>
    /// <exception cref="SeqAlignException">A sequence or the scoring is invalid, or the problem is past the method's limits.</exception>
    public static MultipleAlignment Align(
        IEnumerable<SequenceRecord> sequences, MultipleAlignmentOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(sequences);
        options ??= new MultipleAlignmentOptions();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(options.MaximumMemory, MultipleAlignmentOptions.LeastMemory);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(options.MaximumMemory, MultipleAlignmentOptions.MostMemory);
        return Align(sequences, options, new WorkContext(options.Threads, cancellation));
    }

    /// <summary>The sum of pairs of equally long rows, whose gaps are <c>-</c>, <c>.</c> or <c>~</c>.</summary>
    /// <exception cref="SeqAlignException">A row or the scoring is invalid, or the rows differ in length.</exception>
    public static SumOfPairs Measure(IEnumerable<SequenceRecord> rows, ScoringOptions? scoring = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(rows);
        return SumOfPairs.Of(MultipleRows.From(rows, new ScoringRules(scoring ?? new ScoringOptions())), cancellation);
    }

    /// <summary>
    /// <paramref name="gaps"/>, evaluated up to the longest sequence, gives the Score; the affine costs nearest to it find the alignment.
    /// </summary>
    internal static MultipleAlignment Align(
        IEnumerable<SequenceRecord> records, MultipleAlignmentOptions options, WorkContext context, GapCostTable? gaps = null)
    {
        var rules = new ScoringRules(options.Scoring);
        PreparedSequence[] sequences = [.. records.Select(record => GappedLetters.WithoutGaps(GappedLetters.Clean(record)))];
        ScoringScheme scheme = MultipleRows.SchemeFor(sequences, rules);
        bool isLinear = gaps is null && scheme.HasLinearGaps;
        if (options.Method == MultipleAlignmentMethod.Exact && !isLinear)
        {
            throw new SeqAlignException(
                "ExactNeedsLinearGap",
                $"MultipleAlignmentMethod.Exact needs a linear gap cost, but the scoring is {gaps?.Describe(scheme) ?? scheme.Description}. Give ScoringOptions.Gap, such as 8, or use MultipleAlignmentMethod.Progressive.");
        }

        // An empty sequence is a row of gaps, which costs the same in every alignment of the others.
        ushort[][] codes = [.. sequences.Where(sequence => sequence.Length > 0).Select(sequence => sequence.Encode(scheme.Encoding))];
        if (gaps is not null && codes.Length > 0)
        {
            scheme = MultipleRows.SchemeFor(
                sequences, new ScoringRules(NearestAffine(options.Scoring, gaps, scheme, codes.Max(sequence => sequence.Length))));
        }

        Layout? exact = isLinear && options.Method != MultipleAlignmentMethod.Progressive ? TryExact(codes, scheme, options, context) : null;
        Layout layout = exact ?? (codes.Length <= 2
            ? AlignFew(codes, scheme, context)
            : ProgressiveAligner.Align(codes, scheme, MultipleRows.AreNucleotides(sequences, options.Scoring), context));
        return new MultipleAlignment(
            MultipleRows.From(layout.Rows(sequences), rules, gaps),
            exact is null ? nameof(MultipleAlignmentMethod.Progressive) : nameof(MultipleAlignmentMethod.Exact),
            isOptimal: exact is not null || codes.Length <= (gaps is null ? 2 : 1),
            context.Cancellation);
    }

    /// <summary>The line through the costs of gaps of 1 and of 10.</summary>
    private static ScoringOptions NearestAffine(ScoringOptions scoring, GapCostTable gaps, ScoringScheme scheme, int longest)
    {
        int far = Math.Min(10, longest);
        var costs = new GapsByLength(gaps, scheme, far);
        decimal slope = Math.Max(0, costs.Of(far) - costs.Of(1)) / Math.Max(1, far - 1);
        return scoring with { GapOpen = (double)Math.Round(costs.Of(1), 3), GapExtend = (double)Math.Round(slope, 3) };
    }

    private static Layout? TryExact(ushort[][] codes, ScoringScheme scheme, MultipleAlignmentOptions options, WorkContext context)
    {
        bool isAuto = options.Method == MultipleAlignmentMethod.Auto;
        try
        {
            return codes.Length <= 2
                ? AlignFew(codes, scheme, context)
                : ExactAligner.Align(codes, scheme, options.MaximumMemory / (isAuto ? AutoBudgetDivisor : 1), context);
        }
        catch (SeqAlignException fault) when (isAuto && fault.ErrorId == ExactBudget.ErrorId)
        {
            return null;
        }
    }

    /// <summary>Up to two sequences, for which the optimum is within reach under any gap costs.</summary>
    private static Layout AlignFew(ushort[][] codes, ScoringScheme scheme, WorkContext context)
    {
        if (codes.Length < 2)
        {
            return new Layout([.. codes.Select(only => Enumerable.Range(0, only.Length).ToArray())], codes.Sum(only => only.Length));
        }

        var problem = new PairProblem(codes[0], codes[1], scheme, Boundary.Global);
        scheme.CheckRange((long)problem.Rows + problem.Columns);
        context.Plan(problem.Cells);
        return Layout.Of(PairSolver.Align(problem, context).Runs);
    }
}
