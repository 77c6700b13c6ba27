using SeqAlign.Multiple;
using SeqAlign.Results;
using SeqAlign.Sequences;
using SeqAlign.Sequences.Records;
using SeqAlign.Text;

namespace SeqAlign.Analysis;

/// <summary>
/// A query beside its reference, in upper case, from their first pair of letters to their last. Gaps at either end are
/// missing coverage, so they are left out.
/// </summary>
internal sealed class ComparedRows
{
    public const char Gap = GappedLetters.Gap;

    // The query's letters that hang over the ends within its row.
    private readonly string _overhang;

    public ComparedRows(string query, string target, RowPositions queryPositions, RowPositions targetPositions)
    {
        bool IsPair(int column) => query[column] != Gap && target[column] != Gap;
        int first = 0;
        int end = query.Length;
        while (first < end && !IsPair(first))
        {
            first++;
        }

        while (first < end && !IsPair(end - 1))
        {
            end--;
        }

        RowPositions From(RowPositions positions, string row) =>
            positions with { First = positions.StartOf(first - row.AsSpan(0, first).Count(Gap)) };
        QueryPositions = From(queryPositions, query);
        TargetPositions = From(targetPositions, target);
        (Query, Target) = WithoutEmptyColumns(query.AsSpan(first..end), target.AsSpan(first..end));
        _overhang = GappedLetters.WithoutGaps(query[..first] + query[end..]).ToUpperInvariant();
    }

    public string QueryId { get; init; } = "";

    public string TargetId { get; init; } = "";

    public int TargetLength { get; init; }

    public bool IsNucleotide { get; init; }

    public string Query { get; }

    public string Target { get; }

    /// <summary>The letters of <see cref="Target"/>.</summary>
    public string Reference => field ??= GappedLetters.WithoutGaps(Target);

    public IReadOnlyList<Difference> Differences => Settled ?? (field ??= DifferenceFinder.Find(this));

    /// <summary>The differences as a comparison has judged them, which need no second look; otherwise null.</summary>
    public IReadOnlyList<Difference>? Settled { get; init; }

    /// <summary>The columns whose letters are known and the same.</summary>
    public int Matches => Reference.Length - Differences.Sum(difference => difference.Lost.Length);

    /// <summary>The known letters of the query that were not compared.</summary>
    public int UnalignedLetters => LettersBeyondRow + _overhang.Count(letter => !IsUnknown(letter));

    public RowPositions QueryPositions { get; }

    public RowPositions TargetPositions { get; }

    private int LettersBeyondRow { get; init; }

    private string BasesOfReference => field ??= Target.Contains('U') && !Target.Contains('T') ? "NACGU" : "NACGT";

    public static ComparedRows Of(Alignment alignment)
    {
        if (alignment is ISettledAlignment settled)
        {
            return settled.SettledRows();
        }

        alignment.Unspliced("a list of variants");
        string name = $"The alignment of {Excerpt.Of(alignment.QueryId)} with {Excerpt.Of(alignment.TargetId)}";
        if (!alignment.HoldsLetters)
        {
            throw new SeqAlignException("NotAnAlignment", $"{name} is of text, and variants are those of sequences.");
        }

        if (alignment.TargetRow.IsTranslated)
        {
            throw new SeqAlignException(
                "NotAnAlignment",
                $"{name} counts its reference in bases, but differs in amino acids. Make the protein the target.");
        }

        alignment.RequirePlace("a list of variants", alignment.LengthsNotNeeded);
        AlignedRow query = alignment.QueryRow, target = alignment.TargetRow;
        return new(query.Text, target.Text, query.Positions, target.Positions)
        {
            QueryId = alignment.QueryId,
            TargetId = alignment.TargetId,
            TargetLength = alignment.TargetLength,
            IsNucleotide = alignment.HoldsNucleotides,
            LettersBeyondRow = CountLettersBeyondRow(alignment),
        };
    }

    /// <summary>Each other row beside the reference, which is the first row unless it is named.</summary>
    public static IEnumerable<ComparedRows> Of(MultipleAlignment alignment, string? referenceId)
    {
        SequenceRecord reference = ReferenceOf(alignment, referenceId);
        return alignment.Sequences.Where(row => row != reference).Select(row => Of(alignment, row, reference));
    }

