using SeqAlign.Formats;
using SeqAlign.Scoring.MatrixText;

namespace SeqAlign;

/// <summary>Writes one substitution matrix.</summary>
/// <example>
/// <code>
/// using var writer = new MatrixFileWriter("blosum62.csv");
/// writer.Write(SubstitutionMatrix.Get("BLOSUM62"));
/// writer.Commit();
/// </code>
/// </example>
public sealed class MatrixFileWriter : FileWriter
{
    private readonly MatrixFormat _format;

    /// <summary>Starts a file.</summary>
    /// <param name="path">The file, which changes only on <see cref="FileWriter.Commit"/>.</param>
    /// <param name="format">Without it, the file's name tells.</param>
    /// <param name="options">Whether to append or replace, and the settings of the format.</param>
    /// <param name="cancellation">Stops the writing.</param>
    public MatrixFileWriter(
        string path,
        MatrixFormat? format = null,
        WriteOptions? options = null,
        CancellationToken cancellation = default)
        : base(path, options, cancellation) => _format = Start(() => Options.Append
            ? throw new SeqAlignException("InvalidParameter", "A file holds one matrix, so none can be appended.")
            : format ?? FileExtensions.ForMatrix(path));

    private MatrixFileWriter(
        Stream stream, MatrixFormat format, WriteOptions? options, CancellationToken cancellation)
        : base(stream, options, cancellation) => _format = format;

    /// <summary>Starts writing to a stream, as plain UTF-8.</summary>
    /// <param name="stream">It stays open. Wrap it in a <c>GZipStream</c> for gzip.</param>
    /// <param name="format">The format.</param>
    /// <param name="options">The settings of the format.</param>
    /// <param name="cancellation">Stops the writing.</param>
    /// <returns>A writer, whose text is complete after <see cref="FileWriter.Commit"/>.</returns>
    public static MatrixFileWriter ToStream(
        Stream stream,
        MatrixFormat format = MatrixFormat.Text,
        WriteOptions? options = null,
        CancellationToken cancellation = default) => new(stream, format, options, cancellation);

    /// <summary>Writes the matrix.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <exception cref="InvalidOperationException">The file has its matrix already.</exception>
    public void Write(SubstitutionMatrix matrix)
    {
        ArgumentNullException.ThrowIfNull(matrix);
        if (Count > 0)
        {
            throw new InvalidOperationException("A file holds one matrix.");
        }

        MatrixWriter.Write(Output.Text, matrix, _format);
        Wrote();
    }
}
