using System.Buffers;
using System.Text;

namespace SeqAlign.Text;

/// <summary>The searches that run over every byte of a file.</summary>
internal static class ByteScan
{
    /// <summary>White space, and the Ctrl+Z with which DOS tools end a file.</summary>
    public static readonly SearchValues<byte> Blanks = SearchValues.Create(" \t\v\f\x1A"u8);

    private static readonly SearchValues<byte> SequenceCharacters =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz*-."u8);

    public static bool IsBlank(byte character) => character <= ' ' && (character == ' ' || Blanks.Contains(character));

    public static int IndexOfLineEnd(ReadOnlySpan<byte> text) => text.IndexOfAny((byte)'\n', (byte)'\r');

    /// <summary>Whether the text is nothing but letters, stops and gaps.</summary>
    public static bool IsSequence(ReadOnlySpan<byte> text) => !text.ContainsAnyExcept(SequenceCharacters);

    /// <summary>Whether the text is ASCII without control characters.</summary>
    public static bool IsPrintable(ReadOnlySpan<byte> text) => !text.ContainsAnyExceptInRange((byte)' ', (byte)'~');

    /// <summary>Whether the text is ASCII without control characters and spaces.</summary>
    public static bool IsVisible(ReadOnlySpan<byte> text) => !text.ContainsAnyExceptInRange((byte)'!', (byte)'~');

    /// <summary>The string of ASCII text.</summary>
    public static string Widen(ReadOnlySpan<byte> text) => Encoding.Latin1.GetString(text);

    /// <summary>
    /// The bytes that a line starts with of white space, no-break, zero-width and wide spaces, and byte-order marks.
    /// </summary>
    public static int LeadingBlanks(ReadOnlySpan<byte> line)
    {
        ReadOnlySpan<byte> rest = line;
        while (rest.IndexOfAnyExcept(Blanks) is >= 0 and int visible)
        {
            rest = rest[visible..];
            int mark = rest switch
            {
                [0xEF, 0xBB, 0xBF, ..] or [0xE2, 0x80, 0x8B, ..] or [0xE3, 0x80, 0x80, ..] => 3,
                [0xC2, 0xA0, ..] => 2,
                _ => 0,
            };
            if (mark == 0)
            {
                return line.Length - rest.Length;
            }

            rest = rest[mark..];
        }

        return line.Length;
    }
}
