using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Results.Saved;

/// <summary>What the columns of a saved hit cannot hold, as the caller supplies it.</summary>
internal sealed record SuppliedFacts(
    ScoringOptions Scoring,
    FreeEnds FreeEnds,
    IEnumerable<SequenceRecord> Queries,
    IEnumerable<SequenceRecord> Targets);

/// <summary>Rebuilds hits from saved results, which have only their columns. The options supply the rest.</summary>
internal sealed class SavedHits(SuppliedFacts supplied, Action<Message>? warn)
{
    private const double ScoreTolerance = 1e-6;

    private readonly Dictionary<string, ScoringRules> _scorings = [];
    private readonly SavedSide _queries = new("Query", Term.Queries, supplied.Queries);
    private readonly SavedSide _targets = new("Target", Term.Targets, supplied.Targets);
    private bool _warnedOfAlphabet;

    public Hit Read(IResultRow row)
    {
        SavedSplicing.Refuse(row, "a test of significance");
        double Number(string column) => row.ReadNumber(column) ?? throw Missing(Lacks(row, column));
        double score = Number(nameof(Alignment.Score));
        int queryLength = (int)Number(nameof(Alignment.QueryLength));
        int targetLength = (int)Number(nameof(Alignment.TargetLength));
        var boundary = Boundary.Of(ReadMode(row), supplied.FreeEnds);
        ScoringRules rules = ReadScoring(row);
        if (rules.Options.Matrix is not null && row.HasRows())
        {
            CheckMatrix(Alignment.FromRow(row), rules);
        }

        Translation? translation = ReadTranslation(row);
        (PreparedSequence, PreparedSequence) Sequences()
        {
            if (translation is not null)
            {
                throw Missing("A saved translated hit cannot be judged by shuffling. Measure it before exporting.");
            }

            PreparedSequence query = _queries.Require(row, IsReverse(row));
            PreparedSequence target = _targets.Require(row, isReverse: false);
            rules.CheckLetters(query);
            rules.CheckLetters(target);
            return (query, target);
        }

        ScoringScheme scheme = rules.For(translation is null ? AlphabetOf(row, rules) : Alphabet.Protein);
        var hit = new Hit(score, queryLength, targetLength, scheme, rules.Gaps, boundary, Sequences);
        return hit.InCodons(translation) with { IsRebuilt = true };
    }

    /// <summary>Only its rows and positions tell which side of a saved hit was translated.</summary>
    private static Translation? ReadTranslation(IResultRow row)
    {
        Alignment? saved = row.HasRows() ? Alignment.FromRow(row) : null;
        return saved is { Facts.Translation: not null } or { Length: 0 } || row[Translation.FrameColumn] is null
            ? saved?.Facts.Translation
            : throw Missing($"{row.Lacks("the rows and positions of its translated hit")} Keep those columns.");
    }

    private static SeqAlignException Missing(Message message) => new("MissingColumns", message);

    private static string Lacks(IResultRow row, string column) =>
        $"{row.Lacks(column)} Keep the columns Score, QueryLength, TargetLength, Mode and Scoring.";

    private static bool IsReverse(IResultRow row) => row.ReadStrand() == Strand.Reverse;

    private static AlignmentMode ReadMode(IResultRow row)
    {
        string name = row.ReadText(nameof(Alignment.Mode)) ?? throw Missing(Lacks(row, nameof(Alignment.Mode)));
        string known = string.Join(", ", Enum.GetNames<AlignmentMode>());
        return row.ReadMode().ToAlignmentMode()
            ?? throw Missing($"There are no statistics for Mode '{name}', only for {known}.");
    }

