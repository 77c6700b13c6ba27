using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using SeqAlign.Formats.Parsers.Features;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>
/// GenBank and EMBL, with their protein forms GenPept and UniProt. The id is the accession with its version,
/// as in the databases' own FASTA, or else the entry's name.
/// </summary>
internal sealed partial class FlatFileParser(LineReader lines) : IRecordParser
{
    private readonly LetterBuffer _letters = new(lines);
    private readonly FlatFeatureLines _features = new(lines);

    public static bool StartsEntry(ReadOnlySpan<byte> line) =>
        line.StartsWith("LOCUS "u8) || line.StartsWith("ID   "u8);

    public SequenceRecord? Next()
    {
        if (!lines.NextContent())
        {
            return null;
        }

        if (!StartsEntry(lines.Line))
        {
            throw lines.Fault($"expected an entry's LOCUS or ID line, but found {Excerpt.Of(lines.Line)}.");
        }

        var entry = new Entry(lines.Decode(lines.Header()), lines.Indent);
        ReadAnnotation(entry);
        while (NextLineOf(entry))
        {
            _letters.AppendLine();
        }

        if (entry.StatedLength is { } stated && stated != _letters.Length)
        {
            throw lines.Fault(
                $"entry {Excerpt.Of(entry.Id)} has {_letters.Length} letters, but its first line says {stated}.");
        }

        string description = entry.Description.ToString().TrimEnd('.');
        string letters = _letters.Take();
        var host = new FeatureHost(entry.Id, letters.Length, entry.IsCircular);
        return new SequenceRecord(host.Id, letters, description)
        {
            IsCircular = host.IsCircular,
            FeatureTable = _features.Take(host),
        };
    }

    /// <summary>Null where there is none, or only one that stands for a missing value.</summary>
    private static string? FirstWord(string text)
    {
        string? word = text.Split([' ', '\t', ';'], 2, StringSplitOptions.RemoveEmptyEntries).FirstOrDefault();
        return word is null || Placeholder().IsMatch(word) ? null : word;
    }

    [GeneratedRegex(@"\s([0-9]{1,10}) (?:bp|aa|BP|AA)\b")]
    private static partial Regex LengthField();

    // What Biopython, SnapGene, ApE, Geneious and submission tools write where a record has no accession.
    [GeneratedRegex(@"^(<.*|urn\.local.*|(\.|\?|-|unknown|none|null|n/a|X{3,})(\.[0-9]+)?)$", RegexOptions.IgnoreCase)]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"; SV ([0-9]+);")]
    private static partial Regex VersionField();

    private void ReadAnnotation(Entry entry)
    {
        string keyword = "";
        while (NextLineOf(entry, takesIndentedComments: keyword == "FEATURES"))
        {
            if (lines.Indent > entry.Indent)
            {
                ContinueField(entry, keyword);
                continue;
            }

            if (_features.TryAddTagged())
            {
                continue;
            }

            string[] field = lines.Decode(lines.Header()).Split((char[]?)null, 2, StringSplitOptions.TrimEntries);
            if (field[0] is "ORIGIN" or "SQ")
            {
                return;
            }

            keyword = field[0];
            ReadField(entry, keyword, field.Length > 1 ? field[1] : "");
        }

        throw lines.Fault(
            $"entry {Excerpt.Of(entry.Id)} has no sequence. "
            + "Download it with its sequence, as \"GenBank (full)\" or FASTA.");
    }

    private void ContinueField(Entry entry, string keyword)
    {
        if (keyword == "FEATURES")
        {
            _features.AddIndented();
        }
        else if (keyword == "DEFINITION")
        {
            Describe(entry, lines.Decode(lines.Header()));
        }
    }

    private void ReadField(Entry entry, string keyword, string value)
    {
        switch (keyword)
        {
            case "DEFINITION" or "DE":
                Describe(entry, value);
                break;
            case "ACCESSION" or "AC":
                entry.Accession ??= FirstWord(value);
                break;
            case "VERSION" or "SV":
                entry.VersionedAccession ??= FirstWord(value);
                break;
        }
    }

    private void Describe(Entry entry, string text)
    {
        string separator = entry.Description.Length > 0 ? " " : "";
        entry.Description.Append(separator).Append(text.AsSpan().Trim());
        if (entry.Description.Length > lines.Limits.HeaderLength)
        {
            throw lines.TooLarge("HeaderTooLarge", "a description", lines.Limits.HeaderLength, "bytes");
        }
    }

    /// <summary>False at the entry's closing line. A wrapped qualifier may look like a comment.</summary>
    private bool NextLineOf(Entry entry, bool takesIndentedComments = false)
    {
        bool hasLine;
        do
        {
            hasLine = lines.Next();
        }
        while (hasLine && lines.IsComment && !(takesIndentedComments && lines.Indent > entry.Indent));

        if (!hasLine || (lines.Indent <= entry.Indent && StartsEntry(lines.Line)))
        {
            throw lines.Fault($"entry {Excerpt.Of(entry.Id)} is cut off: it has no closing '//'.");
        }

        // A wrapped web address in a comment may start with the same two characters.
        return !lines.Line.StartsWith("//"u8) || lines.Line[2..].ContainsAnyExcept(ByteScan.Blanks);
    }

    private sealed class Entry(string firstLine, int indent)
    {
        /// <summary>Keywords start in this column; lines that start further right go on from the one above.</summary>
        public int Indent => indent;

        public string? Accession { get; set; }

        public string? VersionedAccession { get; set; }

        public StringBuilder Description { get; } = new();

        public long? StatedLength => LengthField().Match(firstLine) is { Success: true } found
            ? long.Parse(found.Groups[1].ValueSpan, CultureInfo.InvariantCulture)
            : null;

        public bool IsCircular =>
            firstLine.Split([' ', '\t', ';']).Contains("circular", StringComparer.OrdinalIgnoreCase);

        public string Id => VersionedAccession ?? ((Accession ?? Name) + VersionSuffix);

        private string Name => FirstWord(firstLine["LOCUS".Length..]) ?? "";

        private string VersionSuffix =>
            VersionField().Match(firstLine) is { Success: true } found ? "." + found.Groups[1].Value : "";
    }
}
