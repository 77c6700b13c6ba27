using System.Globalization;
using System.Text.RegularExpressions;
using SeqAlign.Sequences.Annotation;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Features;

/// <summary>One line of GFF3 or GTF, which is a feature or a part of one.</summary>
internal sealed partial class GffLine
{
    private const int ColumnCount = 9;

    private GffLine(long number, string type, FeaturePart part, int phase, List<Qualifier> attributes)
    {
        Number = number;
        Type = type;
        Phase = phase;
        Attributes = attributes;
        Part = part with
        {
            IsOpenLeft = Find("start_range") is not null,
            IsOpenRight = Find("end_range") is not null,
        };

        // GTF has no ID and Parent, but names the transcript and the gene on every line.
        string? transcript = Find("transcript_id");
        bool isTranscript = type is "transcript" or "mRNA";
        Id = Find("ID") ?? (isTranscript ? transcript : null);
        Parents = Find("Parent")?.Split(',', StringSplitOptions.TrimEntries)
            ?? (!isTranscript && !IsGene && (transcript ?? Find("gene_id")) is { } owner ? [owner] : []);
        if (Find("ID") is null && (transcript ?? Find("gene_id")) is { } name)
        {
            attributes.Add(new Qualifier("ID", IsGene ? Find("gene_id") ?? name : name));
        }
    }

    public long Number { get; }

    public string Type { get; }

    public FeaturePart Part { get; }

    /// <summary>The letters before the part's first whole codon.</summary>
    public int Phase { get; }

    public List<Qualifier> Attributes { get; }

    public string? Id { get; }

    public string[] Parents { get; }

    public bool IsCds => Type.Equals("CDS", StringComparison.OrdinalIgnoreCase);

    public bool IsGene => Type.EndsWith("gene", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether some line of a text has the columns of GFF.</summary>
    public static bool IsIn(string text) => FixedColumns().IsMatch(text.Replace('\r', '\n'));

    /// <exception cref="FormatException">The line is not GFF.</exception>
    public static GffLine Parse(long number, string text)
    {
        // Text that was copied from a page has spaces for its tabs.
        string[] columns = text.AsSpan().Count('\t') >= ColumnCount - 2
            ? text.Split('\t', ColumnCount, StringSplitOptions.TrimEntries)
            : text.Split((char[]?)null, ColumnCount, StringSplitOptions.RemoveEmptyEntries);
        if (columns is not [_, _, var type, var start, var end, _, var strand, var phase, .. var rest])
        {
            throw new FormatException($"expected the nine columns of GFF or GTF, but found {Excerpt.Of(text)}");
        }

        if (strand is not ("+" or "-" or "." or "?") || phase is not ("0" or "1" or "2" or "."))
        {
            throw new FormatException(
                $"expected a strand and a phase, but found {Excerpt.Of(strand)} and {Excerpt.Of(phase)}");
        }

        var part = new FeaturePart(PositionOf(start), PositionOf(end), strand == "-");
        return part.Length > 0
            ? new GffLine(number, type, part, phase == "." ? 0 : phase[0] - '0', AttributesOf(rest.FirstOrDefault("")))
            : throw new FormatException(
                $"the start {start} lies past the end {end}. Across an origin, add the circle's length to the end");
    }

    /// <summary>The first value of an attribute that is not empty.</summary>
    public string? Find(string name) => Attributes.Find(one => one.Name == name && one.Value.Length > 0).Value;

    private static int PositionOf(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int position) && position > 0
            ? position
            : throw new FormatException($"expected a position from 1 up, but found {Excerpt.Of(text)}");

    private static List<Qualifier> AttributesOf(string column)
    {
        // A spreadsheet quotes a cell that holds quotes or commas.
        column = column is ['"', .. var cell, '"'] ? cell.Replace("\"\"", "\"", StringComparison.Ordinal) : column;
        return [.. Attribute().Matches(column).Select(match => new Qualifier(
            match.Groups["name"].Value,
            match.Groups["escaped"].Success
                ? Uri.UnescapeDataString(match.Groups["escaped"].Value.Trim())
                : match.Groups["plain"].Value.Trim()))];
    }

    // GFF3 has name=value, and GTF has name "value".
    [GeneratedRegex("""(?<name>\w[^\s=;]*)(\s*=\s*("(?<plain>[^"]*)"(?=;|$)|(?<escaped>[^;]*))"""
        + """|\s+"(?<plain>[^"]*)"|(?<plain>[^;]*))""")]
    private static partial Regex Attribute();

    [GeneratedRegex(
        @"^[ \t]*[^#\s]\S*((\t[^\t\n]*){2}\t|( +\S+){2} +)[0-9]+[\t ]+[0-9]+[\t ]+\S+[\t ]+[-+.?][\t ]+[012.](\s|$)",
        RegexOptions.Multiline)]
    private static partial Regex FixedColumns();
}
