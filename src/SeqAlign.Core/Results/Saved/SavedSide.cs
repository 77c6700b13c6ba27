using SeqAlign.Sequences;

namespace SeqAlign.Results.Saved;

/// <summary>Finds the query or the target of a saved result.</summary>
/// <param name="side">The word that its columns hold: Query or Target.</param>
/// <param name="option">The option that supplies its sequences.</param>
/// <param name="supplied">Those sequences.</param>
internal sealed class SavedSide(string side, Message option, IEnumerable<SequenceRecord> supplied)
{
    private readonly ILookup<string, SequenceRecord> _supplied = supplied.ToLookup(record => record.Id);

    public PreparedSequence Require(IResultRow row, bool isReverse) =>
        Find(row, isReverse) ?? throw new SeqAlignException(
            "MissingColumns",
            $"This alignment is judged by shuffling, which needs the whole {side.ToLowerInvariant()} '{IdIn(row)}'. "
            + $"Supply it with {option}, or measure before exporting.");

    /// <summary>The kind of the whole sequence where that is at hand, and otherwise of its aligned part.</summary>
    public (SequenceKind Kind, bool IsOfWhole) KindOf(IResultRow row) =>
        Find(row, isReverse: false) is { } whole ? (whole.Kind, true) : (Nucleotides.KindOf(LettersIn(row)), false);

    private string IdIn(IResultRow row) => row.ReadText(side + "Id") ?? "";

    private string LettersIn(IResultRow row) =>
        string.Concat((row.ReadText("Aligned" + side) ?? "").Where(Letters.IsLetter));

    /// <summary>From those supplied, else from a row that holds all of it, else from an id that spells it.</summary>
    private PreparedSequence? Find(IResultRow row, bool isReverse)
    {
        string id = IdIn(row);
        double? length = row.ReadNumber(side + "Length");
        SequenceRecord? record = _supplied[id].FirstOrDefault();
        if (record is null && LettersIn(row) is { } aligned && aligned.Length == length)
        {
            return PreparedSequence.From(new SequenceRecord(id, aligned));
        }

        if (record is null && id.Length == length && length <= SequenceRecord.LongestBareId && id.All(Letters.IsLetter))
        {
            record = new SequenceRecord(id, id);
        }

        Strand strand = isReverse ? Strand.Reverse : Strand.Forward;
        return record is null ? null : PreparedSequence.From(record).On(strand);
    }
}
