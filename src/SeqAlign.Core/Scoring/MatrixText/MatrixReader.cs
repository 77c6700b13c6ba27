using SeqAlign.Text;

namespace SeqAlign.Scoring.MatrixText;

/// <summary>
/// Reads a matrix in the NCBI and EMBOSS text layout, or as CSV or TSV: a line of column letters, then a row for each.
/// </summary>
internal static class MatrixReader
{
    public static readonly FileLimits Limits = new()
    {
        LineLength = 1_000_000,
        RecordLines = 1_000_000,
        RecordBytes = 200_000_000,
    };

    public static SubstitutionMatrix Read(string path) =>
        Read(TextInput.OpenFile(path), path, warn: null, CancellationToken.None);

    /// <summary>
    /// Reads a file's bytes, and closes the stream. <paramref name="warn"/> is told of scores that had to be filled in.
    /// </summary>
    public static SubstitutionMatrix Read(
        Stream bytes, string path, Action<string>? warn, CancellationToken cancellation)
    {
        using LineReader lines = TextInput.Open(bytes, path, Limits, cancellation);
        lines.OnWarning = warn;
        return new MatrixParser(lines).Parse(Path.GetFileName(path), warn);
    }

    public static SubstitutionMatrix Parse(string text, string name)
    {
        using LineReader lines = TextInput.FromText(text, name, Limits);
        return new MatrixParser(lines).Parse(name, warn: null);
    }
}
