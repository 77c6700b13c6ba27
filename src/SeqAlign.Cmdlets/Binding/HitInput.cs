using SeqAlign.Formats;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Statistics;
using SeqAlign.Text;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>
/// Turns a piped result into a <see cref="Hit"/>. One that has been through a file has only its columns, and the rest must be supplied.
/// </summary>
/// <param name="supplied">The scoring parameters that were given.</param>
/// <param name="readGaps">Gap costs by length, for a result that used a function (true) or a bound.</param>
/// <param name="freeEnds">The ends that were free in a global alignment, which no column records.</param>
/// <param name="find">A supplied Query or Target by its id.</param>
/// <param name="warn">Is told where the columns leave the scoring open.</param>
internal sealed class HitInput(
    ScoringOptions supplied, Func<bool, int?, GapCostTable?> readGaps, FreeEnds freeEnds, Func<string, string, SequenceRecord?> find,
    Action<string> warn)
{
    private readonly Dictionary<string, (ScoringRules Rules, GapCostTable? Gaps)> _scorings = [];

    private bool _warnedOfType;

    public Hit Read(object item) => Hit.Of(ResultColumns.SourceOf(item)) ?? FromColumns(item);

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
        if (rules.Options.Matrix is not null)
        {
            CheckMatrix(item, score, rules, gaps);
        }

        return new Hit(score, queryLength, targetLength, rules.For(AlphabetOf(item, rules, queryLength, targetLength)), gaps, Boundary.Of(mode, freeEnds), () =>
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
        return (new ScoringRules(parsed.ToOptions(matrix) with { CaseSensitive = supplied.CaseSensitive }),
            readGaps(parsed.HasGapFunction, parsed.MaximumGapLength));
    }

    /// <summary>A matrix's name does not settle its values, but rows that score otherwise show that they differ.</summary>
    private static void CheckMatrix(object item, double score, ScoringRules rules, GapCostTable? gaps)
    {
        if (PropertyBag.Text(item, nameof(Alignment.AlignedQuery)) is null || PropertyBag.Text(item, nameof(Alignment.AlignedTarget)) is null)
        {
            return;
        }

        Alignment saved = AlignmentInput.Read(item);
        bool Confirms(ScoringRules tried) => Math.Abs(new GivenAlignment(tried, gaps).Rescore(saved).Score - score) < 1e-6;

        // No column records whether case mattered.
        if (!Confirms(rules) && (rules.Options.SoftMask || !Confirms(new ScoringRules(rules.Options with { CaseSensitive = true }))))
        {
            throw new SeqAlignException(
                "ScoreMismatch",
                $"The rows of '{saved.QueryId}' and '{saved.TargetId}' do not score {ScoreUnit.Format(score)} under the "
                + $"matrix {rules.Options.Matrix} at hand, so another made them. Supply that one with -Matrix.");
        }
    }

    /// <summary>Match and mismatch scores serve DNA and proteins alike, but their statistics differ.</summary>
    private Alphabet AlphabetOf(object item, ScoringRules rules, int queryLength, int targetLength)
    {
        if (rules.Options.HasDefaultScores)
        {
            return Alphabet.Iupac;
        }

        if (rules.Options.Matrix is not null || supplied.SequenceType != SequenceType.Auto)
        {
            return supplied.SequenceType == SequenceType.Nucleotide ? Alphabet.Nucleotide : Alphabet.Protein;
        }

        (SequenceKind query, bool isQueryKnown) = KindOf(item, "Query", queryLength);
        (SequenceKind target, bool isTargetKnown) = KindOf(item, "Target", targetLength);
        if (query == SequenceKind.Protein || target == SequenceKind.Protein)
        {
            return Alphabet.Protein;
        }

        if (isQueryKnown && isTargetKnown)
        {
            return Nucleotides.ArePair(query, target) ? Alphabet.Nucleotide : Alphabet.Protein;
        }

        bool isSettled = query == SequenceKind.Nucleotide || target == SequenceKind.Nucleotide
            || PropertyBag.Text(item, "Strand") == nameof(Strand.Reverse);
        bool isNucleotide = isSettled || Nucleotides.ArePair(query, target);
        if (!isSettled && !_warnedOfType)
        {
            _warnedOfType = true;
            warn($"The saved result for '{PropertyBag.Text(item, "QueryId")}' does not tell whether its sequences were "
                + $"nucleotides or proteins, whose E-values differ. They were taken as {(isNucleotide ? "nucleotides" : "proteins")}; "
                + "give -SequenceType to settle it.");
        }

        return isNucleotide ? Alphabet.Nucleotide : Alphabet.Protein;
    }

    /// <summary>The kind of the whole sequence where that is at hand, and otherwise of its aligned part.</summary>
    private (SequenceKind Kind, bool IsOfWhole) KindOf(object item, string side, int length) =>
        FindSequence(item, side, length, isReverse: false) is { } whole
            ? (whole.Kind, true)
            : (Nucleotides.KindOf(RowLetters(item, side)), false);

    private static string RowLetters(object item, string side) =>
        string.Concat((PropertyBag.Text(item, "Aligned" + side) ?? "").Where(Letters.IsLetter));

    private static string IdOf(object item, string side) => SpreadsheetText.Unprotect(PropertyBag.Text(item, side + "Id") ?? "");

    private PreparedSequence Sequence(object item, string side, int length, bool isReverse) =>
        FindSequence(item, side, length, isReverse) ?? throw Missing(
            $"This alignment is judged by shuffling, which needs the whole {side.ToLowerInvariant()} '{IdOf(item, side)}'. "
            + $"Supply it with -{side}Path or -{side}, or measure before exporting.");

    /// <summary>From those supplied, else from a row that holds all of it, else from an id that is the sequence itself.</summary>
    private PreparedSequence? FindSequence(object item, string side, int length, bool isReverse)
    {
        string id = IdOf(item, side);
        SequenceRecord? record = find(side, id);
        if (record is null && RowLetters(item, side) is { } row && row.Length == length)
        {
            return PreparedSequence.From(new SequenceRecord(id, row));
        }

        if (record is null && id.Length == length && length <= SequenceRecord.LongestBareId && id.All(Letters.IsLetter))
        {
            record = new SequenceRecord(id, id);
        }

        return record is null ? null : PreparedSequence.From(record).On(isReverse ? Strand.Reverse : Strand.Forward);
    }
}
