using System.Globalization;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Scoring.MatrixText;

/// <summary>A substitution matrix, whose letters may be any characters and whose rows may come in any order.</summary>
internal sealed class MatrixParser(LineReader lines)
{
    private const int MostLetters = 2_000;
    private const int MostTitleLines = 50;
    private const string AmbiguityCodes = "RYSWKMBDHVN";

    private const char Space = DelimitedText.Space;

    private readonly List<double[]> _rows = [];
    private string _rowLetters = "";
    private string _columnLetters = "";
    private char _delimiter;

    // The fault of the first row that is short, which stands unless all the rows turn out to make a triangle.
    private SeqAlignException? _shortRow;

    public SubstitutionMatrix Parse(string name, Action<string>? warn)
    {
        ReadHeader();
        while (lines.Next())
        {
            if (!IsComment())
            {
                ReadRow(CurrentCells());
            }
        }

        foreach (char letter in _columnLetters)
        {
            if (!_rowLetters.Contains(letter))
            {
                throw _shortRow ?? Fault($"the matrix ends without a row for {Excerpt.Of(letter.ToString())}.");
            }
        }

        if (_shortRow is not null && !TriangularMatrix.Mirror(_rows, _rowLetters, _columnLetters))
        {
            throw _shortRow;
        }

        return ToSquare(name, warn);
    }

    private static string[] Cells(string line, char delimiter)
    {
        // Spreadsheets pad rows with empty cells on either side.
        List<string> cells = DelimitedText.Split(line, delimiter);
        int end = cells.FindLastIndex(cell => cell.Length > 0) + 1;
        return [.. cells.Take(end).SkipWhile(string.IsNullOrEmpty)];
    }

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
            if (!line.Contains(delimiter))
            {
                continue;
            }

            string[] cells = Cells(line, delimiter);
            bool isEmptyRow = line.AsSpan().Trim().Trim(delimiter).IsEmpty;
            if (isEmptyRow || CountLetters(cells) > CountLetters(best.Cells))
            {
                best = (cells, delimiter);
            }
        }

        return best;
    }

    /// <summary>An upper triangle leaves the cells before its diagonal empty.</summary>
    private string[] CurrentCells() => Cells(lines.Decode(lines.Whole()), _delimiter) switch
    {
        [string letter, "", .. string[] rest] => [letter, .. rest.SkipWhile(string.IsNullOrEmpty)],
        string[] cells => cells,
    };

    private void ReadHeader()
    {
        for (int titles = 0; titles < MostTitleLines && lines.Next();)
        {
            // The header is indented where its first letter is '#'.
            if (lines.Indent == 0 && lines.Line is [(byte)'#', ..] or [(byte)';', (byte)' ', ..])
            {
                continue;
            }

            (string[] cells, _delimiter) = SplitHeader(TextInput.Decode(lines.Whole()));
            bool couldBeLetters = cells.Length > 1 && CountLetters(cells) == cells.Length;
            if (_delimiter == Space && cells is ["#" or ";", ..] && !couldBeLetters)
            {
                continue;
            }

            // A longer first cell labels the column of row letters.
            string[] letters = cells is [{ Length: > 1 }, ..] ? cells[1..] : cells;
            if (CountLetters(letters) > letters.Length / 2 && (letters.Length > 1 || cells.Length == 1))
            {
                TakeColumns(letters);
                return;
            }

            titles++;
        }

        throw Fault(
            "found no line of column letters. "
            + "A matrix is a line of letters, then for each letter a row of that letter and its scores.");
    }

    private void TakeColumns(string[] letters)
    {
        if (letters.Length > MostLetters)
        {
            throw lines.TooLarge("MatrixTooLarge", "the matrix", MostLetters, "letters");
        }

        foreach (string letter in letters)
        {
            if (letter.Length != 1)
            {
                throw Fault($"the column {Excerpt.Of(letter)} is not named by a single character.");
            }

            if (_columnLetters.Contains(letter[0]))
            {
                throw Fault($"there are two columns for {Excerpt.Of(letter)}.");
            }

            _columnLetters += letter;
        }
    }

    private bool IsComment()
    {
        char first = (char)lines.Line[0];
        if (!lines.IsComment || first == _delimiter)
        {
            return false;
        }

        // The sign that starts a comment may also be a letter of the matrix, and then a score follows it.
        bool isRow = _columnLetters.Contains(first)
            && CurrentCells() is [{ Length: 1 }, [>= '0' and <= '9' or '-' or '.', ..], ..];
        return !isRow;
    }

    private void ReadRow(string[] cells)
    {
        if (cells.Length == 0)
        {
            return;
        }

        if (cells[0].Length != 1 || cells.Length != _columnLetters.Length + 1)
        {
            SeqAlignException misfit = Fault(
                $"expected a letter and {_columnLetters.Length} scores, "
                + $"but found {Excerpt.Of(cells[0])} and {cells.Length - 1} more.");
            bool isShort = cells[0].Length == 1 && cells.Length <= _columnLetters.Length;
            _shortRow = isShort ? _shortRow ?? misfit : throw misfit;
        }

        char letter = AsColumnLetter(cells[0][0]);
        if (_rowLetters.Contains(letter))
        {
            throw Fault($"there are two rows for {Excerpt.Of(cells[0])}.");
        }

        bool mayLackColumn = AmbiguityCodes.Contains(letter) && Nucleotides.AreAllIupac(_columnLetters);
        if (!_columnLetters.Contains(letter) && !mayLackColumn)
        {
            throw Fault($"there is a row for {Excerpt.Of(cells[0])}, but no column.");
        }

        _rowLetters += letter;
        _rows.Add(Array.ConvertAll(cells[1..], ReadScore));
    }

    private char AsColumnLetter(char letter)
    {
        if (_columnLetters.Contains(letter))
        {
            return letter;
        }

        int inOtherCase = _columnLetters.IndexOf(letter, StringComparison.OrdinalIgnoreCase);
        return inOtherCase >= 0 ? _columnLetters[inOtherCase] : letter;
    }

    private double ReadScore(string cell)
    {
        // Only semicolons show that commas are decimal marks.
        if (_delimiter != ';' && cell.TrimStart('-', '+') is [not '0', ..] and [.., ',', _, _, _])
        {
            throw Fault(
                $"the comma in {Excerpt.Of(cell)} could mark decimals or thousands. "
                + "Write the number with a decimal point, or with no mark.");
        }

        string plain = cell.Replace(',', '.').Replace('\u2212', '-').Replace('\u2013', '-').Replace('\u2011', '-');
        bool isNumber = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double score);
        return isNumber && double.IsFinite(score)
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
                scores[row, column] = (row < columns, column < columns) switch
                {
                    (_, true) => given[row][column],
                    (true, false) => given[column][row],
                    (false, false) => lowest,
                };
            }
        }

        if (rowsOnly.Length > 0)
        {
            warn?.Invoke(
                $"{lines.Name} has rows but no columns for {Excerpt.Of(rowsOnly)}. The rows serve as columns too, "
                + $"and two such letters score the matrix's lowest, {FieldText.Number(lowest)}.");
        }

        return new SubstitutionMatrix(name, letters, scores);
    }

    private SeqAlignException Fault(string cause) => lines.Fault(cause, "InvalidMatrix");
}
