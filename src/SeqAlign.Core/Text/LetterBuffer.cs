using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace SeqAlign.Text;

/// <summary>
/// Gathers the lines of one sequence. It grows by blocks, so that a chromosome is copied once, into its string.
/// </summary>
internal sealed class LetterBuffer(LineReader lines)
{
    private const int BlockLength = 1 << 20;
    private const int LongestLineOfGroups = 128;

    private static readonly SearchValues<byte> LettersOrSpace =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrstuvwxyz"u8);

    private readonly List<byte[]> _fullBlocks = [];

    // Kept for the next chromosome, since fresh memory costs more than the parsing does.
    private readonly Stack<byte[]> _spareBlocks = [];
    private byte[] _block = new byte[256];
    private int _used;
    private bool _isAscii = true;

    public int Length { get; private set; }

    /// <summary>Adds the current line without its white space and position numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AppendLine()
    {
        while (true)
        {
            ReadOnlySpan<byte> piece = lines.Line;
            if (ByteScan.IsSequence(piece))
            {
                Append(piece);
            }
            else if (!TryAppendGroups(piece))
            {
                AppendWords(piece);
            }

            if (!lines.IsPartial)
            {
                return;
            }

            lines.NextPiece();
        }
    }

    /// <summary>Adds ASCII text as it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Append(ReadOnlySpan<byte> letters)
    {
        if (letters.Length > lines.Limits.SequenceLength - Length)
        {
            throw lines.TooLarge("SequenceTooLarge", "a sequence", lines.Limits.SequenceLength, "letters");
        }

        Length += letters.Length;
        while (letters.Length > _block.Length - _used)
        {
            int room = _block.Length - _used;
            letters[..room].CopyTo(_block.AsSpan(_used));
            letters = letters[room..];
            Grow();
        }

        letters.CopyTo(_block.AsSpan(_used));
        _used += letters.Length;
    }

    /// <summary>Gives the sequence and starts the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public string Take()
    {
        string text = _isAscii ? Widen() : Decode();
        if (_fullBlocks.Count > 0)
        {
            _fullBlocks.ForEach(_spareBlocks.Push);
            _fullBlocks.Clear();
        }

        _used = 0;
        Length = 0;
        _isAscii = true;
        return text;
    }

    /// <summary>Drops every kind of space: web pages and word processors add no-break and zero-width ones.</summary>
    public static string WithoutSpaces(string text) => text.AsSpan().ContainsAnyExceptInRange('!', '~')
        ? string.Concat(text.Where(character => !IsSpace(character)))
        : text;

    private static bool IsSpace(char character) =>
        char.IsWhiteSpace(character) || character is '\u200B' or '\uFEFF' or '\u00AD';

    /// <summary>
    /// The usual line of GenBank or EMBL: groups of letters, with a position before or after them. This does in one
    /// piece what <see cref="AppendWords"/> would.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryAppendGroups(ReadOnlySpan<byte> line)
    {
        int first = line.IndexOfAnyExceptInRange((byte)'0', (byte)'9');
        int last = line.LastIndexOfAnyExceptInRange((byte)'0', (byte)'9');
        if (first < 0 || line.Length > LongestLineOfGroups)
        {
            return false;
        }

        ReadOnlySpan<byte> groups = line[first..(last + 1)];
        bool numbersStandAlone = (first == 0 || groups[0] == ' ') && (last == line.Length - 1 || groups[^1] == ' ');
        if (!numbersStandAlone || groups.ContainsAnyExcept(LettersOrSpace))
        {
            return false;
        }

        Span<byte> letters = stackalloc byte[LongestLineOfGroups];
        int count = 0;
        foreach (byte character in groups)
        {
            letters[count] = character;
            count += character == ' ' ? 0 : 1;
        }

        Append(letters[..count]);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AppendWords(ReadOnlySpan<byte> text)
    {
        for (int start = 0, end; start < text.Length; start = end + 1)
        {
            bool isNumber = true;
            bool isPlain = true;
            for (end = start; end < text.Length && !ByteScan.IsBlank(text[end]); end++)
            {
                isNumber &= char.IsAsciiDigit((char)text[end]);
                isPlain &= char.IsAsciiLetter((char)text[end]);
            }

            if (!isNumber)
            {
                Append(isPlain ? text[start..end] : Checked(text[start..end]));
            }
        }
    }

    // Stray characters are kept, for the aligner to refuse with their position; these two mean a broken file.
    private ReadOnlySpan<byte> Checked(ReadOnlySpan<byte> word)
    {
        if (word.IndexOfAnyInRange((byte)0, (byte)0x1F) is >= 0 and int control)
        {
            throw lines.Fault(
                $"the control character U+{word[control]:X4} is in a sequence. "
                + "The file is damaged, or mixes two encodings.");
        }

        if (word.Contains((byte)'>'))
        {
            throw lines.Fault(
                "a '>' is in a sequence. "
                + "A header must start its own line; files may have been joined without a line break.");
        }

        _isAscii &= Ascii.IsValid(word);
        return word;
    }

    private void Grow()
    {
        if (_block.Length < BlockLength)
        {
            _used = _block.Length;
            Array.Resize(ref _block, _block.Length * 4);
        }
        else
        {
            _fullBlocks.Add(_block);
            _block = _spareBlocks.TryPop(out byte[]? spare) ? spare : GC.AllocateUninitializedArray<byte>(BlockLength);
            _used = 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private string Widen() => _fullBlocks.Count == 0
        ? Encoding.Latin1.GetString(_block, 0, _used)
        : string.Create(Length, this, static (letters, buffer) => buffer.WidenBlocks(letters));

    private void WidenBlocks(Span<char> letters)
    {
        foreach (byte[] block in _fullBlocks)
        {
            letters = letters[Encoding.Latin1.GetChars(block, letters)..];
        }

        Encoding.Latin1.GetChars(_block.AsSpan(0, _used), letters);
    }

    private string Decode()
    {
        byte[] bytes = new byte[Length];
        for (int block = 0; block < _fullBlocks.Count; block++)
        {
            _fullBlocks[block].CopyTo(bytes, block * BlockLength);
        }

        _block.AsSpan(0, _used).CopyTo(bytes.AsSpan(^_used));
        return WithoutSpaces(TextInput.Decode(bytes));
    }
}