    /// <summary>A name does not settle a matrix's values, but rows that score otherwise show a wrong one.</summary>
    private static void CheckMatrix(Alignment saved, ScoringRules rules)
    {
        bool Confirms(ScoringRules tried) =>
            Math.Abs(new GivenAlignment(tried).Rescore(saved).Score - saved.Score) < ScoreTolerance;

        // No column records whether case mattered.
        bool isConfirmed = Confirms(rules)
            || (!rules.Options.SoftMask && Confirms(new ScoringRules(rules.Options with { CaseSensitive = true })));
        if (!isConfirmed)
        {
            throw new SeqAlignException(
                "ScoreMismatch",
                $"The rows of '{saved.QueryId}' and '{saved.TargetId}' do not score {ScoreUnit.Format(saved.Score)} "
                + $"under the matrix {rules.Options.Matrix} at hand, so another made them. "
                + $"Supply that one with {Term.Matrix}.");
        }
    }

    private ScoringRules ReadScoring(IResultRow row)
    {
        string text = row.ReadText(nameof(Alignment.Scoring)) ?? "";
        if (_scorings.TryGetValue(text, out ScoringRules? known))
        {
            return known;
        }

        ScoringText? parsed = ScoringText.Parse(text);
        if (parsed is null && supplied.Scoring.HasDefaultScores)
        {
            throw Missing($"{Lacks(row, "a Scoring that can be read")} Or give the scoring with "
                + $"{Term.Matrix} or {Term.Match}, and the gap costs.");
        }

        ScoringOptions scoring = parsed is null ? supplied.Scoring : Complete(parsed);
        return _scorings[text] = new ScoringRules(scoring with { AllowsLongGaps = true });
    }

    /// <summary>The column says what the scoring was; the options supply only what it cannot hold.</summary>
    private ScoringOptions Complete(ScoringText text)
    {
        SubstitutionMatrix? matrix = null;
        if (text.MatrixName is { } name)
        {
            matrix = supplied.Scoring.Matrix ?? BuiltInMatrices.Find(name) ?? throw Missing(
                $"The alignment was scored with the matrix '{name}', which is not built in. "
                + $"Supply it with {Term.Matrix}.");
        }

        if (text.HasGapFunction && supplied.Scoring.GapFunction is null)
        {
            throw Missing($"The alignment was scored with a gap function, which no file can hold. "
                + $"Supply it with {Term.GapFunction}.");
        }

        return text.ToPairOptions(matrix) with
        {
            CaseSensitive = supplied.Scoring.CaseSensitive,
            GapFunction = text.HasGapFunction ? supplied.Scoring.GapFunction : null,
        };
    }

    /// <summary>Match and mismatch scores serve DNA and proteins alike, but their statistics differ.</summary>
    private Alphabet AlphabetOf(IResultRow row, ScoringRules rules)
    {
        if (rules.Options.HasDefaultScores)
        {
            return Alphabet.Iupac;
        }

        SequenceType stated = supplied.Scoring.SequenceType;
        bool isNucleotide = stated == SequenceType.Auto
            ? rules.Options.Matrix is null && ReadsAsNucleotides(row)
            : stated == SequenceType.Nucleotide;
        return isNucleotide ? Alphabet.Nucleotide : Alphabet.Protein;
    }

    private bool ReadsAsNucleotides(IResultRow row)
    {
        (SequenceKind query, bool isQueryWhole) = _queries.KindOf(row);
        (SequenceKind target, bool isTargetWhole) = _targets.KindOf(row);
        bool isNucleotide = Nucleotides.ArePair(query, target);
        if (query == SequenceKind.Protein || target == SequenceKind.Protein || (isQueryWhole && isTargetWhole))
        {
            return isNucleotide;
        }

        if (query == SequenceKind.Nucleotide || target == SequenceKind.Nucleotide || IsReverse(row))
        {
            return true;
        }

        if (!_warnedOfAlphabet)
        {
            _warnedOfAlphabet = true;
            warn?.Invoke(
                $"The saved result for '{row.ReadText(nameof(Alignment.QueryId))}' does not tell whether its "
                + $"sequences were nucleotides or proteins, whose E-values differ. They were taken as "
                + $"{(isNucleotide ? "nucleotides" : "proteins")}; give {Term.SequenceType} to settle it.");
        }

        return isNucleotide;
    }
}
