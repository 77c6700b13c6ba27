using System.Management.Automation;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Views;

/// <summary>
/// The columns of a result that fit a terminal. Rows stream, so the layout depends on the kind of result and the names
/// of its properties, and never on the length of a row's values.
/// </summary>
internal sealed class TableLayout
{
    private const string Asked = "*";
    private const string Protein = nameof(Protein);
    private const string Translated = nameof(Translated);

    // Ids and other text get this much before the lesser columns get any.
    private const int FairIdWidth = 20;
    private const int FairTextWidth = 14;

    // From this width on, each primer's mismatches have a column.
    private const int WideLine = 115;

    /// <summary>
    /// Each type's columns, the most wanted first. The star stands for those that the user asked for, the bar comes
    /// before the lesser ones, and those joined by a plus show together or not at all.
    /// </summary>
    private static readonly Dictionary<string, string> Wanted = new()
    {
        [nameof(Alignment)] = "QueryId TargetId Score * Identity Length QueryLength Strand TargetStart+TargetEnd "
            + "| QueryStart+QueryEnd",
        [Protein] = "QueryId TargetId Score * Identity Length QueryLength | TargetStart+TargetEnd QueryStart+QueryEnd",
        [Translated] =
            "QueryId TargetId Score * Identity TargetStart+TargetEnd | Length QueryLength QueryStart+QueryEnd",
        [nameof(AlignmentMode.Global)] = "QueryId TargetId Score * Identity Length Strand | Gaps Similarity",
        [nameof(AlignmentMode.Fitting)] = "QueryId TargetId Score * Identity Strand TargetStart+TargetEnd | Length",
        [nameof(AlignmentScore)] = "QueryId TargetId Score * Strand | Mode",
        [nameof(RepeatedMatch)] = "QueryId TargetId Score * Identity Strand TargetStart+TargetEnd Copies | MatchNumber",
        [nameof(EditDistance)] = "QueryId TargetId Distance * Similarity |",
        [nameof(EditDistanceAlignment)] = "QueryId TargetId Distance * TargetStart+TargetEnd Cigar | Similarity",
        [nameof(SequenceMatch)] = "QueryId TargetId Distance * Strand TargetStart+TargetEnd | AlignedTarget",
        [nameof(Amplicon)] = "PrimerId TargetId *Mismatches * Length TargetStart+TargetEnd Strand | Sequence",
        [nameof(AmpliconOutcome)] = "PrimerId TargetId Length Failure * |",
        [nameof(Variant)] = "QueryId TargetId Position Type Change * |",
        [nameof(AnnotatedVariant)] = "QueryId Change Feature Effect ProteinChange * | Quality TargetId",
        [nameof(Comparison)] = "QueryId Verdict TargetCoverage Changes * Uncertain Unaligned "
            + "| TargetId ProteinChanges Strand TargetStart+TargetEnd",
        [nameof(SplicedAlignment)] = "QueryId TargetId Score * Identity Strand ExonCount "
            + "| Frameshifts+Stops TargetStart+TargetEnd Exons",
        [nameof(AlignedPosition)] = "QueryId TargetId QueryPosition TargetPosition QueryLetter TargetLetter * |",
        [nameof(SumOfPairsPair)] = "QueryId TargetId Score Identity Length * |",
        [nameof(SequenceFeature)] = "Id Type * Strand Start+End Length | Product SequenceId",
        [nameof(MergedRead)] = "Id Length Reads Conflicts * Sequence |",
        [nameof(SequenceCluster)] = "Id Size Length Members * |",
        [nameof(ClusterMember)] = "Id RepresentativeId Similarity * |",
        [nameof(SequenceRecord)] = "Id Length Sequence * Description |",
    };

    /// <summary>Columns that come along with one that was asked for, and give way to the result's own.</summary>
    private static readonly string[] Companions =
        ["BitScore", "Probability", "TargetCoverage", "QueryDescription", "PValue", "Method"];

    /// <summary>The order from left to right. Other columns follow these, and descriptions come last.</summary>
    private static readonly string[] Order =
    [
        "Id", "RepresentativeId", "Size",
        "SequenceId", "PrimerId", "QueryId", "TargetId", "Verdict", "MatchNumber", "Distance", "Score",
        "BitScore", "EValue", "PValue", "Probability", "Identity", "Similarity", "QueryCoverage", "TargetCoverage",
        "Length", "QueryLength", "Copies", "Reads", "Conflicts", "Strand", "Frame", "QueryStart", "QueryEnd",
        "TargetStart", "TargetEnd", "Start", "End", "Gaps", "Position", "Type", "Change", TableColumn.BothMismatches,
        "ForwardMismatches", "ReverseMismatches", "Cigar", "Sequence", "AlignedTarget", "QueryPosition",
        "TargetPosition", "QueryLetter", "TargetLetter", "Mode", "Method", "Feature", "Effect", "ProteinChange",
        "Quality", "Uncertain", "Unaligned", "Changes", "ProteinChanges", "ExonCount", "Frameshifts", "Stops", "Exons",
    ];

