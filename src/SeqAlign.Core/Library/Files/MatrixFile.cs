using SeqAlign.Scoring.MatrixText;
using SeqAlign.Text;

namespace SeqAlign;

/// <summary>Reads a substitution matrix in the text layout of NCBI and EMBOSS, or as CSV or TSV.</summary>
/// <example>
/// <code>
/// var scoring = new ScoringOptions { Matrix = MatrixFile.Read("custom.mat") };
/// </code>
/// </example>
public static class MatrixFile
{
    /// <summary>Reads a file.</summary>
    /// <param name="path">The file, plain or gzip.</param>
    /// <param name="onWarning">Is told of scores that had to be filled in.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <returns>The matrix.</returns>
    /// <exception cref="SeqAlignException">The file holds no valid matrix.</exception>
    public static SubstitutionMatrix Read(
        string path, Action<string>? onWarning = null, CancellationToken cancellation = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return MatrixReader.Read(TextInput.OpenFile(path), path, onWarning, cancellation);
    }

    /// <summary>Reads text, such as a matrix's <see cref="SubstitutionMatrix.Values"/>.</summary>
    /// <param name="text">The content of a file.</param>
    /// <param name="name">The name of the matrix.</param>
    /// <returns>The matrix.</returns>
    /// <exception cref="SeqAlignException">The text holds no valid matrix.</exception>
    public static SubstitutionMatrix Parse(string text, string name)
    {
        ArgumentNullException.ThrowIfNull(text);
        return MatrixReader.Parse(text, name);
    }
}
