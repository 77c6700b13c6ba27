using SeqAlign.Model;
using SeqAlign.Multiple.Progressive;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Multiple.Growing;

/// <summary>
/// The new columns of a grown alignment. What several sequences insert at one place is aligned, so that it shares them.
/// </summary>
internal sealed class InsertedColumns
{
    private const int FlankLength = 16;

    // By the number of old columns before them: the inserted texts, each with its gaps.
    private readonly SortedList<int, Dictionary<string, string>> _places = [];

    // The width of each of those places.
    private readonly int[] _widths;
    private readonly int _oldLength;

    /// <summary>No new columns, so that insertions are dropped.</summary>
    public InsertedColumns(int oldLength)
    {
        _oldLength = oldLength;
        _widths = [];
        Length = oldLength;
    }

    public InsertedColumns(
        int oldLength, PreparedSequence[] added, EditRun[][] paths, LogOddsModel model, WorkContext context)
    {
        _oldLength = oldLength;
        var found = added.Zip(paths).SelectMany(pair => Insertions(pair.First.Letters, pair.Second));
        foreach (var place in found.GroupBy(one => one.Place, one => one.Letters).OrderBy(place => place.Key))
        {
            _places.Add(place.Key, Align([.. place.Distinct()], place.Key, model, context));
        }

        _widths = [.. _places.Values.Select(rows => rows.Values.First().Length)];
        Length = checked(oldLength + _widths.Sum());
    }

    /// <summary>The number of columns, old and new.</summary>
    public int Length { get; }

    /// <summary>An old row, with gaps in the new columns.</summary>
    public string Widen(string row) => Length == _oldLength ? row : Widen(row, inserted: []);

    /// <summary>The row of a new sequence.</summary>
    public string Spell(string letters, EditRun[] path)
    {
        char[] row = new char[_oldLength];
        row.AsSpan().Fill(MultipleRows.Gap);
        int position = 0, column = 0;
        foreach (EditRun run in path)
        {
            if (run.Operation == EditOperation.Pair)
            {
                letters.CopyTo(position, row, column, run.Length);
            }

            position += run.QueryLetters;
            column += run.TargetLetters;
        }

        return Widen(row, Insertions(letters, path).ToDictionary());
    }

    private static IEnumerable<(int Place, string Letters)> Insertions(string letters, EditRun[] path)
    {
        int position = 0, column = 0;
        foreach (EditRun run in path)
        {
            if (run.Operation == EditOperation.Insertion)
            {
                yield return (column, letters.Substring(position, run.Length));
            }

            position += run.QueryLetters;
            column += run.TargetLetters;
        }
    }

    private Dictionary<string, string> Align(string[] texts, int place, LogOddsModel model, WorkContext context)
    {
        if (texts.Length == 1)
        {
            return new() { [texts[0]] = texts[0] };
        }

        // Where the rows go on, a gap is no end gap. The same made-up flank on each text says so.
        byte FlankLetter(int index) => (byte)(index * (index + 1) / 2 % Math.Max(1, (int)model.Unknown));
        byte[] flank = [.. Enumerable.Range(0, FlankLength).Select(FlankLetter)];
        byte[] before = place > 0 ? flank : [];
        byte[] after = place < _oldLength ? flank : [];
        byte[][] flanked =
            Array.ConvertAll<string, byte[]>(texts, text => [.. before, .. model.Encode(text), .. after]);

        // Its own context, so that these small jobs leave the progress of the whole alone.
        Layout layout = ProgressiveAligner.Align(flanked, model, new Doubts(), context.With(context.Cancellation));
        layout = Layout.Compact(Array.ConvertAll(layout.Columns, columns => columns[before.Length..^after.Length]));
        return texts.Zip(layout.Columns, (text, columns) => (text, layout.Row(columns, text))).ToDictionary();
    }

    private string Widen(ReadOnlySpan<char> oldColumns, Dictionary<int, string> inserted)
    {
        char[] row = new char[Length];
        row.AsSpan().Fill(MultipleRows.Gap);
        int from = 0, to = 0;
        for (int index = 0; index < _widths.Length; index++)
        {
            int place = _places.GetKeyAtIndex(index);
            oldColumns[from..place].CopyTo(row.AsSpan(to));
            to += place - from;
            from = place;
            if (inserted.TryGetValue(place, out string? letters))
            {
                _places.GetValueAtIndex(index)[letters].CopyTo(row.AsSpan(to));
            }

            to += _widths[index];
        }

        oldColumns[from..].CopyTo(row.AsSpan(to));
        return new string(row);
    }
}
