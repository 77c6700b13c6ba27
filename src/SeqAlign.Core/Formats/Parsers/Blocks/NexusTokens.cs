using System.Text;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Blocks;

/// <summary>A word of a NEXUS file, or one of the signs <c>;</c> and <c>=</c>.</summary>
/// <param name="Text">The word without its quotes.</param>
/// <param name="IsQuoted">Whether it stood in quotes, and so is no sign.</param>
/// <param name="StartsLine">Whether it is the first of its line, which matters only in an interleaved matrix.</param>
internal readonly record struct NexusToken(string Text, bool IsQuoted, bool StartsLine)
{
    public bool EndsCommand => Is(";");

    public bool Is(string keyword) => !IsQuoted && Text.Equals(keyword, StringComparison.OrdinalIgnoreCase);
}

/// <summary>The tokens of a NEXUS file. Comments in square brackets nest, and they and quotes may span lines.</summary>
internal sealed class NexusTokens(LineReader lines)
{
    private const char LineEnd = '\n';

    private readonly StringBuilder _word = new();
    private string _line = "";
    private int _position;
    private bool _isAtLineStart;

    /// <summary>Null at the end of the file.</summary>
    public NexusToken? Next()
    {
        while (Peek() is { } space && (char.IsWhiteSpace(space) || space == '['))
        {
            SkipSpace();
        }

        if (Peek() is not { } first)
        {
            return null;
        }

        bool startsLine = _isAtLineStart;
        bool isQuoted = first is '\'' or '"';
        _isAtLineStart = false;
        _word.Clear();
        if (isQuoted)
        {
            ReadQuoted();
        }
        else if (IsSign(first))
        {
            _word.Append(Take());
        }
        else
        {
            ReadWord();
        }

        return new NexusToken(_word.ToString(), isQuoted, startsLine);
    }

    private static bool IsSign(char character) => character is ';' or '=';

    private char? Peek()
    {
        if (_position == _line.Length)
        {
            if (!lines.Next())
            {
                return null;
            }

            _line = lines.Decode(lines.Whole()) + LineEnd;
            _position = 0;
            _isAtLineStart = true;
        }

        return _line[_position];
    }

    private char Take() => _line[_position++];

    private void SkipSpace()
    {
        long firstLine = lines.Number;
        int depth = 0;
        do
        {
            char character = Peek() is null
                ? throw lines.FaultAt(firstLine, "a comment starts with a '[' that is never closed.")
                : Take();
            depth += character == '[' ? 1 : character == ']' ? -1 : 0;
        }
        while (depth > 0);
    }

    /// <summary>A comment within a word does not end it.</summary>
    private void ReadWord()
    {
        while (Peek() is { } character && !char.IsWhiteSpace(character) && !IsSign(character))
        {
            if (character == '[')
            {
                SkipSpace();
                _isAtLineStart = false;
            }
            else
            {
                _word.Append(Take());
            }
        }
    }

    /// <summary>A quote within quotes is doubled.</summary>
    private void ReadQuoted()
    {
        long firstLine = lines.Number;
        char quote = Take();
        while (Peek() is not null && _word.Length <= lines.Limits.LineLength)
        {
            char character = Take();
            if (character == quote && Peek() != quote)
            {
                _isAtLineStart = false;
                return;
            }

            _word.Append(character == quote ? Take() : character == LineEnd ? ' ' : character);
        }

        throw lines.FaultAt(firstLine, "a word starts with a quote that is never closed.");
    }
}
