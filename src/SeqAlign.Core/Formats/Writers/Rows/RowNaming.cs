using System.Buffers;
using SeqAlign.Formats.Parsers.Blocks;
using SeqAlign.Text;

namespace SeqAlign.Formats.Writers.Rows;

/// <summary>
/// Turns ids into names that can start a line: single words that are no markup, and distinct, since readers join rows
/// of one name. An id that needs no change keeps its name, whatever the others become.
/// </summary>
internal sealed class RowNaming
{
    private const int MostChangesShown = 3;

    // PHYLIP has no quotes and MrBayes reads none, so no name for a tree may hold a sign that would need them.
    private static readonly SearchValues<char> TreeSigns = SearchValues.Create("()[]{}/\\,;:=*'\"`+-<>");

    private readonly bool _isForTrees;
    private readonly List<string> _firstChanges = [];
    private long _changeCount;

    private RowNaming(bool isForTrees) => _isForTrees = isForTrees;

    /// <summary>Tells of the ids that were changed so far, if any.</summary>
    public IEnumerable<Message> Warnings
    {
        get
        {
            long more = _changeCount - _firstChanges.Count;
            string rest = more > 0 ? $", and {more:N0} more" : "";
            string formats = _isForTrees ? "Newick, PHYLIP and NEXUS" : "the format";
            return _changeCount == 0
                ? []
                : [$"Renamed rows to suit {formats}: {string.Join(", ", _firstChanges)}{rest}."];
        }
    }

    public static RowNaming ForAlignments() => new(isForTrees: false);

    /// <summary>One rule for Newick, PHYLIP and NEXUS, so that a tree and its alignment have the same names.</summary>
    public static RowNaming ForTrees() => new(isForTrees: true);

    public string[] Of(IReadOnlyList<SequenceRecord> rows)
    {
        // NEXUS takes names that differ only in case for one.
        StringComparer comparer = _isForTrees ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
        string[] stems = [.. rows.Select(row => Fitted(row.Id))];
        string[] names = new string[rows.Count];
        HashSet<string> taken = new(comparer);
        foreach (int row in Enumerable.Range(0, rows.Count).OrderBy(row => stems[row] != rows[row].Id))
        {
            names[row] = taken.Add(stems[row]) ? stems[row] : "";
        }

        Dictionary<string, int> lastSuffix = new(comparer);
        for (int row = 0; row < rows.Count; row++)
        {
            while (names[row].Length == 0)
            {
                int suffix = lastSuffix[stems[row]] = lastSuffix.GetValueOrDefault(stems[row], 1) + 1;
                string name = $"{stems[row]}_{suffix}";
                names[row] = taken.Add(name) ? name : "";
            }

            Note(rows[row].Id, names[row]);
        }

        return names;
    }

    private static bool IsMarkup(string name) => name is ['#' or ';' or '*' or ':' or '.', ..] or ['/', '/', ..]
        || ClustalParser.Programs.Contains(name, StringComparer.OrdinalIgnoreCase);

    private string Fitted(string id)
    {
        string name = FieldText.Word(id);
        name = _isForTrees ? string.Concat(name.Select(sign => TreeSigns.Contains(sign) ? '_' : sign)) : name;
        return IsMarkup(name) ? "_" + name : name;
    }

    private void Note(string id, string name)
    {
        if (id != name && ++_changeCount <= MostChangesShown)
        {
            _firstChanges.Add($"{Excerpt.Of(id)} is now {Excerpt.Of(name)}");
        }
    }
}
