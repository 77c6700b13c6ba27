using SeqAlign.Model;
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
        return Array.ConvertAll(sequences, sequence =>
        {
            int[] columns = sequence.Length > 0 ? Columns[placed++] : [];
            return new SequenceRecord(sequence.Id, Row(columns, sequence.Letters), sequence.Record.Description);
        });
    }

    private string Row(int[] columns, string letters) => string.Create(Length, (columns, letters), static (row, from) =>
    {
        row.Fill(MultipleRows.Gap);
        for (int position = 0; position < from.columns.Length; position++)
        {
            row[from.columns[position]] = from.letters[position];
        }
    });
}
