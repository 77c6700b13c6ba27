using System.Globalization;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Scoring.MatrixText;

/// <summary>A substitution matrix, whose letters may be any single characters and whose rows may come in any order.</summary>
internal sealed class MatrixParser(LineReader lines)
{
    private const int MostLetters = 2_000;
    private const int MostTitleLines = 50;
    private const string AmbiguityCodes = "RYSWKMBDHVN";

    // As a delimiter, this stands for any run of white space.
    private const char Space = ' ';

    private readonly List<double[]> _rows = [];
    private string _rowLetters = "";
    private string _columnLetters = "";
    private char _delimiter;

    public SubstitutionMatrix Parse(string name, Action<string>? warn)
    {
        ReadHeader();
        while (lines.Next())
        {
            if (!IsComment())
            {
                ReadRow(Cells(TextInput.Decode(lines.Whole()), _delimiter));
            }
        }

        foreach (char letter in _columnLetters)
        {
            if (!_rowLetters.Contains(letter))
            {
                throw Fault($"the matrix ends without a row for {Excerpt.Of(letter.ToString())}.");
            }
        }

        return ToSquare(name, warn);
    }

    /// <summary>Spreadsheets pad rows with empty cells on either side.</summary>
    private static string[] Cells(string line, char delimiter) => delimiter == Space
        ? line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        : [.. DelimitedText.Split(line, delimiter).SkipWhile(string.IsNullOrEmpty).Reverse().SkipWhile(string.IsNullOrEmpty).Reverse()];

    private static int CountLetters(string[] cells) => Array.FindAll(cells, cell => cell.Length == 1).Length;

    private static (string[] Cells, char Delimiter) SplitHeader(string line)
    {
        (string[] Cells, char Delimiter) best = (Cells(line, Space), Space);
        if (best.Cells.Length > 1 && CountLetters(best.Cells) == best.Cells.Length && !line.Contains('\t'))
        {
            return best;
        }

        foreach (char delimiter in DelimitedText.Delimiters)
        {
            // A row of nothing but delimiters is empty.
            if (line.Contains(delimiter) && Cells(line, delimiter) is var cells
                && (CountLetters(cells) > CountLetters(best.Cells) || line.AsSpan().Trim().Trim(delimiter).IsEmpty))
            {
                best = (cells, delimiter);
            }
        }

        return best;
    }

    private void ReadHeader()
    {
        for (int titles = 0; titles < MostTitleLines && lines.Next();)
        {
            // The header is indented where its first letter is '#'.
            if ((lines.Line[0] == '#' && lines.Indent == 0) || (lines.Line is [(byte)';', (byte)' ', ..] && lines.Indent == 0))
            {
                continue;
            }

            (string[] cells, _delimiter) = SplitHeader(TextInput.Decode(lines.Whole()));
            string[] letters = cells is [{ Length: > 1 }, ..] ? cells[1..] : cells;
            bool isComment = _delimiter == Space && cells is ["#" or ";", ..] && (cells.Length == 1 || CountLetters(cells) < cells.Length);
            if (!isComment && CountLetters(letters) > letters.Length / 2 && (letters.Length > 1 || cells.Length == 1))
            {
                TakeColumns(letters);
                return;
            }

            titles += isComment ? 0 : 1;
        }

        throw Fault("found no line of column letters. A matrix is a line of letters, then for each letter a row of that letter and its scores.");
    }

    private void TakeColumns(string[] letters)
    {
        if (letters.Length > MostLetters)
        {
            throw lines.TooLarge("MatrixTooLarge", "the matrix", MostLetters, "letters");
        }

        foreach (string letter in letters)
        {
            _columnLetters += letter.Length != 1 ? throw Fault($"the column {Excerpt.Of(letter)} is not named by a single character.")
                : _columnLetters.Contains(letter[0]) ? throw Fault($"there are two columns for {Excerpt.Of(letter)}.")
                : letter;
        }
    }

    private bool IsComment()
    {
        char first = (char)lines.Line[0];
        return lines.IsComment && first != _delimiter
            && (!_columnLetters.Contains(first)
            || Cells(TextInput.Decode(lines.Whole()), _delimiter) is not [{ Length: 1 }, [>= '0' and <= '9' or '-' or '.', ..], ..]);
    }

    private void ReadRow(string[] cells)
    {
        if (cells.Length == 0)
        {
            return;
        }

        if (cells[0].Length != 1 || cells.Length != _columnLetters.Length + 1)
        {
            throw Fault($"expected a letter and {_columnLetters.Length} scores, but found {Excerpt.Of(cells[0])} and {cells.Length - 1} more.");
        }

        char letter = AsColumnLetter(cells[0][0]);
        if (_rowLetters.Contains(letter))
        {
            throw Fault($"there are two rows for {Excerpt.Of(cells[0])}.");
        }

        if (!_columnLetters.Contains(letter) && !(AmbiguityCodes.Contains(letter) && Nucleotides.AreAllIupac(_columnLetters)))
        {
            throw Fault($"there is a row for {Excerpt.Of(cells[0])}, but no column.");
        }

        _rowLetters += letter;
        _rows.Add(Array.ConvertAll(cells[1..], ReadScore));
    }

    private char AsColumnLetter(char letter) =>
        !_columnLetters.Contains(letter) && _columnLetters.IndexOf(letter, StringComparison.OrdinalIgnoreCase) is >= 0 and int column
            ? _columnLetters[column]
            : letter;

    private double ReadScore(string cell)
    {
        // Only semicolons show that commas are decimal marks.
        if (_delimiter != ';' && cell.TrimStart('-', '+') is [not '0', ..] and [.., ',', _, _, _])
        {
            throw Fault($"the comma in {Excerpt.Of(cell)} could mark decimals or thousands. Write the number with a decimal point, or with no mark.");
        }

        return double.TryParse(cell.Replace(',', '.').Replace('\u2212', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out double score)
            && double.IsFinite(score)
            ? score
            : throw Fault($"the score {Excerpt.Of(cell)} is not a number.");
    }

    /// <summary>NUC.4.2 has rows, but no columns, for the ambiguity codes. Such rows serve as columns too.</summary>
    private SubstitutionMatrix ToSquare(string name, Action<string>? warn)
    {
        string rowsOnly = new(Array.FindAll(_rowLetters.ToCharArray(), letter => !_columnLetters.Contains(letter)));
        string letters = _columnLetters + rowsOnly;
        int columns = _columnLetters.Length;
        double lowest = rowsOnly.Length > 0 ? _rows.Min(row => row.Min()) : 0;
        double[][] given = Array.ConvertAll(letters.ToCharArray(), letter => _rows[_rowLetters.IndexOf(letter)]);
        double[,] scores = new double[letters.Length, letters.Length];
        for (int row = 0; row < letters.Length; row++)
        {
            for (int column = 0; column < letters.Length; column++)
            {
                scores[row, column] = column < columns ? given[row][column] : row < columns ? given[column][row] : lowest;
            }
        }

        if (rowsOnly.Length > 0)
        {
            warn?.Invoke(FormattableString.Invariant(
                $"{lines.Name} has rows but no columns for {Excerpt.Of(rowsOnly)}. The rows serve as columns too, and two such letters score the matrix's lowest, {lowest}."));
        }

        return new SubstitutionMatrix(name, letters, scores);
    }

    private SeqAlignException Fault(string cause) => lines.Fault(cause, "InvalidMatrix");
}
