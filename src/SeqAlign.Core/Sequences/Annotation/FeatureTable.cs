namespace SeqAlign.Sequences.Annotation;

/// <summary>
/// The features of one sequence. They are parsed, cut or turned when they are first asked for, on any thread, so a
/// record that is read for its letters pays only for keeping their text.
/// </summary>
internal sealed class FeatureTable
{
    private readonly Lazy<FeatureList> _list;
    private readonly int _sequenceLength;

    public FeatureTable(int sequenceLength, Func<FeatureList> read)
    {
        _sequenceLength = sequenceLength;
        _list = new Lazy<FeatureList>(read);
    }

    /// <summary>Those that could be read, in the file's order and with any parts on other sequences.</summary>
    public IReadOnlyList<Feature> Stated => _list.Value.Features;

    /// <summary>Those that could not.</summary>
    public IReadOnlyList<FeatureFault> Faults => _list.Value.Faults;

    /// <summary>What lies on this sequence, without the features that only describe it as a whole.</summary>
    /// <exception cref="SeqAlignException">A gene is missing, whose letters would pass for non-coding.</exception>
    public IReadOnlyList<Feature> Local => field ??= Faults.FirstOrDefault(fault => fault.IsCoding) is { } lost
        ? throw lost.ToException()
        : [.. Stated.Where(feature => !feature.IsSource).SelectMany(OwnPieces)];

    public FeatureTable Slice(Arc arc) =>
        new(arc.Length, () => new([.. Stated.SelectMany(feature => feature.Within(arc))], Faults));

    public FeatureTable Turn() =>
        new(_sequenceLength, () => new([.. Stated.Select(feature => feature.Turn(_sequenceLength))], Faults));

    private IEnumerable<Feature> OwnPieces(Feature feature) => feature.Location.HasRemoteParts
        ? feature.Within(new Arc(1, _sequenceLength, _sequenceLength))
        : [feature];
}

/// <summary>What a parser made of one sequence's features.</summary>
internal sealed record FeatureList(IReadOnlyList<Feature> Features, IReadOnlyList<FeatureFault> Faults)
{
    public FeatureList Concat(FeatureList other) => new([.. Features, .. other.Features], [.. Faults, .. other.Faults]);
}

/// <summary>A feature that could not be read or placed. The message names the file and the place.</summary>
internal sealed record FeatureFault(string Type, string Message, string ErrorId = "InvalidFeature")
{
    public bool IsCoding => Type.ToUpperInvariant() is "CDS" or "GENE" or "";

    public SeqAlignException ToException() => new(ErrorId, Message);
}
