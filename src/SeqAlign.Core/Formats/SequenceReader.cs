using System.IO.Compression;
using System.Text;

namespace SeqAlign.Formats;

/// <summary>Streams the records of a FASTA file.</summary>
internal static class SequenceReader
{
    public static IEnumerable<SequenceRecord> Read(string path, CancellationToken cancellation = default)
    {
        using Stream file = File.OpenRead(path);
        using var text = new StreamReader(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? new GZipStream(file, CompressionMode.Decompress) : file);
        foreach (SequenceRecord record in Read(text, path))
        {
            cancellation.ThrowIfCancellationRequested();
            yield return record;
        }
    }

    /// <summary>Reads text that was given in place of a file.</summary>
    public static IEnumerable<SequenceRecord> Parse(string text, string sourceName) => Read(new StringReader(text), sourceName);

    private static IEnumerable<SequenceRecord> Read(TextReader text, string sourceName)
    {
        string? line = text.ReadLine();
        while (line is not null)
        {
            if (!line.StartsWith('>'))
            {
                throw new SeqAlignException("InvalidFile", $"{sourceName}, line 1: a FASTA file starts with '>'.");
            }

            string[] header = line[1..].Trim().Split((char[]?)null, 2);
            var letters = new StringBuilder();
            while ((line = text.ReadLine()) is not null && !line.StartsWith('>'))
            {
                letters.Append(line.AsSpan().Trim());
            }

            yield return new SequenceRecord(header[0], letters.ToString(), header.Length > 1 ? header[1] : "");
        }
    }
}
