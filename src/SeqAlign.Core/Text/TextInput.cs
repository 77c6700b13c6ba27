using System.Text;
using System.Text.Unicode;

namespace SeqAlign.Text;

/// <summary>
/// The one place where a file is unpacked and decoded. Parsers see UTF-8, or Windows-1252 where it is not that.
/// </summary>
internal static class TextInput
{
    /// <summary>Opens a file that another program, such as Excel, may hold open too.</summary>
    public static FileStream OpenFile(string path)
    {
        const FileShare Sharing = FileShare.ReadWrite | FileShare.Delete;
        return new FileStream(path, FileMode.Open, FileAccess.Read, Sharing, bufferSize: 0, FileOptions.SequentialScan);
    }

    /// <summary>The lines of a file's bytes. The reader owns the stream.</summary>
    public static LineReader Open(Stream bytes, string name, FileLimits limits, CancellationToken cancellation) =>
        OpenUnpacked(Unpack(bytes, cancellation), name, limits, cancellation);

    /// <summary>A file's content, whether it is in gzip or not. The stream is closed where that fails.</summary>
    public static PeekedStream Unpack(Stream bytes, CancellationToken cancellation)
    {
        try
        {
            var content = new PeekedStream(bytes);
            if (!content.Head.StartsWith(GzipInput.Signature))
            {
                return content;
            }

            bytes = new GzipInput(content, cancellation);
            return new PeekedStream(bytes);
        }
        catch
        {
            bytes.Dispose();
            throw;
        }
    }

    /// <summary>The lines of what <see cref="Unpack"/> gave. The reader owns the stream.</summary>
    public static LineReader OpenUnpacked(
        PeekedStream content, string name, FileLimits limits, CancellationToken cancellation)
    {
        try
        {
            return new LineReader(AsUtf8(content, name), name, limits, LineReader.FileBufferLength, cancellation);
        }
        catch
        {
            content.Dispose();
            throw;
        }
    }

    public static LineReader FromText(string text, string name, FileLimits limits)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        int bufferLength = Math.Min(bytes.Length + 1, LineReader.FileBufferLength);
        return new LineReader(new MemoryStream(bytes), name, limits, bufferLength, CancellationToken.None);
    }

    /// <summary>UTF-8, with any other byte read as Windows-1252: a file edited in two programs has both.</summary>
    public static string Decode(ReadOnlySpan<byte> text)
    {
        if (Utf8.IsValid(text))
        {
            return Encoding.UTF8.GetString(text);
        }

        Encoding windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        Span<char> characters = new char[text.Length];
        int length = 0;
        while (!text.IsEmpty)
        {
            Utf8.ToUtf16(text, characters[length..], out int read, out int written, replaceInvalidSequences: false);
            int stray = Math.Min(1, text.Length - read);
            length += written;
            length += windows.GetChars(text.Slice(read, stray), characters[length..]);
            text = text[(read + stray)..];
        }

        return new string(characters[..length]);
    }

    /// <summary>The UTF-16 or UTF-32 shown by a byte-order mark, or by the first two characters' zero bytes.</summary>
    public static Encoding? WideEncoding(ReadOnlySpan<byte> head) => head switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [> 0, 0, 0, 0, > 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, > 0, 0, 0, 0, > 0, ..] =>
            new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [>= 9, 0, >= 9, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, >= 9, 0, >= 9, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    /// <summary>MMseqs2 ends an A3M entry with a line of one zero byte.</summary>
    private static bool HasStrayZero(ReadOnlySpan<byte> head)
    {
        ReadOnlySpan<byte> text = head.TrimEnd("\r\n"u8);
        return (text is [(byte)'>' or (byte)'#', .., (byte)'\n', 0] ? text[..^1] : text).Contains((byte)0);
    }

    private static Stream AsUtf8(PeekedStream content, string name)
    {
        Encoding? wide = WideEncoding(content.Head);
        string? foreign = ForeignFiles.Identify(content.Head, name);
        if (wide is null && HasStrayZero(content.Head))
        {
            foreign ??= "not plain text: it holds zero bytes. It is a binary file, or mixes two encodings.";
        }

        if (foreign is not null)
        {
            throw new SeqAlignException("UnsupportedFormat", $"{name} is {foreign}");
        }

        return wide is null ? content : Encoding.CreateTranscodingStream(content, wide, Encoding.UTF8);
    }
}
