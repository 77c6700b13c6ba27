using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>
/// Which columns of a sequence table hold what, by their names and by the first rows; -1 is a column that it lacks.
/// </summary>
internal sealed class TableHeader
{
    /// <summary>The <see cref="Certainty"/> of several named columns, of which one may be the sequence.</summary>
    public const int Plausible = 2;

    private readonly ColumnName[] _names;
    private readonly List<string>[] _rows;

    private TableHeader(IEnumerable<string> names, char delimiter, IEnumerable<string> linesBelow)
    {
        _names = [.. names.Select(name => new ColumnName(name))];
        _rows = [.. linesBelow.Select(line => DelimitedText.Split(line, delimiter)).Where(IsDataRow)];
        Delimiter = delimiter;
        SequenceColumns = FindSequenceColumns();
        Description = Find("DESCRIPTION");
        Quality = Find("QUALITY");
        Length = Find("LENGTH");
        int[] namedIds =
        [
            .. ColumnName.IdKeys.SelectMany(key => Where(name => name.Key == key)),
            .. Where(name => name.EndsInId),
        ];
        Id = namedIds.Concat(UnnamedIds()).Except(SequenceColumns).FirstOrDefault(-1);
        Certainty = Rank(namesId: namedIds.Length > 0);
    }

    public IReadOnlyList<ColumnName> Names => _names;

    public char Delimiter { get; }

    /// <summary>The columns that could be the sequence; more than one is an error.</summary>
    public int[] SequenceColumns { get; }

    public int Id { get; }

    public int Description { get; }

    public int Quality { get; }

    public int Length { get; }

    /// <summary>Ranks a true header above a title that happens to end in "sequence"; 0 is no header.</summary>
    public int Certainty { get; }

    /// <summary>Whether a heading says that its column is the sequence.</summary>
    public bool NamesSequence => SequenceColumns.Any(column => _names[column].IsSequence)
        || SequenceColumns.Any(column => _names[column].EndsInSequence);

    /// <summary>The line as a header, under the delimiter that fits best; null where it is none.</summary>
    public static TableHeader? Parse(string line, IReadOnlyList<string> linesBelow) => DelimitedText.Delimiters
        .Where(delimiter => delimiter == ',' || line.Contains(delimiter))
        .Select(delimiter => new TableHeader(DelimitedText.Split(line, delimiter), delimiter, linesBelow))
        .Where(header => header.Certainty > 0)
        .MaxBy(header => (header.Certainty, header.Names.Count));

    /// <summary>The columns of lines that are all rows, with sequences in one place; null where they are not.</summary>
    public static TableHeader? WithoutNames(IReadOnlyList<string> lines)
    {
        foreach (char delimiter in DelimitedText.Delimiters + DelimitedText.Space)
        {
            List<string> first = DelimitedText.Split(lines[0], delimiter);
            if (first.Count < 2 || (delimiter == DelimitedText.Space && first.Count > 2))
            {
                continue;
            }

            var header = new TableHeader(first.Select(_ => ""), delimiter, lines);
            if (header.SequenceColumns is [int letters] && CellContent.IsPlainSequence(first[letters])
                && !header.LooksLikeNumberedLetters(letters))
            {
                return header;
            }
        }

        return null;
    }

    /// <summary>The line of dashes under a Markdown table's header.</summary>
    public static bool IsMarkdownRule(List<string> cells) =>
        cells.Exists(cell => cell.Length > 0) && cells.TrueForAll(cell => !cell.AsSpan().ContainsAnyExcept("-:"));

    private static bool IsDataRow(List<string> cells) => cells.Exists(cell => cell.Length > 0)
        && !IsMarkdownRule(cells)
        && !cells[0].StartsWith("# ", StringComparison.Ordinal);

    /// <summary>One sequence in blocks, or after position numbers, is no list of names and letters.</summary>
    private bool LooksLikeNumberedLetters(int letters)
    {
        if (Delimiter is not ('\t' or DelimitedText.Space))
        {
            return false;
        }

        int other = letters == 0 ? 1 : 0;
        bool countsRows = _rows.Length > 1 && Cells(other).Take(2).SequenceEqual(["1", "2"]);
        bool isShortBlock = letters == 0 && _rows.Length == 1 && CellContent.HoldsOnlyLetters(_rows[0][other]);
        return isShortBlock || (Mostly(other, CellContent.IsNumber) && !countsRows);
    }

