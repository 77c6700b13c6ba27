using System.Runtime.InteropServices;
using System.Security.Cryptography;
using SeqAlign.Comparing;
using SeqAlign.Sequences.Annotation;
using static SeqAlign.Formats.Report.ReportJson;

namespace SeqAlign.Formats.Report;

/// <summary>The reference of comparisons as the page reads it: its size and features, without its letters.</summary>
internal static class ReferenceData
{
    public static Raw Of(Reference reference) => Members(
        ("id", reference.Sequence.Id),
        ("description", reference.Sequence.Record.Description),
        ("length", reference.Sequence.Length),
        ("isCircular", reference.IsCircular),
        ("isNucleotide", reference.Sequence.IsNucleotide),
        ("features", List(Drawn(reference.Sequence.Record.Features).Select(FeatureOf))));

    /// <summary>The same for references that agree in their letters and in <paramref name="json"/>.</summary>
    public static string Digest(Reference reference, Raw json) =>
        Digest(json.Text) + Digest(reference.Sequence.Letters);

    private static string Digest(string text) =>
        Convert.ToBase64String(SHA256.HashData(MemoryMarshal.AsBytes(text.AsSpan())));

    /// <summary>A gene that only repeats the name and the ends of its CDS would double every arrow.</summary>
    private static IEnumerable<Feature> Drawn(IReadOnlyList<Feature> features)
    {
        static (string, (int, int)) Outline(Feature feature) =>
            (feature.Id, feature.Location.Extent(int.MaxValue, isCircular: true));
        HashSet<(string, (int, int))> coding = [.. features.Where(feature => feature.IsCds).Select(Outline)];
        return features.Where(feature => !feature.IsGene || !coding.Contains(Outline(feature)));
    }

    private static Raw FeatureOf(Feature feature) => List<object>(
    [
        feature.Id,
        feature.Type,
        List(feature.Location.Parts
            .Where(part => part.RemoteId is null)
            .Select(part => List([part.Start, part.End, part.IsReverse ? -1 : 1]))),
    ]);
}
