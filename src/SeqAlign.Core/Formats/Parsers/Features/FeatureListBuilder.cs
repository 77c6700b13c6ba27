using SeqAlign.Sequences.Annotation;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Features;

/// <summary>The sequence that features are put on.</summary>
internal readonly record struct FeatureHost(string Id, int Length, bool IsCircular)
{
    /// <summary>The length of a sequence that is not at hand.</summary>
    public const int UnknownLength = int.MaxValue;

    public int? CircleLength => IsCircular && Length != UnknownLength ? Length : null;

    public static FeatureHost Of(SequenceRecord record) => new(record.Id, record.Length, record.IsCircular);
}

/// <summary>Checks features against their sequence. A bad one becomes a fault, and the rest go on.</summary>
internal sealed class FeatureListBuilder(FeatureHost host)
{
    // Parts may repeat, and those on other sequences may claim any length.
    private const int MostLettersBeyondHost = 100_000_000;

    private readonly List<Feature> _features = [];
    private readonly List<FeatureFault> _faults = [];

    /// <summary>Adds what a function makes, which throws <see cref="FormatException"/> where it cannot.</summary>
    public void Add(string place, string type, Func<Feature> make)
    {
        try
        {
            Place(make(), place);
        }
        catch (FormatException fault)
        {
            _faults.Add(new FeatureFault(type, $"{place}: the feature {Excerpt.Of(type)} {fault.Message}."));
        }
    }

    public void Add(FeatureFault fault) => _faults.Add(fault);

    public FeatureList ToList() => new(_features, _faults);

    private void Place(Feature feature, string place)
    {
        FeatureLocation location = feature.Location.With(
            feature.Location.Parts.Select(part => part.RemoteId == host.Id ? part with { RemoteId = null } : part));
        if (location.Length > Math.Min((long)host.Length + MostLettersBeyondHost, int.MaxValue))
        {
            throw new FormatException($"has {location.Length} letters, far more than its sequence");
        }

        int last = location.Parts.Max(part => part.RemoteId is null ? part.End : 0);
        if (last <= host.Length)
        {
            _features.Add(feature with { Location = location });
        }
        else if (!feature.IsSource)
        {
            _faults.Add(new FeatureFault(
                feature.Type,
                $"{place}: the feature {Excerpt.Of(feature.Id)} reaches position {last}, beyond the end of "
                + $"{Excerpt.Of(host.Id)}, which has {host.Length} letters.",
                "AnnotationMismatch"));
        }
    }
}
