using SeqAlign.Scoring.MatrixText;
using SeqAlign.Text;

namespace SeqAlign;

/// <summary>Reads a substitution matrix in the text layout of NCBI and EMBOSS, or as CSV or TSV.</summary>
public static class MatrixFile
{
    /// <summary>Reads a file. <paramref name="onWarning"/> is told of scores that had to be filled in.</summary>
    /// <exception cref="SeqAlignException">The file holds no valid matrix.</exception>
    public static SubstitutionMatrix Read(
        string path, Action<string>? onWarning = null, CancellationToken cancellation = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return MatrixReader.Read(TextInput.OpenFile(path), path, onWarning, cancellation);
    }

    /// <summary>Reads text, such as a matrix's <see cref="SubstitutionMatrix.Values"/>.</summary>
    /// <exception cref="SeqAlignException">The text holds no valid matrix.</exception>
    public static SubstitutionMatrix Parse(string text, string name)
    {
        ArgumentNullException.ThrowIfNull(text);
        return MatrixReader.Parse(text, name);
    }
}
