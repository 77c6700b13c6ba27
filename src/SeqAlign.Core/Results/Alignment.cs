using SeqAlign.Results;
using SeqAlign.Results.Columns;
using SeqAlign.Results.Saved;
using SeqAlign.Results.Spliced;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign;

/// <summary>
/// An alignment of a query with a target. Positions are 1-based, inclusive and on the sequences as given. Across the
/// origin of a circular target, the start is above the end.
/// </summary>
public class Alignment
{
    private readonly AlignmentFacts _facts;

    internal Alignment(AlignmentFacts facts) => _facts = facts;

    /// <summary>The query's id.</summary>
    public string QueryId => _facts.QueryId;

    /// <summary>The target's id.</summary>
    public string TargetId => _facts.TargetId;

    /// <summary>The sum of the columns' scores.</summary>
    public double Score => _facts.Score;

    /// <summary>The share of columns that match, from 0 to 1.</summary>
    public double Identity => Share(Matches);

    /// <summary>The share of columns that match or score above 0.</summary>
    public double Similarity => Share(_facts.Columns.Similar);

    /// <summary>The number of columns.</summary>
    public int Length => Runs.Length;

    /// <summary>Columns of equal letters.</summary>
    public int Matches => Runs.Matches;

    /// <summary>Columns of unequal letters.</summary>
    public int Mismatches => Length - Matches - Gaps;

    /// <summary>Columns with a gap.</summary>
    public int Gaps => Runs.Gaps;

    /// <summary>Runs of gap columns in one row.</summary>
    public int GapOpens => Runs.GapOpens;

    /// <summary>The first aligned position of the query; null where none is aligned.</summary>
    public int? QueryStart => _facts.QuerySpan.Start;

    /// <summary>The last aligned position of the query; null where none is aligned.</summary>
    public int? QueryEnd => _facts.QuerySpan.End;

    /// <summary>The letters in the whole query.</summary>
    public int QueryLength => _facts.QuerySpan.SequenceLength;

    /// <summary>The first aligned position of the target; null where none is aligned.</summary>
    public int? TargetStart => _facts.TargetSpan.Start;

    /// <summary>The last aligned position of the target; null where none is aligned.</summary>
    public int? TargetEnd => _facts.TargetSpan.End;

    /// <summary>The letters in the whole target.</summary>
    public int TargetLength => _facts.TargetSpan.SequenceLength;

    /// <summary><c>Forward</c>, or <c>Reverse</c> where the query was reverse-complemented.</summary>
    public string Strand => _facts.Strand.ToString();

    /// <summary>The kind of alignment, such as <c>Local</c>.</summary>
    public string Mode => _facts.SavedMode ?? _facts.Mode.ToText();

    /// <summary>The scoring in short, such as <c>BLOSUM62 gap 12/1</c>.</summary>
    public string Scoring => _facts.Scoring;

    /// <summary>The columns as runs of <see cref="CigarOperation"/>, such as <c>12=1X3I</c>.</summary>
    public string Cigar => Runs.Cigar;

    /// <summary>The query's row, with <c>-</c> for gaps.</summary>
    public string AlignedQuery => _facts.Columns.AlignedQuery;

    /// <summary>The target's row, with <c>-</c> for gaps.</summary>
    public string AlignedTarget => _facts.Columns.AlignedTarget;

    internal AlignmentFacts Facts => _facts;

    internal ColumnRuns Runs => _facts.Columns.Runs;

    internal AlignedRow QueryRow => _facts.Row(AlignmentSide.Query);

    internal AlignedRow TargetRow => _facts.Row(AlignmentSide.Target);

    internal bool IsTranslated => _facts.Translation is not null;

    /// <summary>Whether the rows hold only letters and gaps. An edit distance aligns any text.</summary>
    internal bool HoldsLetters =>
        GappedLetters.IsClean(AlignedQuery) && GappedLetters.IsClean(AlignedTarget) && !HasHyphenAsLetter;

    internal bool HasHyphenAsLetter => AlignedQuery.AsSpan().Count('-') + AlignedTarget.AsSpan().Count('-') > Gaps;

