using SeqAlign.Sequences.Oligos;

namespace SeqAlign.Formats.Parsers.Tabular;

/// <summary>
/// How well one reading accounts for the first lines of a file. It starts from what its sequence column earns, gains
/// by each further sign that it is right, and loses by each that it leaves unexplained.
/// </summary>
internal sealed class ReadingScore(TableReading reading, TableSample sample)
{
    private const int LongestHeading = 40;

    private readonly SampledRow _first = sample.Lines[reading.TitleLines];
    private readonly SampledRow[] _titles = sample.Lines[..reading.TitleLines];
    private readonly SampledRow[] _rows = sample.RowsFrom(reading.TitleLines + (reading.HasHeader ? 1 : 0));
    private readonly int _column = reading.SequenceColumns[0];

    private bool IsSpaced => Cells.IsSpace(reading.Delimiter);

    /// <summary>Null where the lines rule the reading out.</summary>
    public double? Total()
    {
        bool hasLetters = reading.SequencePoints != 0 && !PassesOverBetterLetters();
        if (!hasLetters || !(reading.HasHeader ? CanBeHeader() : CanBeRows()))
        {
            return null;
        }

        double firstLine = reading.HasHeader ? SignsOfHeader() : SignsOfRow();
        return reading.SequencePoints + firstLine - LayoutCost() - TitleCost() - MisfitCost();
    }

    private static string WithoutDigits(string cell) => string.Concat(cell.Where(letter => !char.IsAsciiDigit(letter)));

    private static bool IsHeading(string cell) =>
        cell.Length < LongestHeading && new ColumnName(cell) is { NamesSequence: true, IsNumbered: false };

    private static bool IsHeadingOfLetters(string cell) =>
        cell.Length < LongestHeading && new ColumnName(cell).NamesLetters;

    private static bool IsNoSequence(CellKind kind) => kind is CellKind.Number or CellKind.Text or CellKind.Words;

    private bool Mostly(Func<SampledRow, bool> fits) => 2 * _rows.Count(fits) > _rows.Length;

    /// <summary>Between spaces, the letters at the end of a row may be in groups.</summary>
    private bool HasWidth(SampledRow row) => row.Texts.Count == reading.Columns.Length
        || (_column == reading.Columns.Length - 1
            && row.Texts.Count > _column
            && CellContent.AreGroupsOfLetters([.. row.Texts.Skip(_column)]));

    /// <summary>A line of a report may look like a header, but the report's sequences then stand above it.</summary>
    private bool PassesOverBetterLetters() =>
        reading.Sequence.Kind < CellKind.Bases && Array.Exists(_titles, title => Oligo.Resembles(title.Line));

    private bool CanBeHeader()
    {
        ColumnName name = reading.Sequence.Name;
        bool IsHeadedByLetters(SampledColumn column) => !column.Name.NamesLetters
            && (column.Kind >= CellKind.Bases || _rows.Length == 0 || reading.HasRowNames)
            && CellContent.KindOf(column.Name.Text) is var kind
            && (kind == CellKind.SureSequence || (column == reading.Sequence && kind >= CellKind.Bases));
        if (Array.Exists(reading.Columns, IsHeadedByLetters) || (IsSpaced && !Mostly(HasWidth)))
        {
            return false;
        }

        bool areDefaults = Array.TrueForAll(reading.Columns, column => column.Name.IsDefault);
        if (reading.Columns.Length == 1)
        {
            bool holdsLetters = reading.Sequence.Kind >= CellKind.Words;
            return name.IsSequence || (holdsLetters && (name.NamesLetters || (areDefaults && name.Text.Length > 0)));
        }

        // Any line has words between spaces, so such a header must say what it is.
        bool isQuoted = _first.Line.StartsWith('"');
        if (IsSpaced && !isQuoted && !areDefaults && !name.NamesLetters && !reading.NamesId)
        {
            return false;
        }

        // A colon comes before a value on the same line, as in a report or a file of settings.
        if (IsSpaced && reading.Sequence.Kind < CellKind.Bases && _first.Texts.Any(cell => cell.EndsWith(':')))
        {
            return false;
        }

        bool hasHeadings = reading.NamedColumns > 1 || name.Text.Length > 0;
        return name.IsSequence || (_rows.Length > 0 ? hasHeadings : reading.NamedColumns > 1);
    }

    private bool CanBeRows()
    {
        (string cell, CellKind kind) = _first[_column];
        if (IsNoSequence(kind) || cell.Length == 0 || IsHeadingOfLetters(cell))
        {
            return false;
        }

        // Plain lines are one sequence, wrapped. Quotes and modifications show that each stands for itself.
        if (reading.Columns.Length == 1)
        {
            bool IsWhole(SampledRow row) => row.Line.StartsWith('"') || Oligo.Read(row[0].Text) is not null;
            return reading.TitleLines == 0 && Array.Exists(_rows, IsWhole) && Mostly(row => row.Texts.Count == 1);
        }

        // A name that holds letters shows a wrong delimiter.
        bool hidesLetters = _first.Texts.Where((_, column) => column != _column)
            .Any(other => other.Contains(' ') && Oligo.Resembles(other));
        if (hidesLetters || (reading.TitleLines > 0 && !CanFollowTitle()))
        {
            return false;
        }

        return !(IsSpaced || reading.Delimiter == '\t') || (!IsOneSequence() && (!IsSpaced || AreSpacedRows()));
    }

