using System.Text;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>
/// The words of a NEXUS file, without its comments in square brackets. <c>;</c> and <c>=</c> are words of their own.
/// </summary>
internal sealed class NexusWords(LineReader lines)
{
    private readonly StringBuilder _word = new();
    private string _line = "";
    private int _position;
    private int _commentDepth;

    /// <summary>Whether the last word was the first of its line.</summary>
    public bool StartsLine { get; private set; }

    /// <summary>Null at the end of the file.</summary>
    public string? Next()
    {
        StartsLine = false;
        _word.Clear();
        while (true)
        {
            while (_position < _line.Length)
            {
                if (Take(_line[_position++]) is { } word)
                {
                    return word;
                }
            }

            if (!lines.Next())
            {
                return null;
            }

            // The space ends the line's last word.
            _line = lines.Decode(lines.Whole()) + " ";
            _position = 0;
            StartsLine |= _word.Length == 0;
        }
    }

    /// <summary>The word that this character ends, if it ends one.</summary>
    private string? Take(char character)
    {
        if (character == '[' || _commentDepth > 0)
        {
            _commentDepth += (character == '[' ? 1 : 0) - (character == ']' ? 1 : 0);
            return null;
        }

        if (character is '\'' or '"' && _word.Length == 0)
        {
            return Quoted(character);
        }

        bool isSign = character is ';' or '=';
        if (!isSign && !char.IsWhiteSpace(character))
        {
            _word.Append(character);
            return null;
        }

        if (_word.Length == 0)
        {
            return isSign ? character.ToString() : null;
        }

        _position--;
        return _word.ToString();
    }

    /// <summary>A quote within quotes is doubled. One that the line does not close is taken to end there.</summary>
    private string Quoted(char quote)
    {
        while (_position < _line.Length - 1)
        {
            char character = _line[_position++];
            if (character == quote && _line[_position] != quote)
            {
                break;
            }

            _position += character == quote ? 1 : 0;
            _word.Append(character);
        }

        return _word.ToString();
    }
}