    /// <summary>One row of an alignment beside another.</summary>
    public static ComparedRows Of(MultipleAlignment alignment, SequenceRecord row, SequenceRecord reference)
    {
        var query = RowNumbering.Of(row);
        var target = RowNumbering.Of(reference);
        RowPositions positions = row.Description.EndsWith(MultipleInput.TurnedNote, StringComparison.Ordinal)
            ? new RowPositions(query.WholeLength - query.FirstLetter + 1, Step: -1, Circle: 0)
            : new RowPositions(query.FirstLetter, Step: 1, Circle: 0);
        var targetPositions = new RowPositions(target.FirstLetter, Step: 1, Circle: 0);
        return new ComparedRows(row.Sequence, reference.Sequence, positions, targetPositions)
        {
            QueryId = row.Id,
            TargetId = reference.Id,
            TargetLength = target.WholeLength,
            IsNucleotide = alignment.Rows.IsNucleotide,
        };
    }

    public static SequenceRecord ReferenceOf(MultipleAlignment alignment, string? id)
    {
        IReadOnlyList<SequenceRecord> rows = alignment.Sequences;
        SequenceRecord[] named = [.. id is null ? rows.Take(1) : rows.Where(row => row.Id == id)];
        if (named is not [SequenceRecord reference])
        {
            string first = string.Join(", ", rows.Take(3).Select(row => Excerpt.Of(row.Id)));
            throw new SeqAlignException(
                "ReferenceNotFound",
                $"The reference must be one row, but {named.Length} have the id '{id}'. The first ids are {first}.");
        }

        // Its positions would count from the wrong end.
        if (reference.Numbering is { Step: < 0 })
        {
            throw new SeqAlignException(
                "ReferenceReversed",
                $"The reference '{reference.Id}' was cut out on the other strand. Cut it as it lies.");
        }

        return !reference.Description.EndsWith(MultipleInput.TurnedNote, StringComparison.Ordinal)
            ? reference
            : throw new SeqAlignException(
                "ReferenceReversed",
                $"The reference '{reference.Id}' was turned to the other strand. "
                + $"Align the other sequences to it with {Term.AddTo}.");
    }

    public bool IsUnknown(char letter) => IsUnknown(letter, IsNucleotide);

    /// <summary>U is T among nucleotides.</summary>
    public bool AreSame(char one, char other) =>
        one == other || (IsNucleotide && (one, other) is ('T', 'U') or ('U', 'T'));

    /// <summary>Bases of the query in the reference's spelling of T or U, with N for each ambiguity code.</summary>
    public string AsInReference(string bases) =>
        string.Concat(bases.Select(letter => BasesOfReference[Nucleotides.DigitOf(letter) + 1]));

    /// <summary>The first letter of <see cref="Reference"/>, from this one on, that lies at position 1.</summary>
    public int NextOrigin(int letter)
    {
        int position = TargetPositions.StartOf(letter);
        return position == 1 ? letter : letter + (TargetLength - position + 1);
    }

    /// <summary>A saved result does not tell which of them are N, so all count.</summary>
    private static int CountLettersBeyondRow(Alignment alignment)
    {
        int before = (alignment.QueryStart ?? 1) - 1;
        int after = alignment.QueryLength - (alignment.QueryEnd ?? 0);
        string given = before + after > 0 ? alignment.Facts.Origin?.Query.Sequence ?? "" : "";
        string letters = given.Length == alignment.QueryLength ? given : string.Concat(given.Where(Letters.IsLetter));
        if (letters.Length != alignment.QueryLength)
        {
            return before + after;
        }

        bool areBases = alignment.HoldsNucleotides || alignment.QueryRow.IsTranslated;
        return (letters[..before] + letters[^after..]).Count(letter => !IsUnknown(letter, areBases));
    }

    private static bool IsUnknown(char letter, bool isNucleotide) =>
        isNucleotide ? Nucleotides.IsAmbiguous(letter) : letter is 'X' or 'x';

    private static (string, string) WithoutEmptyColumns(ReadOnlySpan<char> query, ReadOnlySpan<char> target)
    {
        char[] top = new char[query.Length], bottom = new char[query.Length];
        int count = 0;
        for (int column = 0; column < query.Length; column++)
        {
            top[count] = query[column];
            bottom[count] = target[column];
            count += query[column] == Gap && target[column] == Gap ? 0 : 1;
        }

        return (new string(top, 0, count).ToUpperInvariant(), new string(bottom, 0, count).ToUpperInvariant());
    }
}
