using System.Runtime.CompilerServices;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>
/// FASTQ, wrapped or not. A line of qualities may start with <c>@</c> or <c>+</c>, so only their count tells where
/// they end.
/// </summary>
internal sealed class FastqParser(LineReader lines) : IRecordParser
{
    private readonly LetterBuffer _buffer = new(lines);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SequenceRecord? Next()
    {
        if (!NextPastSeparator())
        {
            return null;
        }

        if (lines.Line[0] != '@')
        {
            throw lines.Fault($"expected a FASTQ header, which starts with '@', but found {Excerpt.Of(lines.Line)}.");
        }

        (string id, string description) = FastaParser.ReadHeader(lines);
        string letters = ReadLetters(id);
        return new SequenceRecord(id, letters, description, ReadQualities(id, letters.Length));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private string ReadLetters(string id)
    {
        while (lines.NextContent() && lines.Line[0] != '@')
        {
            if (lines.Line[0] == '+')
            {
                return _buffer.Take();
            }

            _buffer.AppendLine();
        }

        throw lines.Fault($"read {Excerpt.Of(id)} ends without its '+' line and qualities.");
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private string ReadQualities(string id, int count)
    {
        // Where qualities are missing, the next header is taken for them. This is the state before such a line.
        (long Line, int Count)? beforeDoubt = null;
        for (long line = lines.Number; _buffer.Length < count && lines.Next(); line = lines.Number)
        {
            if (lines.Line[0] == '@')
            {
                beforeDoubt ??= (line, _buffer.Length);
            }

            if (!AppendQualities())
            {
                throw beforeDoubt is null
                    ? lines.Fault($"the qualities of read {Excerpt.Of(id)} hold a character outside '!' to '~'.")
                    : WrongCount(id, count, beforeDoubt.Value);
            }
        }

        return _buffer.Length == count && (beforeDoubt is null || IsAtRecordEnd())
            ? _buffer.Take()
            : throw WrongCount(id, count, beforeDoubt ?? (lines.Number, _buffer.Length));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool AppendQualities()
    {
        while (true)
        {
            ReadOnlySpan<byte> piece = lines.Line;
            if (!ByteScan.IsVisible(piece))
            {
                piece = piece[..(piece.LastIndexOfAnyExcept(ByteScan.Blanks) + 1)];
                if (!ByteScan.IsVisible(piece))
                {
                    return false;
                }
            }

            _buffer.Append(piece);
            if (!lines.IsPartial)
            {
                return true;
            }

            lines.NextPiece();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool NextPastSeparator() =>
        lines.NextContent() && (!GrepSeparator.IsLike(lines.Line) || lines.NextContent());

    private bool IsAtRecordEnd()
    {
        if (!NextPastSeparator())
        {
            return true;
        }

        lines.Hold();
        return lines.Line[0] == '@';
    }

    private SeqAlignException WrongCount(string id, int letters, (long Line, int Count) qualities) =>
        lines.FaultAt(qualities.Line, $"read {Excerpt.Of(id)} has {letters} letters but {qualities.Count} qualities.");
}
