using SeqAlign.Sequences;

namespace SeqAlign.Analysis;

/// <summary>
/// A query as changes to its reference, with each gap as far left as the reference lets it go, which is how VCF names
/// them (Tan, Abecasis and Kang 2015). The letters that a gap passes keep their order, so the changes still spell the
/// query and never overlap.
/// </summary>
internal sealed class LeftAligned
{
    private const char Gap = ComparedRows.Gap;

    private readonly List<(char Query, char Target)> _columns;

    /// <summary>The rows start at a 1-based position of the reference.</summary>
    public LeftAligned(string query, string target, int first)
    {
        _columns = new(query.Length);
        bool IsGap(int column) => column < query.Length && (query[column] == Gap || target[column] == Gap);
        for (int column = 0; column < query.Length; column++)
        {
            _columns.Add((BaseOf(query[column]), BaseOf(target[column])));
            if (IsGap(column) && !IsGap(column + 1))
            {
                Slide(_columns.Count - 1, _columns.Count);
            }
        }

        First = first;
    }

    public int First { get; }

    /// <summary>In A, C, G, T, N and gaps. A gap that has slid to the very start is missing coverage.</summary>
    public IReadOnlyList<(char Query, char Target)> Columns => _columns;

    public static char BaseOf(char letter) => letter == Gap ? Gap : "NACGT"[Nucleotides.DigitOf(letter) + 1];

    /// <summary>1 for an insertion, -1 for a deletion, and 0 for a pair.</summary>
    private static int SideOf((char Query, char Target) column) =>
        column.Target == Gap ? 1 : column.Query == Gap ? -1 : 0;

    /// <summary>Moves the gaps in some columns left, joining any that they meet.</summary>
    private void Slide(int start, int end)
    {
        while (true)
        {
            while (start > 0 && SideOf(_columns[start - 1]) != 0)
            {
                start--;
            }

            end = Cancel(start, end);
            bool isInsertion = end > start && SideOf(_columns[start]) > 0;
            while (end > start && start > 0 && SideOf(_columns[start - 1]) == 0)
            {
                (char query, char target) = _columns[start - 1];
                char last = isInsertion ? _columns[end - 1].Query : _columns[end - 1].Target;
                if (last != target)
                {
                    return;
                }

                _columns[--start] = isInsertion ? (query, Gap) : (Gap, target);
                _columns[--end] = (isInsertion ? last : query, target);
            }

            if (end == start || start == 0)
            {
                return;
            }
        }
    }

    /// <summary>
    /// Pairs the letters of gaps that touch, which leaves one gap on the left, and gives that gap's end.
    /// </summary>
    private int Cancel(int start, int end)
    {
        List<(char Query, char Target)> gaps = _columns[start..end];
        char[] gained = [.. gaps.Select(column => column.Query).Where(letter => letter != Gap)];
        char[] lost = [.. gaps.Select(column => column.Target).Where(letter => letter != Gap)];
        int width = Math.Max(gained.Length, lost.Length);
        _columns.RemoveRange(start, end - start);
        _columns.InsertRange(start, new string(gained).PadLeft(width, Gap).Zip(new string(lost).PadLeft(width, Gap)));
        return start + Math.Abs(gained.Length - lost.Length);
    }
}
