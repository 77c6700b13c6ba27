using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using SeqAlign.Sequences.Oligos;

namespace SeqAlign.Sequences;

/// <summary>The alphabet of alignment, ASCII letters and <c>*</c>, and the codes that kernels know them by.</summary>
internal static partial class Letters
{
    /// <summary>Upper case is 1 to 26, <c>*</c> is 27 and lower case is 33 to 58; 0 is no letter.</summary>
    public const int CodeCount = 64;

    public const string All = "ABCDEFGHIJKLMNOPQRSTUVWXYZ*abcdefghijklmnopqrstuvwxyz";

    /// <summary>The code of every soft-masked letter.</summary>
    public const ushort MaskedCode = 28;

    /// <summary>Longer text is never taken for the name of a file.</summary>
    public const int LongestFileName = 1024;

    private const ushort StopCode = 27;
    private const ushort LowerCaseBit = 32;

    private static readonly SearchValues<char> Valid = SearchValues.Create(All);

    public static ushort Code(char letter, bool caseSensitive = false) =>
        letter == '*' ? StopCode : (ushort)(letter & CodeMask(caseSensitive));

    public static bool IsLetter(char character) => Valid.Contains(character);

    /// <summary>
    /// Drops white space, digits, <c>-</c> and the notation of an oligo, and refuses any other character that is not a
    /// letter.
    /// </summary>
    public static string Clean(string text, string id)
    {
        text = Oligo.BasesOf(text);
        int first = text.AsSpan().IndexOfAnyExcept(Valid);
        if (first < 0)
        {
            return text;
        }

        var letters = new StringBuilder(text.Length).Append(text, 0, first);
        for (int position = first; position < text.Length; position++)
        {
            char character = text[position];
            if (IsLetter(character))
            {
                letters.Append(character);
            }
            else if (!char.IsWhiteSpace(character) && !char.IsAsciiDigit(character) && character != '-')
            {
                throw InvalidCharacter(text, id, position);
            }
        }

        return letters.ToString();
    }

    /// <summary>Encodes letters that <see cref="Clean"/> has passed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Encode(string letters, bool caseSensitive, Span<ushort> codes)
    {
        ReadOnlySpan<ushort> source = MemoryMarshal.Cast<char, ushort>(letters);
        var mask = new Vector<ushort>(CodeMask(caseSensitive));
        int position = 0;
        for (; position <= source.Length - Vector<ushort>.Count; position += Vector<ushort>.Count)
        {
            var block = new Vector<ushort>(source[position..]);
            Vector<ushort> isStop = Vector.Equals(block, new Vector<ushort>('*'));
            Vector.ConditionalSelect(isStop, new Vector<ushort>(StopCode), block & mask).CopyTo(codes[position..]);
        }

        for (; position < source.Length; position++)
        {
            codes[position] = Code(letters[position], caseSensitive);
        }
    }

    /// <summary>The error for the character at a 0-based position of a sequence's text.</summary>
    public static SeqAlignException InvalidCharacter(string text, string id, int position)
    {
        Rune.DecodeFromUtf16(text.AsSpan(position), out Rune rune, out _);
        Message advice = text switch
        {
            _ when Oligo.Resembles(text) && text.AsSpan().ContainsAny("/[('") && !text.Contains('.') =>
                "If this is an oligo, write each modified base as its plain letter, and leave other modifications out.",
            { Length: < LongestFileName } when FileName().IsMatch(text) =>
                (Message)$"It looks like a file name: {Term.ReadFilesForPairs}.",
            _ => "A sequence holds only the letters A to Z and '*'.",
        };
        string stop = rune.Value == '.' ? " If the dot marks a stop, write it as '*'." : "";
        return new SeqAlignException(
            "InvalidCharacter",
            $"Sequence '{id}' has the character {Show(rune)} at position {position + 1}. {advice}{stop}");
    }

    private static string Show(Rune rune) => rune switch
    {
        _ when Rune.IsControl(rune) => $"U+{rune.Value:X4}",
        { IsAscii: true } => $"'{rune}'",
        _ => $"'{rune}' (U+{rune.Value:X4})",
    };

    private static ushort CodeMask(bool caseSensitive) => (ushort)(caseSensitive ? CodeCount - 1 : LowerCaseBit - 1);

    [GeneratedRegex(@"[/\\]|[\w*]\.[A-Za-z][A-Za-z0-9]{0,6}$")]
    private static partial Regex FileName();
}
