using System.Runtime.CompilerServices;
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

    /// <summary>The same letters in the same order, without the columns that hold none.</summary>
    public static Layout Compact(int[][] columns)
    {
        int[] used = [.. columns.SelectMany(row => row).Distinct().Order()];
        int[] Renumbered(int[] row) => Array.ConvertAll(row, column => Array.BinarySearch(used, column));
        return new Layout(Array.ConvertAll(columns, Renumbered), used.Length);
    }

    /// <summary>The columns of a path that one side has, which are all but its gaps.</summary>
    public static int[] Without(int[] columns, EditRun[] path, EditOperation gap)
    {
        int[] kept = GC.AllocateUninitializedArray<int>(path.Sum(run => run.Operation == gap ? 0 : run.Length));
        int from = 0, to = 0;
        foreach (EditRun run in path)
        {
            if (run.Operation != gap)
            {
                Array.Copy(columns, from, kept, to, run.Length);
                to += run.Length;
            }

            from += run.Length;
        }

        return kept;
    }

    /// <summary>The pairwise alignment of two of the sequences.</summary>
    public EditRun[] PathBetween(int query, int target)
    {
        var runs = new EditRuns();
        for (int row = Columns[query].Length, column = Columns[target].Length; row + column > 0;)
        {
            int one = row > 0 ? Columns[query][row - 1] : -1;
            int other = column > 0 ? Columns[target][column - 1] : -1;
            EditOperation gap = one > other ? EditOperation.Insertion : EditOperation.Deletion;
            runs.Prepend(one == other ? EditOperation.Pair : gap);
            row -= one >= other ? 1 : 0;
            column -= other >= one ? 1 : 0;
        }

        return runs.ToArray();
    }

    /// <summary>The gapped records. The layout is that of the sequences which are not empty.</summary>
    public SequenceRecord[] Rows(PreparedSequence[] sequences)
    {
        int placed = 0;
        return Array.ConvertAll(sequences, sequence =>
        {
            int[] columns = sequence.Length > 0 ? Columns[placed++] : [];
            return sequence.Record.WithBareLetters(Row(columns, sequence.Letters));
        });
    }

    public string Row(int[] columns, string letters) => string.Create(Length, (columns, letters), Spell);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Spell(Span<char> row, (int[] Columns, string Letters) from)
    {
        row.Fill(MultipleRows.Gap);
        for (int position = 0; position < from.Columns.Length; position++)
        {
            row[from.Columns[position]] = from.Letters[position];
        }
    }
}
