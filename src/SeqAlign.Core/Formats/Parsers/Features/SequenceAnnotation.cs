using SeqAlign.Sequences.Annotation;

namespace SeqAlign.Formats.Parsers.Features;

/// <summary>What a file says of one sequence, whose letters may be elsewhere.</summary>
/// <param name="Id">The sequence's id in that file.</param>
/// <param name="Place">Checks the features against a sequence.</param>
internal sealed record SequenceAnnotation(string Id, Func<FeatureHost, FeatureList> Place)
{
    public bool IsCircular { get; init; }

    /// <summary>Null where the file does not tell.</summary>
    public int? Length { get; init; }

    /// <summary>The sequence with its features, where the file has its letters.</summary>
    public SequenceRecord? Record { get; init; }

    public static SequenceAnnotation Of(SequenceRecord record, string fileName)
    {
        FeatureTable? table = record.FeatureTable;
        return new(record.Id, host => Move(table?.Stated ?? [], table?.Faults ?? [], fileName, host))
        {
            IsCircular = record.IsCircular,
            Length = record.Length,
            Record = record,
        };
    }

    /// <summary>Puts features at the same positions of another sequence.</summary>
    public static FeatureList Move(
        IEnumerable<Feature> features, IEnumerable<FeatureFault> faults, string source, FeatureHost host)
    {
        var moved = new FeatureListBuilder(host);
        foreach (FeatureFault fault in faults)
        {
            moved.Add(fault);
        }

        foreach (Feature feature in features)
        {
            moved.Add(source, feature.Type, () => feature);
        }

        return moved.ToList();
    }

    /// <summary>A copy of a record that has these features, and is a circle if either says so.</summary>
    public SequenceRecord Annotate(SequenceRecord record)
    {
        SequenceRecord shaped = IsCircular ? record.WithTopology(isCircular: true) : record;
        var host = FeatureHost.Of(shaped);
        return shaped.WithFeatures(new FeatureTable(host.Length, () => Place(host)));
    }
}
