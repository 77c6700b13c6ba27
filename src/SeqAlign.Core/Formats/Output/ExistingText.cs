using SeqAlign.Text;

namespace SeqAlign.Formats.Output;

/// <summary>What a writer must know of a file before it appends to it.</summary>
/// <param name="Path">The file, as the user named it.</param>
/// <param name="FirstLine">Its first line that is not blank or a plain comment.</param>
/// <param name="IsGzip">Whether it is compressed.</param>
/// <param name="EndsLine">Whether its last line is ended.</param>
internal sealed record ExistingText(string Path, string FirstLine, bool IsGzip, bool EndsLine)
{
    private static ReadOnlySpan<byte> EmbossRule => "########"u8;

    /// <summary>Null for a missing or empty file.</summary>
    public static ExistingText? Inspect(string path, CancellationToken cancellation)
    {
        if (new FileInfo(Destination.Resolve(path)) is not { Exists: true, Length: > 0 })
        {
            return null;
        }

        string firstLine = ReadFirstLine(path, cancellation);
        using FileStream file = TextInput.OpenFile(path);
        var start = new PeekedStream(file);
        bool isGzip = start.Head.StartsWith(GzipInput.Signature);
        bool isBgzip = GzipInput.IsBgzip(start.Head);
        using PeekedStream text = isGzip ? new PeekedStream(new GzipInput(start, cancellation)) : start;
        if (isBgzip || TextInput.WideEncoding(text.Head) is not null)
        {
            string kind = isBgzip ? "bgzip" : "UTF-16 or UTF-32";
            throw Refusal(path, $"it is {kind}, and what is added would not be. Import it and export it anew first.");
        }

        if (!isGzip)
        {
            file.Seek(-1, SeekOrigin.End);
        }

        return new ExistingText(path, firstLine, isGzip, LastByte(isGzip ? text : file, path) is '\n' or '\r');
    }

    /// <summary>Refuses to add one format to another.</summary>
    public void Require(Func<string, bool> fitsFirstLine, string format)
    {
        if (FirstLine.Length > 0 && !fitsFirstLine(FirstLine))
        {
            throw Refusal(Path, $"it is not {format}. It starts with {Excerpt.Of(FirstLine)}.");
        }
    }

    private static SeqAlignException Refusal(string path, string reason) =>
        new("CannotAppend", $"Cannot append to '{path}': {reason}");

    private static string ReadFirstLine(string path, CancellationToken cancellation)
    {
        using LineReader lines = TextInput.Open(TextInput.OpenFile(path), path, FileLimits.Default, cancellation);
        while (lines.Next())
        {
            if (!lines.IsComment
                || lines.Line.StartsWith(EmbossRule)
                || Parsers.Blocks.StockholmParser.StartsAlignment(lines.Line))
            {
                return TextInput.Decode(lines.Line);
            }
        }

        return "";
    }

    private static int LastByte(Stream text, string path)
    {
        byte[] buffer = new byte[OutputFile.BufferLength];
        int last = '\n';
        try
        {
            while (text.Read(buffer) is > 0 and int count)
            {
                last = buffer[count - 1];
            }
        }
        catch (InvalidDataException damage)
        {
            throw Refusal(path, damage.Message);
        }

        return last;
    }
}
