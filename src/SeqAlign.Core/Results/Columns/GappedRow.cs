using System.Runtime.CompilerServices;

namespace SeqAlign.Results.Columns;

/// <summary>
/// One row of an alignment, spelt out when it is first read. Rows are most of a result's memory, and many results are
/// only filtered or counted.
/// </summary>
internal sealed class GappedRow(string letters, bool hasSurrogates, int start, ColumnRuns? runs, AlignmentSide side)
{
    private string? _text;

    public GappedRow(string text)
        : this("", hasSurrogates: false, start: 0, runs: null, side: default) => _text = text;

    public string Text => _text ??= Spell();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private string Spell()
    {
        int first = CharsOf(letters, start);
        int codePoints = runs!.LettersOf(side);
        int length = runs.Length - codePoints + CharsOf(letters.AsSpan(first), codePoints);
        return string.Create(
            length, (Row: this, First: first), static (text, state) => state.Row.Write(text, state.First));
    }

    /// <summary>Copies all the letters from one gap to the next at once, however many runs they make.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Write(Span<char> text, int next)
    {
        int waiting = 0;
        foreach (CigarRun run in runs!.All)
        {
            waiting += run.LettersOf(side);
            int gaps = run.Columns - run.LettersOf(side);
            if (gaps > 0)
            {
                int chars = CharsOf(letters.AsSpan(next), waiting);
                letters.AsSpan(next, chars).CopyTo(text);
                text.Slice(chars, gaps).Fill('-');
                text = text[(chars + gaps)..];
                next += chars;
                waiting = 0;
            }
        }

        letters.AsSpan(next, text.Length).CopyTo(text);
    }

    /// <summary>The UTF-16 length of a text's first code points.</summary>
    private int CharsOf(ReadOnlySpan<char> text, int codePoints)
    {
        int chars = hasSurrogates ? 0 : codePoints;
        for (; hasSurrogates && codePoints > 0; codePoints--)
        {
            chars += chars + 1 < text.Length && char.IsSurrogatePair(text[chars], text[chars + 1]) ? 2 : 1;
        }

        return chars;
    }
}
