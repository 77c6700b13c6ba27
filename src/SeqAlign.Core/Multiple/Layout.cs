using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Sequences;

namespace SeqAlign.Multiple;

/// <summary>An alignment without its letters: for each sequence, the 0-based column of each letter.</summary>
internal sealed record Layout(int[][] Columns, int Length)
{
    /// <summary>The two sides of a path, query first.</summary>
    public static Layout Of(IEnumerable<EditRun> runs)
    {
        List<int> query = [], target = [];
        int length = 0;
        foreach (EditRun run in runs)
        {
            query.AddRange(Enumerable.Range(length, run.QueryLetters));
            target.AddRange(Enumerable.Range(length, run.TargetLetters));
            length += run.Length;
        }

        return new Layout([[.. query], [.. target]], length);
    }

    /// <summary>The gapped records. The layout is that of the sequences which are not empty.</summary>
    public SequenceRecord[] Rows(PreparedSequence[] sequences)
    {
        int placed = 0;
        return Array.ConvertAll(sequences, sequence => new SequenceRecord(
            sequence.Id, sequence.Length > 0 ? Row(placed++, sequence.Letters) : new string(MultipleRows.Gap, Length), sequence.Record.Description));
    }

    private string Row(int sequence, string letters) => string.Create(Length, (Columns: Columns[sequence], Letters: letters), static (row, source) =>
    {
        row.Fill(MultipleRows.Gap);
        for (int position = 0; position < source.Columns.Length; position++)
        {
            row[source.Columns[position]] = source.Letters[position];
        }
    });
}
