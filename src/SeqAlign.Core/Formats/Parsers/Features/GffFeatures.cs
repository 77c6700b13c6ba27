using System.Globalization;
using SeqAlign.Sequences.Annotation;

namespace SeqAlign.Formats.Parsers.Features;

/// <summary>Makes features of the GFF3 or GTF lines of one sequence.</summary>
internal static class GffFeatures
{
    /// <summary>
    /// Where the file itself calls the sequence a circle, a feature may lie wholly past its end. On any other circle it
    /// must start within it, or it would more likely belong to another sequence.
    /// </summary>
    public static FeatureList Parse(IEnumerable<KeptLine> kept, string fileName, FeatureHost host, bool isStatedCircle)
    {
        var features = new FeatureListBuilder(host);
        List<GffLine> lines = [];
        foreach ((long? number, string text) in kept)
        {
            try
            {
                lines.Add(GffLine.Parse(number!.Value, text));
            }
            catch (FormatException fault)
            {
                features.Add(new FeatureFault("", $"{fileName}, line {number}: {fault.Message}."));
            }
        }

        foreach ((GffLine first, GffLine[] places) in new GffGroups(lines).Features())
        {
            features.Add($"{fileName}, line {first.Number}", first.Type, () =>
            {
                Feature feature = ToFeature(first, InReadingOrder(places, host));
                bool mayWrap = isStatedCircle || places.Min(line => line.Part.Start) <= host.Length;
                return mayWrap && host.CircleLength is int length ? feature.WrappedRound(length) : feature;
            });
        }

        return features.ToList();
    }

    private static Feature ToFeature(GffLine first, GffLine[] places)
    {
        List<FeaturePart> parts = [];
        foreach (GffLine line in places)
        {
            FeaturePart part = line.Part;
            if (line.Type == "stop_codon" && parts is [.., var last] && Touch(last, part))
            {
                parts[^1] = last with { Start = Math.Min(last.Start, part.Start), End = Math.Max(last.End, part.End) };
            }
            else
            {
                parts.Add(part);
            }
        }

        // The phases of the later parts follow from the first.
        int phase = first.IsCds ? places[0].Phase : 0;
        parts[0] = phase > 0 ? parts[0].OpenAtStart() : parts[0];
        Feature feature = CodingQualifiers.ToFeature(first.Type, new FeatureLocation(parts), first.Attributes);
        return phase > 0 ? feature with { CodonStart = phase + 1 } : feature;
    }

    private static bool Touch(FeaturePart one, FeaturePart next) =>
        next.IsReverse ? next.End + 1 == one.Start : one.End + 1 == next.Start;

    /// <summary>Files list parts in any order, so their positions decide, except in a gene spliced in trans.</summary>
    private static GffLine[] InReadingOrder(GffLine[] lines, FeatureHost host)
    {
        bool isReverse = lines[0].Part.IsReverse;
        if (Array.TrueForAll(lines, line => RankOf(line) is not null))
        {
            return [.. lines.OrderBy(RankOf)];
        }

        if (Array.Exists(lines, line => line.Part.IsReverse != isReverse || IsSplicedInTrans(line)))
        {
            return lines;
        }

        GffLine[] sorted = [.. lines.OrderBy(line => line.Part.Start)];
        bool startsAtEnd = !isReverse && lines[0] != sorted[0];
        bool meetsOrigin = sorted is [{ Part.Start: 1 }, .., var last] && last.Part.End == host.Length;
        if (meetsOrigin && (host.IsCircular || startsAtEnd))
        {
            int GapBefore(int index) => sorted[index].Part.Start - sorted[index - 1].Part.End;
            int start = Enumerable.Range(1, sorted.Length - 1).MaxBy(GapBefore);
            sorted = [.. sorted[start..], .. sorted[..start]];
        }

        return isReverse ? [.. Enumerable.Reverse(sorted)] : sorted;
    }

    private static bool IsSplicedInTrans(GffLine line) =>
        line.Find("exception")?.Contains("trans-splicing", StringComparison.Ordinal) == true;

    /// <summary>NCBI numbers parts that are out of order, as <c>2</c> or <c>2/3</c>.</summary>
    private static int? RankOf(GffLine line) =>
        int.TryParse(line.Find("part")?.Split('/')[0], CultureInfo.InvariantCulture, out int rank) ? rank : null;
}