    /// <summary>A name counts unless the cells belie it, and the cells decide where no name does.</summary>
    private int[] FindSequenceColumns()
    {
        int[] exact = Where(name => name.IsSequence);
        int[] ending = Where(name => name.EndsInSequence);
        int[] molecules = Where(name => name.IsMolecule);
        int[] plain = [.. Where(name => name.Key is not ("DESCRIPTION" or "QUALITY") && !name.EndsInId)
            .Where(column => Mostly(column, CellContent.IsPlainSequence))];
        bool MayHoldLetters(int column) => !Mostly(column, cell => !CellContent.HoldsOnlyLetters(cell));
        int[][] choices =
        [
            [.. exact.Where(MayHoldLetters)],
            [.. exact.Where(column => !Mostly(column, CellContent.IsNumber) && plain.Length == 0)],
            [.. ending.Where(MayHoldLetters)],
            [.. exact.Where(column => !Mostly(column, CellContent.IsNumber))],
            [.. molecules.Intersect(plain)],
            [.. plain.Where(column => Mostly(column, IsLongOrNucleotide))],
            plain,
            exact,
            _names.Length > 1 ? ending : [],
            _names.Length == 1 && _rows.Length > 0 ? [.. molecules.Where(MayHoldLetters)] : [],
        ];
        return choices.FirstOrDefault(columns => columns.Length > 0, []);
    }

    // A gene's symbol or a word in capitals passes for a short peptide.
    private static bool IsLongOrNucleotide(string cell) =>
        cell.Length > Nucleotides.ConvincingLength || Nucleotides.IsNucleotide(CellContent.LettersOf(cell));

    /// <summary>R and pandas leave the column of row names unnamed; row numbers make poor ids.</summary>
    private IEnumerable<int> UnnamedIds()
    {
        bool hasNoNames = _names.All(name => name.Text.Length == 0);
        int[] unnamed = Where(name => name.Text.Length == 0);
        IEnumerable<int> rowNames = unnamed.Where(column => Mostly(column, cell => !CellContent.IsNumber(cell)));
        return hasNoNames
            ? rowNames.Concat(unnamed)
            : rowNames.Where(column => column == 0).Concat(
                Where(name => name.Key is not ("" or "DESCRIPTION" or "QUALITY" or "LENGTH") && !name.IsSequence));
    }

    private int Rank(bool namesId)
    {
        if (SequenceColumns.Length == 0 || SequenceColumns.Any(IsHeadedByLetters))
        {
            return 0;
        }

        bool isNamedSequence = SequenceColumns.Any(column => _names[column].IsSequence);
        if (_names.Count(name => name.Key.Length > 0) > 1)
        {
            return Plausible + (isNamedSequence ? 1 : 0) + (namesId ? 1 : 0);
        }

        bool namesLetters = NamesSequence || SequenceColumns.Any(column => _names[column].IsMolecule);
        return isNamedSequence || (namesLetters && _rows.Length > 0) ? 1 : 0;
    }

    /// <summary>Then the line is a row of data, or no table's at all.</summary>
    private bool IsHeadedByLetters(int column) =>
        _names[column] is { IsSequence: false, EndsInSequence: false, IsMolecule: false } name
        && (CellContent.IsPlainSequence(name.Text) || Nucleotides.IsNucleotide(name.Text));

    private IEnumerable<string> Cells(int column) => _rows
        .Select(row => row.ElementAtOrDefault(column)?.Trim('`') ?? "")
        .Where(cell => cell.Length > 0 && !CellContent.IsMissingValue(cell));

    private bool Mostly(int column, Func<string, bool> fits) => Cells(column).Sum(cell => fits(cell) ? 1 : -1) > 0;

    private int Find(string key) => Array.FindIndex(_names, name => name.Key == key);

    private int[] Where(Func<ColumnName, bool> fits) =>
        [.. Enumerable.Range(0, _names.Length).Where(column => fits(_names[column]))];
}
