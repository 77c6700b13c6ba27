using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Multiple.Exact;
using SeqAlign.Multiple.Progressive;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Multiple;

/// <summary>Chooses how several sequences are aligned: exactly where that is possible and affordable.</summary>
internal static class MultipleSolver
{
    // Auto must not keep its caller waiting for a proof that may never come.
    private const int AutoBudgetDivisor = 8;

    // A gap function is stood in for by the line through its costs for 1 letter and for this many.
    private const int FarGapLength = 10;

    /// <summary>
    /// A gap function must have been evaluated up to the longest sequence. It gives the Score, and the affine costs
    /// nearest to it find the alignment.
    /// </summary>
    public static MultipleAlignment Align(
        PreparedSequence[] sequences, ScoringRules rules, MultipleAlignmentOptions options, WorkContext context)
    {
        ScoringScheme scheme = MultipleRows.SchemeFor(sequences, rules);
        bool isLinear = rules.Gaps is null && scheme.HasLinearGaps;
        if (options.Method == MultipleAlignmentMethod.Exact && !isLinear)
        {
            throw new SeqAlignException(
                "ExactNeedsLinearGap",
                "MultipleAlignmentMethod.Exact needs a linear gap cost, but the scoring is "
                + $"{rules.Gaps?.Describe(scheme) ?? scheme.Description}. Give ScoringOptions.Gap, such as 8, "
                + "or use MultipleAlignmentMethod.Progressive.");
        }

        // An empty sequence is a row of gaps, which costs the same in every alignment of the others.
        ushort[][] codes = [.. sequences
            .Where(sequence => sequence.Length > 0)
            .Select(sequence => sequence.Encode(scheme.Encoding))];
        if (rules.Gaps is not null && codes.Length > 0)
        {
            ScoringOptions affine = NearestAffine(rules, scheme, codes.Max(sequence => sequence.Length));
            scheme = MultipleRows.SchemeFor(sequences, new ScoringRules(affine));
        }

        bool triesExact = isLinear && options.Method != MultipleAlignmentMethod.Progressive;
        Layout? exact = triesExact ? TryExact(codes, scheme, options, context) : null;
        bool isNucleotide = MultipleRows.AreNucleotides(sequences, options.Scoring);
        Layout layout = exact ?? (codes.Length <= 2
            ? AlignFew(codes, scheme, context)
            : ProgressiveAligner.Align(codes, scheme, isNucleotide, context));

        // A gap function is only approximated, so under one not even a pair is proven.
        int mostAlwaysOptimal = rules.Gaps is null ? 2 : 1;
        return new MultipleAlignment(
            MultipleRows.From(layout.Rows(sequences), rules),
            exact is null ? nameof(MultipleAlignmentMethod.Progressive) : nameof(MultipleAlignmentMethod.Exact),
            isOptimal: exact is not null || codes.Length <= mostAlwaysOptimal,
            context.Cancellation);
    }

    private static ScoringOptions NearestAffine(ScoringRules rules, ScoringScheme scheme, int longest)
    {
        int far = Math.Min(FarGapLength, longest);
        var costs = new GapsByLength(rules.Gaps!, scheme, far);
        decimal slope = Math.Max(0, costs.Of(far) - costs.Of(1)) / Math.Max(1, far - 1);
        return rules.Options with
        {
            GapFunction = null,
            GapOpen = (double)Math.Round(costs.Of(1), 3),
            GapExtend = (double)Math.Round(slope, 3),
        };
    }

    private static Layout? TryExact(
        ushort[][] codes, ScoringScheme scheme, MultipleAlignmentOptions options, WorkContext context)
    {
        bool isAuto = options.Method == MultipleAlignmentMethod.Auto;
        long budget = options.MaximumMemory / (isAuto ? AutoBudgetDivisor : 1);
        try
        {
            return codes.Length <= 2
                ? AlignFew(codes, scheme, context)
                : ExactAligner.Align(codes, scheme, budget, context);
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
            int[][] columns = Array.ConvertAll(codes, only => Enumerable.Range(0, only.Length).ToArray());
            return new Layout(columns, codes.Sum(only => only.Length));
        }

        var problem = new PairProblem(codes[0], codes[1], scheme, Boundary.Global);
        scheme.CheckRange((long)problem.Rows + problem.Columns);
        context.Plan(problem.Cells);
        return Layout.Of(PairSolver.Align(problem, context).Runs);
    }
}
