using System.Runtime.CompilerServices;
using SeqAlign.Model;

namespace SeqAlign.Results;

/// <summary>
/// One row of an alignment, spelt out when it is first read. Rows are most of a result's memory, and many results are
/// only filtered or counted.
/// </summary>
internal sealed class GappedRow(string letters, bool hasSurrogates, int start, EditRun[] runs, EditOperation gap)
{
    private string? _text;

    public GappedRow(string text)
        : this("", hasSurrogates: false, 0, [], EditOperation.Pair) => _text = text;

    public bool IsSpelt => _text is not null;

    public string Text => _text ??= Spell();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private string Spell()
    {
        int first = CharsOf(letters, start);
        int gaps = 0, codePoints = 0;
        foreach (EditRun run in runs)
        {
            if (run.Operation == gap)
            {
                gaps += run.Length;
            }
            else
            {
                codePoints += run.Length;
            }
        }

        int length = gaps + CharsOf(letters.AsSpan(first), codePoints);
        return string.Create(
            length, (Row: this, First: first), static (text, state) => state.Row.Write(text, state.First));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Write(Span<char> text, int next)
    {
        foreach (EditRun run in runs)
        {
            int length = run.Operation == gap ? run.Length : CharsOf(letters.AsSpan(next), run.Length);
            if (run.Operation == gap)
            {
                text[..length].Fill('-');
            }
            else
            {
                letters.AsSpan(next, length).CopyTo(text);
                next += length;
            }

            text = text[length..];
        }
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
