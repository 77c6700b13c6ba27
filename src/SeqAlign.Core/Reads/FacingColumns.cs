using SeqAlign.Model;

namespace SeqAlign.Reads;

/// <summary>
/// Pairs the columns of two contigs along a path. A gap in a run of one base, or of one motif, can stand anywhere in
/// it. It goes opposite the least certain bases, which are the ones that a base caller adds, and where the gaps of
/// other reads are. It weighs as much as the poorest base of its own side in and beside the run.
/// </summary>
internal static class FacingColumns
{
    public static List<(ReadColumn First, ReadColumn Second)> Of(Contig first, Contig second, EditPath path)
    {
        var pairs = new List<(ReadColumn, ReadColumn)>(path.Runs.Sum(run => run.Length));
        var one = new Cursor(first, path.QueryStart);
        var other = new Cursor(second, path.TargetStart);

        // Pairs are held back until it is known where the gap after them goes.
        int waiting = 0;
        for (int index = 0; index < path.Runs.Length; index++)
        {
            EditRun run = path.Runs[index];
            if (run.Operation == EditOperation.Pair)
            {
                waiting += run.Length;
                continue;
            }

            bool isExtraInFirst = run.Operation == EditOperation.Insertion;
            (Cursor longer, Cursor shorter) = isExtraInFirst ? (one, other) : (other, one);
            EditRun next = path.Runs.ElementAtOrDefault(index + 1);
            int following = next.Operation == EditOperation.Pair ? next.Length : 0;
            (int earliest, int latest) = longer.PlacesOfGap(waiting, run.Length, following);
            int place = Enumerable.Range(earliest, latest - earliest + 1)
                .MinBy(start => longer.PresenceOf(start, run.Length));
            var gap = ReadColumn.OfGap(shorter.LeastTotal(earliest - 1, latest));
            TakePairs(place);
            for (int step = 0; step < run.Length; step++)
            {
                pairs.Add(isExtraInFirst ? (one.Take(), gap) : (gap, other.Take()));
            }

            // Negative where the gap went past some of the pairs that follow it.
            waiting -= place;
        }

        TakePairs(waiting);
        return pairs;

        void TakePairs(int count)
        {
            for (int step = 0; step < count; step++)
            {
                pairs.Add((one.Take(), other.Take()));
            }
        }
    }

    /// <summary>The next column of a contig, from which the places of its methods count.</summary>
    private sealed class Cursor(Contig contig, int position)
    {
        public ReadColumn Take() => contig.Columns[position++];

        /// <summary>The first and last start at which leaving out so many letters leaves the same ones.</summary>
        public (int Earliest, int Latest) PlacesOfGap(int start, int length, int pairsAfter)
        {
            ReadOnlySpan<char> letters = contig.Letters.AsSpan(position);
            int earliest = start;
            while (earliest > 0 && letters[earliest - 1] == letters[earliest - 1 + length])
            {
                earliest--;
            }

            int slide = letters.Slice(start, pairsAfter).CommonPrefixLength(letters[(start + length)..]);
            return (earliest, start + slide);
        }

        public int PresenceOf(int start, int length) =>
            contig.Columns.Skip(position + start).Take(length).Sum(column => column.Presence);

        public int LeastTotal(int first, int last)
        {
            int start = Math.Max(0, position + first);
            int end = Math.Min(contig.Length, position + last + 1);
            return contig.Columns[start..end].Min(column => column.Total);
        }
    }
}
