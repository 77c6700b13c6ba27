using System.Runtime.CompilerServices;
using SeqAlign.Model;

namespace SeqAlign.Distance.Sites;

/// <summary>
/// The sites of a motif with gaps allowed. Each letter of the text has the fewest edits of a fit that ends with it
/// (Sellers 1980), and a site is a local minimum of those. Every exact fit counts. Of other equal neighbours, and of
/// minima with one start, the fit with the fewest edits and then the fewest gaps stands for all.
/// </summary>
internal sealed class GappedSites(Motif motif, string text, int mostEdits, List<Site> found)
{
    // In a fit's cost, an edit outweighs any number of gaps.
    private const long Edit = 1L << 32;
    private const long Gap = Edit + 1;
    private const long Unreached = long.MaxValue / 2;

    // With as many edits as letters, nothing of the motif need be there.
    private readonly int _limit = Math.Min(mostEdits, motif.Letters.Length - 1);

    /// <summary>
    /// Adds the sites of a stretch that holds them whole, keeping the list in the order of starts. It reads on past the
    /// stretch until it is plain whether the last level is a minimum.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Search(Range stretch, CancellationToken cancellation)
    {
        int length = motif.Letters.Length;
        int far = _limit + 1;
        int[] column = [.. Enumerable.Range(0, length + 1)];
        int lastNear = _limit;
        int level = far;
        int? levelStart = null;
        int lastEnd = stretch.End.Value;
        for (int end = stretch.Start.Value + 1; end <= lastEnd || (levelStart is not null && level > 0); end++)
        {
            cancellation.ThrowIfCancellationRequested();
            lastNear = end <= text.Length ? Advance(column, lastNear, text[end - 1]) : 0;
            int distance = lastNear == length ? column[length] : far;
            if (distance == 0)
            {
                Add(new Site(end - length, length, 0));
            }

            if (distance > level && levelStart is { } first && level > 0)
            {
                Add(BestFit(first, end - 1, level));
            }

            levelStart = distance < level ? end : distance == level ? levelStart : null;
            level = distance;
        }
    }

    /// <summary>Moves a column on by one letter, down to the last row that can be near enough (Ukkonen 1985).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Advance(int[] column, int lastNear, char letter)
    {
        int last = Math.Min(lastNear + 1, motif.Letters.Length);
        column[last] = last > lastNear ? _limit + 1 : column[last];
        for (int row = 1, diagonal = 0, above = 0; row <= last; row++)
        {
            int pair = diagonal + (motif.Codes.Matches(motif.Letters[row - 1], letter) ? 0 : 1);
            diagonal = column[row];
            column[row] = above = (int)-Cell.Max(-pair, Cell.Max(-diagonal, -above) - 1);
        }

        while (column[last] > _limit)
        {
            last--;
        }

        return last;
    }

    private void Add(Site site)
    {
        int place = found.Count;
        while (place > 0 && found[place - 1].Start > site.Start)
        {
            place--;
        }

        if (place == 0 || found[place - 1].Start < site.Start)
        {
            found.Insert(place, site);
        }
        else if ((site.Distance, site.Gaps).CompareTo((found[place - 1].Distance, found[place - 1].Gaps)) < 0)
        {
            found[place - 1] = site;
        }
    }

    /// <summary>A long level stretch is a repeat, in which the first ends are as good as any.</summary>
    private Site BestFit(int firstEnd, int lastEnd, int distance)
    {
        int length = motif.Letters.Length;
        IEnumerable<int> ends = Enumerable.Range(firstEnd, Math.Min(lastEnd - firstEnd, 2 * length) + 1);
        bool FitsWithoutGaps(int end) =>
            end >= length && motif.Mismatches(text.AsSpan(end - length), distance) == distance;
        return ends.FirstOrDefault(FitsWithoutGaps) is > 0 and int end
            ? new Site(end - length, length, distance)
            : ends.Select(last => Trace(last, distance)).MinBy(site => site.Gaps);
    }

    /// <summary>
    /// The fit with the fewest gaps among those with so many edits that end here, from a band about the end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Site Trace(int end, int distance)
    {
        int length = motif.Letters.Length;

        // A cell is known by its row and its diagonal. The band has an unreached diagonal on either side.
        int width = (2 * distance) + 3;
        int ColumnOf(int row, int diagonal) => end - length + row + diagonal - distance - 1;
        long PairCost(int row, int column) => motif.Codes.Matches(motif.Letters[row - 1], text[column - 1]) ? 0 : Edit;
        long[,] costs = new long[length + 1, width];
        for (int row = 0; row <= length; row++)
        {
            for (int diagonal = 0; diagonal < width; diagonal++)
            {
                int column = ColumnOf(row, diagonal);
                bool isOutside = diagonal == 0 || diagonal == width - 1 || column < 0 || column > end;
                if (isOutside || row == 0)
                {
                    costs[row, diagonal] = isOutside ? Unreached : 0;
                    continue;
                }

                long pair = column > 0 ? costs[row - 1, diagonal] + PairCost(row, column) : Unreached;
                long beforeGap = Math.Min(costs[row - 1, diagonal + 1], costs[row, diagonal - 1]);
                costs[row, diagonal] = Math.Min(pair, beforeGap + Gap);
            }
        }

        var runs = new EditRuns();
        int at = distance + 1;
        for (int row = length; row > 0;)
        {
            int column = ColumnOf(row, at);
            bool isPair = column > 0 && costs[row, at] == costs[row - 1, at] + PairCost(row, column);
            bool isInsertion = !isPair && costs[row, at] == costs[row - 1, at + 1] + Gap;
            EditOperation gap = isInsertion ? EditOperation.Insertion : EditOperation.Deletion;
            runs.Prepend(isPair ? EditOperation.Pair : gap);
            row -= isPair || isInsertion ? 1 : 0;
            at += isPair ? 0 : isInsertion ? 1 : -1;
        }

        int start = ColumnOf(0, at);
        return new Site(start, end - start, distance) { Runs = runs.ToArray() };
    }
}