    /// <summary>Many a program's report has a few lines and then words with letters, so this asks for more.</summary>
    private bool CanFollowTitle() => !IsSpaced
        && _rows.Length > 1
        && reading.Sequence.Kind >= CellKind.LikelySequence
        && !Array.Exists(_titles, title => Oligo.Resembles(title.Line));

    /// <summary>One sequence in blocks, or beside position numbers, is no list of names and letters.</summary>
    private bool IsOneSequence()
    {
        bool IsInBlocks(SampledRow row)
        {
            string[] words = Array.FindAll(CellContent.WordsOf(row.Line), word => !CellContent.IsNumber(word));
            return CellContent.AreEvenBlocks(words) && Array.TrueForAll(words, CellContent.HoldsOnlyLetters);
        }

        bool hasOnlyNumbers = reading.Others.All(column => column.Kind <= CellKind.Number);
        int counting = _rows.Skip(1)
            .Where((row, above) => PositionNumbers.CountOn(_rows[above].Line, row.Line))
            .Count();
        bool endsInShortBlock = _rows.Length == 1 && _column == 0 && CellContent.HoldsOnlyLetters(_first.Line);
        return IsInBlocks(_first) || endsInShortBlock || (hasOnlyNumbers && 2 * counting >= _rows.Length - 1);
    }

    /// <summary>Prose has spaces too, so rows must be alike, and their other words no sequences.</summary>
    private bool AreSpacedRows()
    {
        bool areSure = _rows.Length > 1 && reading.Sequence.Kind == CellKind.SureSequence;
        bool IsName(SampledColumn column) =>
            column.Kind < CellKind.Bases || (areSure && column.Kind < CellKind.SureSequence);
        bool startsWithWord = _first[_column].Kind == CellKind.Letters && _first[_column].Text.Any(char.IsLower);
        return Mostly(HasWidth)
            && !startsWithWord
            && reading.Others.All(IsName)
            && (areSure || reading.Columns.Length == 2);
    }

    private double SignsOfHeader()
    {
        ColumnName name = reading.Sequence.Name;
        bool isHeading = name.NamesLetters || name.IsDefault || IsNoSequence(CellContent.KindOf(name.Text));
        return (reading.NamesId ? 2 : 0) + (isHeading ? 1 : 0);
    }

    private double SignsOfRow()
    {
        // Such as seq1 above seq2, or a number above a number.
        bool isLikeNext = _rows.Length > 1 && _first.Texts.Zip(_rows[1].Texts).Any(
            cells => cells.First.Any(char.IsAsciiDigit) && WithoutDigits(cells.First) == WithoutDigits(cells.Second));
        return (_first[_column].Kind == CellKind.Letters ? 0 : 1) + (isLikeNext ? 1 : 0);
    }

    /// <summary>
    /// A delimiter counts for less the more often names hold it. Spaces and row names are guesses, and poor ones where
    /// they cut letters off the sequence.
    /// </summary>
    private double LayoutCost()
    {
        CellKind least = (CellKind)Math.Max((int)CellKind.Letters, (int)reading.Sequence.Kind);
        bool cutsLetters = (IsSpaced || reading.HasRowNames) && reading.Others.Any(column => column.Kind >= least);
        double delimiter = reading.Delimiter switch
        {
            Cells.Space => 0.5,
            Cells.WideSpace => 0.25,
            '|' => 0.125,
            ',' or ';' => 0.0625,
            _ => 0,
        };
        return delimiter + (reading.HasRowNames ? 0.75 : 0) + (cutsLetters ? 2 : 0);
    }

    private double TitleCost()
    {
        int filled = _first.Texts.Count(cell => cell.Length > 0);
        bool skipsTableLine = filled > 1 && Array.Exists(
            _titles, title => title.Texts.Count(cell => cell.Length > 0) == filled);
        bool skipsSequence = Array.Exists(_titles, title => title[_column].Kind >= CellKind.LikelySequence);
        bool lacksHeader = !reading.HasHeader && Array.Exists(_titles, title => title.IsData);
        return (skipsTableLine ? 2 : 0) + (skipsSequence ? 3 : 0) + (lacksHeader ? 2 : 0);
    }

    private double MisfitCost()
    {
        if (_rows.Length == 0)
        {
            return 1;
        }

        IEnumerable<SampledRow> checkedRows = reading.NamesSequence ? _rows.Take(1) : _rows;
        bool hasHeaderBelow = checkedRows.Select(row => row[_column].Text)
            .Any(cell => cell != reading.Sequence.Name.Text && IsHeading(cell));
        bool startsBadly = IsNoSequence(_rows[0][_column].Kind);
        bool isTooNarrow = (!IsSpaced && Mostly(row => row.Width > reading.Columns.Length))
            || (reading.Columns.Length == 1 && Cells.Split(_first.Line, Cells.WideSpace).Count > 1);
        return (hasHeaderBelow ? 6 : 0) + (startsBadly ? 1 : 0) + (isTooNarrow ? 2 : 0);
    }
}
