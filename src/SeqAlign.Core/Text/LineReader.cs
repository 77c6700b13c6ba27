using System.Runtime.CompilerServices;
using System.Text.Unicode;

namespace SeqAlign.Text;

/// <summary>
/// Steps through the lines of a text without copying them, whether they end in LF, CRLF or CR, and passes over blank
/// ones. A line longer than the buffer comes in pieces, so an unwrapped chromosome needs no second copy.
/// </summary>
internal sealed class LineReader(
    Stream source, string name, FileLimits limits, int bufferLength, CancellationToken cancellation) : IDisposable
{
    public const int FileBufferLength = 1 << 16;

    private const int MostWarnings = 5;

    private byte[] _buffer = GC.AllocateUninitializedArray<byte>(bufferLength);

    // The current piece is _start.._end, and what has not been looked at is _next.._filled.
    private int _start;
    private int _end;
    private int _next;
    private int _filled;
    private bool _isAtEnd;
    private bool _endedWithReturn;
    private bool _isHeld;
    private long _recordStartLine;
    private long _recordBytes;
    private int _warningCount;
    private bool _hasLegacyBytes;

    /// <summary>Is told what a parser had to assume.</summary>
    public Action<string>? OnWarning { get; set; }

    public bool HasWarned => _warningCount > 0;

    public string Name => name;

    public FileLimits Limits => limits;

    /// <summary>The current line's number, from 1.</summary>
    public long Number { get; private set; }

    /// <summary>The current line from its first visible character, or the current piece of a long one.</summary>
    public ReadOnlySpan<byte> Line => _buffer.AsSpan(_start, _end - _start);

    /// <summary>Whether the line goes on after <see cref="Line"/>.</summary>
    public bool IsPartial { get; private set; }

    /// <summary>The spaces and tabs before <see cref="Line"/>.</summary>
    public int Indent { get; private set; }

    /// <summary>The tabs among them, which are empty cells to a table.</summary>
    public int LeadingTabs { get; private set; }

    /// <summary>A comment, or the code fence that comes along when text is copied from Markdown.</summary>
    public bool IsComment => Line is [(byte)'#' or (byte)';', ..] or [(byte)'`', (byte)'`', (byte)'`', ..];

    /// <summary>Moves to the next line that is not blank.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Next()
    {
        if (_isHeld)
        {
            _isHeld = false;
            return true;
        }

        while (IsPartial)
        {
            NextPiece();
        }

        while (StartLine())
        {
            Indent = LeadingTabs = 0;
            if ((_start < _end && _buffer[_start] is > (byte)' ' and < 0x80) || SkipIndent())
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Moves to the next line that is neither blank nor a comment.</summary>
    public bool NextContent()
    {
        while (Next())
        {
            if (!IsComment)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Makes <see cref="Next"/> give the current line again.</summary>
    public void Hold() => _isHeld = true;

    /// <summary>Moves on within a line while <see cref="IsPartial"/>.</summary>
    public void NextPiece()
    {
        _start = _next;
        FindEnd();
    }

    /// <summary>Starts the count of lines and bytes that one record may take.</summary>
    public void StartRecord()
    {
        _recordStartLine = Number;
        _recordBytes = 0;
    }

    /// <summary>The whole line, to be a header or part of one.</summary>
    public ReadOnlySpan<byte> Header() => IsPartial || _end - _start > limits.HeaderLength
        ? Whole(limits.HeaderLength, "HeaderTooLarge", "a header")
        : Line;

    /// <summary>The whole line.</summary>
    public ReadOnlySpan<byte> Whole() => Whole(limits.LineLength, "LineTooLarge", "a line");

    /// <summary>The text from the current line on, as much as the buffer holds, without moving.</summary>
    public string Preview()
    {
        Compact();
        _filled += PeekedStream.ReadAhead(source, _buffer.AsSpan(_filled));
        return TextInput.Decode(_buffer.AsSpan(0, _filled));
    }

    /// <summary>Text of the current line that will be kept, such as an id.</summary>
    public string Decode(ReadOnlySpan<byte> text)
    {
        if (!_hasLegacyBytes && !Utf8.IsValid(text))
        {
            _hasLegacyBytes = true;
            WarnAt(
                Number,
                $"the text is not UTF-8, and was read as Windows-1252: {Excerpt.Of(text)}. "
                + "If that looks garbled, save the file as UTF-8.");
        }

        return TextInput.Decode(text);
    }

    /// <summary>Only a file's first few warnings are passed on.</summary>
    public void WarnAt(long line, string assumption)
    {
        if (_warningCount < MostWarnings)
        {
            string more = ++_warningCount == MostWarnings ? " Further warnings on this file are left out." : "";
            OnWarning?.Invoke($"{name}, line {Math.Max(line, 1)}: {assumption}{more}");
        }
    }

    public SeqAlignException Fault(Message cause, string errorId = "InvalidFile") => FaultAt(Number, cause, errorId);

    public SeqAlignException FaultAt(long line, Message cause, string errorId = "InvalidFile") =>
        new(errorId, $"{name}, line {Math.Max(line, 1)}: {cause}");

    public SeqAlignException TooLarge(string errorId, string what, long limit, string unit) =>
        Fault(FormattableString.Invariant($"{what} is over the limit of {limit:N0} {unit}."), errorId);

    /// <summary>Parses one record. Under a memory cap it can fail below every limit; that too gets a place.</summary>
    public T Parse<T>(Func<T> record)
    {
        try
        {
            return record();
        }
        catch (OutOfMemoryException)
        {
            throw Fault("the record does not fit in the memory that this process may use.", "OutOfMemory");
        }
    }

    public void Dispose() => source.Dispose();

    private SeqAlignException RecordTooLarge(long limit, string unit) =>
        TooLarge("RecordTooLarge", "one record, with its blank lines and comments,", limit, unit);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool StartLine()
    {
        _start = _end = _next;
        if (_endedWithReturn && (_next < _filled || Fill()) && _buffer[_next] == '\n')
        {
            _start = _end = ++_next;
        }

        _endedWithReturn = false;
        if (_next == _filled && !Fill())
        {
            return false;
        }

        if (++Number - _recordStartLine > limits.RecordLines)
        {
            throw RecordTooLarge(limits.RecordLines, "lines");
        }

        FindEnd();
        return true;
    }

    /// <summary>Extends the current piece to the end of its line, or of a full buffer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindEnd()
    {
        while (true)
        {
            int found = ByteScan.IndexOfLineEnd(_buffer.AsSpan(_next, _filled - _next));
            if (found >= 0)
            {
                _end = _next + found;
                _next = _end + 1;
                _endedWithReturn = _buffer[_end] == '\r';
                IsPartial = false;
                return;
            }

            _end = _next = _filled;
            IsPartial = _filled - _start == _buffer.Length;
            if (IsPartial || !Fill())
            {
                return;
            }
        }
    }

    /// <summary>
    /// Passes white space, and byte-order marks, which joined files have on any line. False for a blank line.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool SkipIndent()
    {
        while (true)
        {
            if (_start < _end)
            {
                ReadOnlySpan<byte> blanks = Line[..ByteScan.LeadingBlanks(Line)];
                int tabs = blanks.Count((byte)'\t');
                LeadingTabs += tabs;
                Indent += tabs + blanks.Count((byte)' ');
                _start += blanks.Length;
            }

            if (_start < _end || !IsPartial)
            {
                return _start < _end;
            }

            NextPiece();
        }
    }

    private ReadOnlySpan<byte> Whole(int limit, string errorId, string what)
    {
        while (IsPartial && _end - _start <= limit)
        {
            if (_end - _start == _buffer.Length)
            {
                Array.Resize(ref _buffer, (int)Math.Min(4L * _buffer.Length, limit + 1L));
            }

            FindEnd();
        }

        return _end - _start <= limit ? Line : throw TooLarge(errorId, what, limit, "bytes");
    }

    private void Compact()
    {
        _buffer.AsSpan(_start, _filled - _start).CopyTo(_buffer);
        _end -= _start;
        _next -= _start;
        _filled -= _start;
        _start = 0;
    }

    private bool Fill()
    {
        cancellation.ThrowIfCancellationRequested();
        if (_isAtEnd)
        {
            return false;
        }

        if (_start > 0)
        {
            Compact();
        }

        try
        {
            int count = source.Read(_buffer.AsSpan(_filled, Math.Min(_buffer.Length - _filled, FileBufferLength)));
            _filled += count;
            _recordBytes += count;
            _isAtEnd = count == 0;
        }
        catch (InvalidDataException damage)
        {
            throw Fault(damage.Message, "InvalidGzip");
        }

        return _recordBytes <= limits.RecordBytes ? !_isAtEnd : throw RecordTooLarge(limits.RecordBytes, "bytes");
    }
}
