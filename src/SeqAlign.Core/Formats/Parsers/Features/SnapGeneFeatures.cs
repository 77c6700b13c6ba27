using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using SeqAlign.Sequences.Annotation;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Features;

/// <summary>The XML in which SnapGene keeps features. Their segments are listed along the forward strand.</summary>
internal static partial class SnapGeneFeatures
{
    private const string ReverseDirection = "2";

    public static FeatureTable Defer(byte[] xml, string fileName, FeatureHost host) =>
        new(host.Length, () => Parse(xml, fileName, host));

    public static FeatureList Damaged(string fileName) =>
        new([], [new FeatureFault("", $"{fileName} is cut short or damaged: its features cannot be read.")]);

    private static FeatureList Parse(byte[] xml, string fileName, FeatureHost host)
    {
        XElement root;
        try
        {
            // Unless told otherwise, this reader refuses a DTD, and so all entities.
            using var reader = XmlReader.Create(new MemoryStream(xml), new() { CheckCharacters = false });
            root = XElement.Load(reader);
        }
        catch (XmlException)
        {
            return Damaged(fileName);
        }

        var features = new FeatureListBuilder(host);
        foreach ((int index, XElement feature) in root.Elements("Feature").Index())
        {
            string type = Text(feature, "type") ?? "misc_feature";
            features.Add(
                $"{fileName}, feature {index + 1}",
                type,
                () => CodingQualifiers.ToFeature(type, LocationOf(feature, host), QualifiersOf(feature)));
        }

        return features.ToList();
    }

    private static FeatureLocation LocationOf(XElement feature, FeatureHost host)
    {
        List<XElement> segments = [.. feature.Elements("Segment").Where(segment => Text(segment, "type") != "gap")];
        List<XElement> translated = segments.FindAll(segment => Text(segment, "translated") == "1");
        bool skipsUntranslated = Text(feature, "type") == "CDS" && translated.Count > 0;
        List<FeaturePart> parts = [];
        foreach (FeaturePart part in (skipsUntranslated ? translated : segments).SelectMany(one => PartsOf(one, host)))
        {
            // Segments that touch differ only in name or colour.
            if (parts is [.., var last] && last.End + 1 == part.Start)
            {
                parts[^1] = last with { End = part.End };
            }
            else
            {
                parts.Add(part);
            }
        }

        bool isReverse = Text(feature, "directionality") == ReverseDirection;
        return parts.Count > 0
            ? new FeatureLocation(isReverse ? LocationParser.Complement(parts) : parts)
            : throw new FormatException("has no segment");
    }

    private static List<FeaturePart> PartsOf(XElement segment, FeatureHost host)
    {
        string range = Text(segment, "range") ?? "";
        int PositionOf(string digits) => int.TryParse(digits, CultureInfo.InvariantCulture, out int at) && at > 0
            ? at
            : throw new FormatException($"has the range {Excerpt.Of(range)}, which cannot be read");
        string[] ends = range.Split('-', 2);
        return LocationParser.PartsOf(new FeaturePart(PositionOf(ends[0]), PositionOf(ends[^1])), host);
    }

    private static List<Qualifier> QualifiersOf(XElement feature) =>
    [
        .. Text(feature, "name") is { } label ? new[] { new Qualifier("label", label) } : [],
        .. from qualifier in feature.Elements("Q")
           from value in qualifier.Elements("V")
           let text = Text(value, "text") ?? Text(value, "int") ?? Text(value, "predef") ?? ""
           select new Qualifier(Text(qualifier, "name") ?? "", WithoutMarkup(text)),
    ];

    private static string WithoutMarkup(string text) => text.StartsWith("<html>", StringComparison.Ordinal)
        ? WebUtility.HtmlDecode(Tag().Replace(text.Replace("<br>", " ", StringComparison.Ordinal), "")).Trim()
        : text;

    private static string? Text(XElement element, string attribute) =>
        element.Attribute(attribute)?.Value is { Length: > 0 } text ? text : null;

    [GeneratedRegex("<[^<>]*>")]
    private static partial Regex Tag();
}