    /// <summary>A short hit between proteins can look like DNA, but its scoring tells.</summary>
    internal bool HoldsNucleotides => _facts switch
    {
        { Translation: not null } => false,
        { Origin.Scheme: { IsForText: false } scheme } =>
            scheme.Matrix?.IsNucleotide ?? scheme.Encoding.UracilIsThymine,
        _ => HoldsLetters
            && Nucleotides.KindOf(GappedLetters.WithoutGaps(AlignedQuery)) != SequenceKind.Protein
            && Nucleotides.KindOf(GappedLetters.WithoutGaps(AlignedTarget)) != SequenceKind.Protein
            && BuiltInMatrices.Find(ScoringText.Parse(Scoring)?.MatrixName ?? "") is not { IsNucleotide: false },
    };

    /// <summary>The lengths without which each letter's position is still known. A circle's is needed.</summary>
    internal string[] LengthsNotNeeded =>
        TargetStart > TargetEnd ? [nameof(QueryLength)] : [nameof(QueryLength), nameof(TargetLength)];

    /// <summary>The alignment behind a row, rebuilt from its columns where the row was saved.</summary>
    /// <param name="row">The columns of a result, live or saved.</param>
    /// <returns>The row's own source, or else an alignment that knows only what the columns say.</returns>
    /// <exception cref="SeqAlignException">The row lacks the two aligned rows, or they differ in length.</exception>
    public static Alignment FromRow(IResultRow row)
    {
        ArgumentNullException.ThrowIfNull(row);
        return row.Source ?? (SavedSplicing.IsIn(row) ? SavedSplicing.Restore(row) : new SavedAlignment(row).Restore());
    }

    /// <summary>
    /// A mark for each column: <c>|</c> for a match, <c>:</c> for similar letters, <c>.</c> for others.
    /// </summary>
    public string GetMatchLine() => ColumnMarks.Of(this);

    /// <summary>The columns as runs, which <see cref="Cigar"/> writes as text.</summary>
    public IReadOnlyList<CigarRun> GetCigarRuns() => Runs.All.ToArray();

    /// <summary><see cref="Strand"/> as an enum. A method, so that saved tables gain no column.</summary>
    public Strand GetStrand() => _facts.Strand;

    /// <summary>
    /// <see cref="Mode"/> as an enum; null where it names none, as for an edit distance, a site or a tandem repeat.
    /// </summary>
    public AlignmentMode? GetMode() => _facts.Mode.ToAlignmentMode();

    /// <summary>The frame of the side that was translated, as in BLAST; null where there is no one frame.</summary>
    public int? GetFrame() => _facts.Splicing is null ? _facts.Translation?.Frame : null;

    /// <summary>The share of the query that is aligned, from 0 to 1.</summary>
    public double GetQueryCoverage() => QueryRow.Coverage;

    /// <summary>The share of the target that is aligned, from 0 to 1.</summary>
    public double GetTargetCoverage() => TargetRow.Coverage;

    /// <summary>The ids and the score.</summary>
    public override string ToString() => FormattableString.Invariant($"{QueryId} vs {TargetId}: {Score}");

    /// <summary>The rows as records, for whatever takes each hyphen for a gap.</summary>
    internal SequenceRecord[] ToGappedRecords() => Unspliced("a plain pair of rows").HasHyphenAsLetter
        ? throw new SeqAlignException(
            "NotAnAlignment",
            $"The alignment of '{QueryId}' with '{TargetId}' holds a hyphen as text, which would pass for a gap.")
        : [
            _facts.Origin?.Query.WithBareLetters(AlignedQuery) ?? new SequenceRecord(QueryId, AlignedQuery),
            _facts.Origin?.Target.WithBareLetters(AlignedTarget) ?? new SequenceRecord(TargetId, AlignedTarget),
        ];

    /// <summary>Refuses a spliced alignment, for a use that would take its rows for unbroken sequences.</summary>
    internal Alignment Unspliced(string use) =>
        _facts.Splicing is null ? this : throw SpliceFacts.Refusal(QueryId, TargetId, use);

    /// <summary>Refuses a result that does not say where it lies, since a guess would pass for a fact.</summary>
    internal void RequirePlace(string user, params string[] notNeeded)
    {
        string[] lacking = [.. _facts.Unknown.Except([nameof(Score), .. notNeeded])];
        if (lacking.Length > 0)
        {
            throw new SeqAlignException(
                "MissingColumns",
                $"The alignment of {Excerpt.Of(QueryId)} with {Excerpt.Of(TargetId)} lacks "
                + $"{string.Join(", ", lacking)}, which {user} needs to place it. Keep those columns.");
        }
    }

    private double Share(int columns) => Length == 0 ? 0 : (double)columns / Length;
}
