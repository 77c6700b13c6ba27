namespace SeqAlign.Formats.Output;

/// <summary>Copies finished output into a file that exists, which so stays the same file.</summary>
internal static class InPlace
{
    private const int BufferLength = 1 << 20;

    /// <summary>Adds the rest of <paramref name="source"/>, and takes it back on a failure.</summary>
    public static void Append(FileStream source, FileStream file, bool flushToDisk, CancellationToken cancellation)
    {
        long oldLength = file.Seek(0, SeekOrigin.End);
        try
        {
            Copy(source, file, source.Length - source.Position, cancellation);
            file.Flush(flushToDisk);
        }
        catch
        {
            file.SetLength(oldLength);
            throw;
        }
    }

    /// <summary>
    /// Replaces the content. The part beyond the old end goes first, so that a full disk shows while the old content
    /// is whole. <paramref name="beforeOverwriting"/> is called when that stops being so.
    /// </summary>
    public static void Replace(
        FileStream source, FileStream file, Action beforeOverwriting, CancellationToken cancellation)
    {
        long overlap = Math.Min(source.Length, file.Length);
        source.Position = overlap;
        Append(source, file, flushToDisk: true, cancellation);

        beforeOverwriting();
        source.Position = 0;
        file.Position = 0;
        Copy(source, file, overlap, CancellationToken.None);
        file.SetLength(source.Length);
        file.Flush(flushToDisk: true);
    }

    private static void Copy(FileStream source, FileStream file, long length, CancellationToken cancellation)
    {
        byte[] buffer = new byte[Math.Min(length, BufferLength)];
        for (long left = length; left > 0; left -= buffer.Length)
        {
            cancellation.ThrowIfCancellationRequested();
            int count = (int)Math.Min(left, buffer.Length);
            source.ReadExactly(buffer, 0, count);
            file.Write(buffer, 0, count);
        }
    }
}
