using SeqAlign.Sequences.Annotation;

namespace SeqAlign.Analysis.Effects;

/// <summary>The features of a reference, by position. Those that code are the CDS, or the genes without any.</summary>
internal sealed class FeatureMap
{
    private const int BinBits = 10;

    private readonly IReadOnlyList<Feature> _features;
    private readonly Gene?[] _genes;
    private readonly ILookup<int, int> _byBin;

    public FeatureMap(IReadOnlyList<Feature> features)
    {
        _features = features;
        bool hasCds = features.Any(feature => feature.IsCds);
        _genes = [.. features.Select(one => (hasCds ? one.IsCds : one.IsGene) ? new Gene(one) : null)];
        _byBin = (from feature in features.Index()
                  from part in feature.Item.Location.Parts
                  from bin in BinsOf(part.Start, part.End)
                  select (Bin: bin, feature.Index)).ToLookup(entry => entry.Bin, entry => entry.Index);
    }

    public bool IsEmpty => _features.Count == 0;

    /// <summary>In the file's order, with some that are only near.</summary>
    public IEnumerable<Gene> GenesNear(Place place) => Near(place).Select(index => _genes[index]).OfType<Gene>();

    /// <summary>The first of equals; null where none holds all of the place.</summary>
    public Feature? ShortestHolding(Place place) => Near(place)
        .Select(index => _features[index])
        .Where(feature => Array.TrueForAll(place.Pieces(), piece => Holds(feature, piece.First, piece.Last)))
        .MinBy(feature => feature.Location.Length);

    private static bool Holds(Feature feature, int first, int last) =>
        feature.Location.Parts.Any(part => part.Start <= first && last <= part.End);

    private static IEnumerable<int> BinsOf(int first, int last) =>
        Enumerable.Range(first >> BinBits, (last >> BinBits) - (first >> BinBits) + 1);

    private IEnumerable<int> Near(Place place) => place.Pieces()
        .SelectMany(piece => BinsOf(piece.First, piece.Last))
        .SelectMany(bin => _byBin[bin])
        .Distinct()
        .Order();
}
