using SeqAlign.Analysis;
using SeqAlign.Multiple;
using SeqAlign.Sequences;
using SeqAlign.Sequences.Records;

namespace SeqAlign;

/// <summary>A range to cut out of sequences or multiple alignments. Positions are 1-based and inclusive.</summary>
/// <example>
/// <code>
/// SequenceRecord gene = new SequenceRegion { Start = 401, End = 646, ReverseComplement = true }.Cut(plasmid);
/// </code>
/// </example>
public sealed record SequenceRegion
{
    /// <summary>The first position; the start unless set. Past <see cref="End"/>, it crosses an origin.</summary>
    public int? Start { get; init; }

    /// <summary>The last position; the end unless set.</summary>
    public int? End { get; init; }

    /// <summary>Whether a sequence is a circle; as its file says unless set.</summary>
    public bool? Circular { get; init; }

    /// <summary>Gives the other strand. The positions are still those of the strand that was given.</summary>
    public bool ReverseComplement { get; init; }

    /// <summary>The id of an alignment's row whose letters the positions count, in place of columns.</summary>
    public string? Reference { get; init; }

    /// <summary>Cuts a sequence. Its gaps count as positions, and white space and digits do not.</summary>
    /// <param name="sequence">The sequence.</param>
    /// <returns>A record named <c>id:101-200</c>, with its qualities and features. The whole keeps its id.</returns>
    /// <exception cref="SeqAlignException">The region is not in the sequence, or a protein is to be turned.</exception>
    public SequenceRecord Cut(SequenceRecord sequence)
    {
        ArgumentNullException.ThrowIfNull(sequence);
        if (Reference is not null)
        {
            throw new SeqAlignException(
                "NotAnAlignment",
                $"{Option(nameof(Reference))} names a row of a multiple alignment, but '{sequence.Id}' is a sequence.");
        }

        SequenceRecord whole = sequence.WithLetters(GappedLetters.Clean(sequence).Sequence);
        whole = Circular is bool isCircular ? whole.WithTopology(isCircular) : whole;
        string name = $"'{whole.Id}', which has {whole.Length} letters";
        int start = IndexOf(Start, first: 1, step: 1, whole.Length, name) ?? 0;
        int end = IndexOf(End, first: 1, step: 1, whole.Length, name) ?? whole.Length - 1;
        bool crossesOrigin = start > end && whole.Length > 0;
        if (crossesOrigin && !whole.IsCircular)
        {
            throw new SeqAlignException(
                "InvalidRegion",
                $"The region starts at {Start}, past its end at {End}, and '{whole.Id}' is not a circle. "
                + $"Give {Option(nameof(Circular))} to cross its origin, or the lower position first and "
                + $"{Option(nameof(ReverseComplement))} for the other strand.");
        }

        SequenceRecord region = whole.Slice(start, end - start + 1 + (crossesOrigin ? whole.Length : 0));
        region = region == whole
            ? whole
            : region.WithId(FormattableString.Invariant($"{whole.Id}:{start + 1}-{end + 1}"));
        if (ReverseComplement)
        {
            // The whole sequence tells a protein more surely than a few of its letters do.
            Nucleotides.RequireStrands(GappedLetters.WithoutGaps(whole.Sequence), whole.Id);
            return region.ReverseComplement();
        }

        return region;
    }

    /// <summary>Cuts columns out of an alignment. Those of an earlier cut go by their original numbers.</summary>
    /// <param name="alignment">The alignment.</param>
    /// <param name="cancellation">Stops the scoring.</param>
    /// <returns>All the rows under their ids, scored as before. Its views keep the original numbering.</returns>
    /// <exception cref="SeqAlignException">The region or the reference is not in the alignment.</exception>
    public MultipleAlignment Cut(MultipleAlignment alignment, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(alignment);
        if (Start > End)
        {
            throw new SeqAlignException(
                "InvalidRegion",
                $"The region starts at {Start}, past its end at {End}. An alignment has no origin to cross.");
        }

        if (ReverseComplement && !alignment.Rows.IsNucleotide)
        {
            throw new SeqAlignException(
                "NoReverseStrand", "The alignment is of proteins, which have no reverse strand.");
        }

        Range columns = Reference is null
            ? Columns(alignment)
            : ColumnsOf(ComparedRows.ReferenceOf(alignment, Reference));
        return alignment.Cut(columns, ReverseComplement, cancellation);
    }

    private static Term Option(string name) => new($"{nameof(SequenceRegion)}.{name}");

    /// <summary>The index from 0 of a position, among some that are numbered from a first one up or down.</summary>
    private static int? IndexOf(int? position, int first, int step, int count, string name) =>
        (step * ((long?)position - first)) switch
        {
            null => null,
            long index when index >= 0 && index < count => (int)index,
            _ => throw new SeqAlignException("InvalidRegion", $"Position {position} lies outside {name}."),
        };

    private Range Columns(MultipleAlignment alignment)
    {
        RowNumbering numbers = alignment.Rows.ColumnNumbers;
        int count = alignment.Length;
        string name = $"the alignment, which has columns {numbers.FirstColumn} to {numbers.ColumnAt(count - 1)}";
        int? start = IndexOf(Start, numbers.FirstColumn, numbers.Step, count, name);
        int? end = IndexOf(End, numbers.FirstColumn, numbers.Step, count, name);
        (int? left, int? right) = numbers.Step > 0 ? (start, end) : (end, start);
        return (left ?? 0)..(right + 1 ?? count);
    }

    private Range ColumnsOf(SequenceRecord row)
    {
        var numbers = RowNumbering.Of(row);
        int[] columns = [.. Enumerable.Range(0, row.Length).Where(column => row.Sequence[column] != MultipleRows.Gap)];
        string name = columns.Length == 0
            ? $"the row '{row.Id}', which has no letters"
            : $"the row '{row.Id}', which has letters {numbers.FirstLetter} to {numbers.LetterAt(columns.Length - 1)}";
        int ColumnOf(int position) =>
            columns[IndexOf(position, numbers.FirstLetter, numbers.Step, columns.Length, name)!.Value];
        return ColumnOf(Start ?? numbers.FirstLetter)..(ColumnOf(End ?? numbers.LetterAt(columns.Length - 1)) + 1);
    }
}