    private readonly List<TableColumn> _columns = [];
    private readonly List<int> _widths = [];
    private int _room;

    public TableLayout(PSObject result, int lineWidth)
    {
        Type type = TypeOf(result);
        string[] added = [.. PropertyBag.Names(result).Where(name => type.GetProperty(name) is null)];
        string[] asked = [.. added.Except(Companions)];
        string wanted = Wanted[type == typeof(Alignment) ? KindOf(result, added) : type.Name];
        if (added.Contains("QueryCoverage"))
        {
            wanted = wanted.Replace("Length QueryLength", "", StringComparison.Ordinal);
        }

        if (lineWidth >= WideLine)
        {
            const string Both = "ForwardMismatches+ReverseMismatches";
            wanted = wanted.Replace(TableColumn.BothMismatches, Both, StringComparison.Ordinal);
        }

        string[] halves = wanted.Split('|');
        _room = lineWidth + 1;
        Take(Groups(halves[0]).SelectMany(group => group is [Asked] ? asked.Chunk(1) : [group]));
        Grow(column => Math.Min(column.Most, column.IsId ? FairIdWidth : FairTextWidth));
        Take(Companions.Intersect(added).Chunk(1).Concat(Groups(halves[1])));
        Grow(column => column.Most);
        LeftOut = [.. asked.Where(name => !Has(name))];
    }

    public IEnumerable<(TableColumn Column, int Width)> Columns =>
        _columns.Zip(_widths).OrderBy(entry => PlaceOf(entry.First.Name));

    /// <summary>The columns that were asked for and have no room.</summary>
    public string[] LeftOut { get; }

    private static IEnumerable<string[]> Groups(string text) =>
        text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(group => group.Split('+'));

    private static int PlaceOf(string name) => Array.IndexOf(Order, name) is >= 0 and int place
        ? place
        : Order.Length + (name.EndsWith("Description", StringComparison.Ordinal) ? 1 : 0);

    /// <summary>A saved row that was judged for its significance has no type of ours, so its columns tell.</summary>
    private static Type TypeOf(PSObject result) => result.TypeNames
        .Select(name => name.Split('.')[^1])
        .Where(Wanted.ContainsKey)
        .Select(name => typeof(Alignment).Assembly.GetType($"{nameof(SeqAlign)}.{name}"))
        .FirstOrDefault(type => type is not null)
        ?? (PropertyBag.TryGet(result, nameof(Alignment.Identity), out _) ? typeof(Alignment) : typeof(AlignmentScore));

    /// <summary>Global and fitting alignments cover all of the query, and proteins and frames need no strand.</summary>
    private static string KindOf(PSObject alignment, string[] added)
    {
        if (added.Contains("Frame"))
        {
            return Translated;
        }

        if (PropertyBag.Text(alignment, nameof(Alignment.Mode)) is { } mode && Wanted.ContainsKey(mode))
        {
            return mode;
        }

        string scoring = PropertyBag.Text(alignment, nameof(Alignment.Scoring)) ?? "";
        bool isProtein = scoring.StartsWith("BLOSUM", StringComparison.Ordinal)
            || scoring.StartsWith("PAM", StringComparison.Ordinal);
        return isProtein ? Protein : nameof(Alignment);
    }

    private bool Has(string name) => _columns.Exists(column => column.Name == name);

    /// <summary>Takes groups of columns until one does not fit.</summary>
    private void Take(IEnumerable<string[]> groups)
    {
        foreach (string[] names in groups)
        {
            TableColumn[] columns = [.. names.Where(name => !Has(name)).Select(TableColumn.Of)];
            int needed = columns.Sum(column => column.Least + 1);
            if (needed > _room)
            {
                return;
            }

            _columns.AddRange(columns);
            _widths.AddRange(columns.Select(column => column.Least));
            _room -= needed;
        }
    }

    /// <summary>Shares the room that is left evenly.</summary>
    private void Grow(Func<TableColumn, int> limit)
    {
        for (int before = -1; before != _room;)
        {
            before = _room;
            for (int index = 0; index < _columns.Count && _room > 0; index++)
            {
                int more = _widths[index] < limit(_columns[index]) ? 1 : 0;
                _widths[index] += more;
                _room -= more;
            }
        }
    }
}
