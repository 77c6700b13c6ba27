using SeqAlign.Formats;
using SeqAlign.Scoring.MatrixText;

namespace SeqAlign;

/// <summary>Writes one substitution matrix.</summary>
public sealed class MatrixFileWriter : FileWriter
{
    private readonly MatrixFormat _format;

    /// <summary>Starts a file. Without a <paramref name="format"/>, its name tells.</summary>
    public MatrixFileWriter(
        string path,
        MatrixFormat? format = null,
        WriteOptions? options = null,
        CancellationToken cancellation = default)
        : base(path, options, cancellation) => _format = Start(() => Options.Append
            ? throw new SeqAlignException("InvalidParameter", "A file holds one matrix, so none can be appended.")
            : format ?? FileExtensions.ForMatrix(path));

    /// <summary>Writes the matrix.</summary>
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
