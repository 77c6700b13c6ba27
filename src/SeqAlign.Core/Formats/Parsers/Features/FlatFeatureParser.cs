using System.Text;
using System.Text.RegularExpressions;
using SeqAlign.Sequences.Annotation;

namespace SeqAlign.Formats.Parsers.Features;

/// <summary>Parses the lines that <see cref="FlatFeatureLines"/> kept.</summary>
internal static partial class FlatFeatureParser
{
    public static FeatureTable Defer(IEnumerable<KeptLine> kept, string fileName, FeatureHost host) =>
        new(host.Length, () => Parse(kept, fileName, host));

    private static FeatureList Parse(IEnumerable<KeptLine> kept, string fileName, FeatureHost host)
    {
        var features = new FeatureListBuilder(host);
        foreach ((long number, List<string> lines) in ByFeature(kept))
        {
            Match first = KeyLine().Match(lines[0]);
            string key = first.Groups["key"].Value;
            List<string> below = lines[1..];
            string location = LocationOf(first.Groups["rest"].Value, below);
            features.Add($"{fileName}, line {number}", key, () => CodingQualifiers.ToFeature(
                key, LocationParser.Parse(location, host), QualifiersOf(below)));
        }

        return features.ToList();
    }

    private static IEnumerable<(long Number, List<string> Lines)> ByFeature(IEnumerable<KeptLine> kept)
    {
        (long Number, List<string> Lines) feature = (0, []);
        foreach ((long? number, string text) in kept)
        {
            if (number is not null && feature.Lines.Count > 0)
            {
                yield return feature;
            }

            feature = number is null ? feature : (number.Value, []);
            feature.Lines.Add(text);
        }

        yield return feature;
    }

    private static string LocationOf(string start, List<string> below) =>
        OldUniProtColumns().Match(start) is { Success: true } columns
            ? $"{columns.Groups["from"].Value}..{columns.Groups["to"].Value}"
            : start + string.Concat(below.TakeWhile(line => !line.StartsWith('/')));

    private static List<Qualifier> QualifiersOf(List<string> lines)
    {
        List<StringBuilder> texts = [];
        bool isQuoted = false;
        foreach (string line in lines.SkipWhile(line => !line.StartsWith('/')))
        {
            // A wrapped note may start with a slash, and a note that lacks its last quote must not swallow the rest.
            if (isQuoted ? NamedValue().IsMatch(line) : line.StartsWith('/'))
            {
                texts.Add(new StringBuilder(line[1..]));
                isQuoted = false;
            }
            else
            {
                texts[^1].Append(' ').Append(line);
            }

            isQuoted ^= line.AsSpan().Count('"') % 2 == 1;
        }

        return texts.ConvertAll(text => ToQualifier(text.ToString()));
    }

    private static Qualifier ToQualifier(string text)
    {
        string[] sides = text.Split('=', 2, StringSplitOptions.TrimEntries);
        string value = sides switch
        {
            [_, ['"', .. var quoted, '"']] => quoted.Replace("\"\"", "\"", StringComparison.Ordinal),
            [_, var bare] => bare.TrimStart('"'),
            _ => "",
        };
        return new Qualifier(sides[0], value.Trim());
    }

    // Some editors allow a key of several words.
    [GeneratedRegex(@"^(?<key>\S*( [A-Za-z]+(?=\s))*)\s*(?<rest>.*)")]
    private static partial Regex KeyLine();

    [GeneratedRegex(@"^(?<from>[<?]?[0-9]+|\?)\s+(?<to>[>?]?[0-9]+|\?)(\s|$)")]
    private static partial Regex OldUniProtColumns();

    [GeneratedRegex(@"^/\w+=")]
    private static partial Regex NamedValue();
}
