using SeqAlign.Formats;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Statistics;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>
/// Turns a piped result into a <see cref="Hit"/>. One that has been through a file has only its columns, and the rest must be supplied.
/// </summary>
/// <param name="supplied">The scoring parameters that were given.</param>
/// <param name="readGaps">Gap costs by length, for a result that used a function (true) or a bound.</param>
/// <param name="freeEnds">The ends that were free in a global alignment, which no column records.</param>
/// <param name="find">A supplied Query or Target by its id.</param>
internal sealed class HitInput(
    ScoringOptions supplied, Func<bool, int?, GapCostTable?> readGaps, FreeEnds freeEnds, Func<string, string, SequenceRecord?> find)
{
    private readonly Dictionary<string, (ScoringRules Rules, GapCostTable? Gaps)> _scorings = [];

    public Hit Read(object item) => ResultColumns.SourceOf(item) switch
    {
        Alignment { Facts: { Origin: { } origin } facts } live =>
            FromOrigin(origin, live.Score, live.QueryLength, live.TargetLength, facts.IsReverse),
        AlignmentScore live => FromOrigin(live.Origin, live.Score, live.QueryLength, live.TargetLength, live.Strand == nameof(Strand.Reverse)),
        _ => FromColumns(item),
    };

    private static Hit FromOrigin(PairOrigin origin, double score, int queryLength, int targetLength, bool isReverse) =>
        new(score, queryLength, targetLength, origin.Scheme, origin.Gaps, origin.Boundary, () => Prepare(origin.Query, origin.Target, isReverse));

    private static (PreparedSequence, PreparedSequence) Prepare(SequenceRecord query, SequenceRecord target, bool isReverse) =>
        (PreparedSequence.From(query).On(isReverse ? Strand.Reverse : Strand.Forward), PreparedSequence.From(target));

    private static SeqAlignException Missing(string message) => new("MissingColumns", message);

    private static SeqAlignException Lacks(object item, string column) => Missing(
        $"The input is {PropertyBag.Describe(item)}, without {column}. Pipe alignments, keeping their columns Score, QueryLength, TargetLength, Mode and Scoring.");

    private Hit FromColumns(object item)
    {
        double Number(string column) => AlignmentInput.Number(item, column) ?? throw Lacks(item, column);
        (double score, int queryLength, int targetLength) = (Number("Score"), (int)Number("QueryLength"), (int)Number("TargetLength"));
        string modeName = PropertyBag.Text(item, "Mode") ?? throw Lacks(item, "Mode");
        if (!Enum.TryParse(modeName, ignoreCase: true, out AlignmentMode mode) || !Enum.IsDefined(mode))
        {
            throw Missing($"There are no statistics for Mode '{modeName}', only for {string.Join(", ", Enum.GetNames<AlignmentMode>())}.");
        }

        string text = PropertyBag.Text(item, "Scoring") ?? "";
        (ScoringRules rules, GapCostTable? gaps) = _scorings.TryGetValue(text, out (ScoringRules, GapCostTable?) known)
            ? known
            : _scorings[text] = ReadScoring(text, item);
        bool isNucleotide = supplied.SequenceType == SequenceType.Auto
            ? Nucleotides.IsNucleotide(RowLetters(item, "Query") + RowLetters(item, "Target"))
            : supplied.SequenceType == SequenceType.Nucleotide;
        return new Hit(score, queryLength, targetLength, rules.For(isNucleotide), gaps, Boundary.Of(mode, freeEnds), () =>
        {
            bool isReverse = PropertyBag.Text(item, "Strand") == nameof(Strand.Reverse);
            (PreparedSequence query, PreparedSequence target) = (Sequence(item, "Query", queryLength, isReverse),
                Sequence(item, "Target", targetLength, isReverse: false));
            rules.CheckLetters(query);
            rules.CheckLetters(target);
            return (query, target);
        })
        {
            IsRebuilt = true,
        };
    }

    /// <summary>The column says what the scoring was; parameters supply only what it cannot hold.</summary>
    private (ScoringRules, GapCostTable?) ReadScoring(string text, object item)
    {
        if (ScoringText.Parse(text) is not { } parsed)
        {
            return (supplied.Matrix is not null || (supplied.Match ?? supplied.Mismatch) is not null)
                ? (new ScoringRules(supplied), readGaps(false, null))
                : throw Missing(
                    $"{Lacks(item, "a Scoring that can be read").Message} Or give the scoring with -Matrix or -Match, and the gap parameters.");
        }

        SubstitutionMatrix? matrix = parsed.MatrixName is not { } name ? null : supplied.Matrix ?? BuiltInMatrices.Find(name)
            ?? throw Missing($"The alignment was scored with the matrix '{name}', which is not built in. Supply it with -Matrix.");
        return (new ScoringRules(parsed.Options with { Matrix = matrix, CaseSensitive = supplied.CaseSensitive }),
            readGaps(parsed.HasGapFunction, parsed.MaximumGapLength));
    }

    private static string RowLetters(object item, string side) =>
        string.Concat((PropertyBag.Text(item, "Aligned" + side) ?? "").Where(Letters.IsLetter));

    /// <summary>From those supplied, else from a row that holds all of it, else from an id that is the sequence itself.</summary>
    private PreparedSequence Sequence(object item, string side, int length, bool isReverse)
    {
        string id = SpreadsheetText.Unprotect(PropertyBag.Text(item, side + "Id") ?? "");
        SequenceRecord? record = find(side, id);
        if (record is null && RowLetters(item, side) is { } row && row.Length == length)
        {
            return PreparedSequence.From(new SequenceRecord(id, row));
        }

        record ??= id.Length == length && length <= SequenceRecord.LongestBareId && id.All(Letters.IsLetter) ? new SequenceRecord(id, id) : throw Missing(
            $"This alignment is judged by shuffling, which needs the whole {side.ToLowerInvariant()} '{id}'. Supply it with -{side}Path or -{side}, or measure before exporting.");
        return PreparedSequence.From(record).On(isReverse ? Strand.Reverse : Strand.Forward);
    }
}
