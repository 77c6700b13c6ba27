using System.Text;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Features;

/// <summary>GFF3 and GTF: lines of features, and in GFF3 perhaps their sequences as FASTA below them.</summary>
internal sealed class GffParser(LineReader lines) : IOligoParser
{
    private readonly FastaParser _fasta = new(lines);
    private readonly HashSet<string> _idsWithLetters = [];
    private OrderedDictionary<string, SequenceAnnotation>? _annotations;
    private bool _isAtLetters;

    public bool ReadsOligos { get => _fasta.ReadsOligos; set => _fasta.ReadsOligos = value; }

    /// <summary>By the id of their sequence.</summary>
    public OrderedDictionary<string, SequenceAnnotation> Annotations => _annotations ??= ReadFeatureLines();

    public static bool StartsFile(ReadOnlySpan<byte> line) => line.StartsWith("##gff-version"u8);

    /// <summary>Reads past the features, and tells whether sequences follow them.</summary>
    public bool SkipToLetters()
    {
        _annotations ??= ReadFeatureLines();
        return _isAtLetters;
    }

    public SequenceRecord? Next()
    {
        if (!SkipToLetters())
        {
            throw new SeqAlignException(
                "UnsupportedFormat",
                $"{lines.Name} is a GFF file without sequences. Read the FASTA file that its features refer to.");
        }

        if (_fasta.Next() is not { } record)
        {
            WarnOfFeaturesWithoutLetters();
            return null;
        }

        _idsWithLetters.Add(record.Id);
        return Annotations.GetValueOrDefault(record.Id)?.Annotate(record) ?? record;
    }

    /// <summary>The line that describes a whole sequence, as NCBI writes it, ends where the sequence does.</summary>
    private static int? LengthStatedBy(long number, ReadOnlySpan<byte> line)
    {
        try
        {
            return GffLine.Parse(number, TextInput.Decode(line)).Part is { Start: 1 } whole ? whole.End : null;
        }
        catch (FormatException)
        {
            // The line is refused with the others, when features are asked for.
            return null;
        }
    }

    private static bool SaysCircular(ReadOnlySpan<byte> line)
    {
        ReadOnlySpan<byte> name = "_circular="u8;
        return line.IndexOf(name) is >= 0 and int at
            && line[(at + name.Length)..] is { Length: >= 4 } value
            && Ascii.EqualsIgnoreCase(value[.."true".Length], "true"u8);
    }

    private OrderedDictionary<string, SequenceAnnotation> ReadFeatureLines()
    {
        OrderedDictionary<string, Gathered> byId = [];
        while (!_isAtLetters && lines.NextContent())
        {
            if (lines.Line[0] == '>')
            {
                lines.Hold();
                _isAtLetters = true;
            }
            else if (!lines.Line.StartsWith("track "u8) && !lines.Line.StartsWith("browser "u8))
            {
                Gather(lines.Whole(), byId);
            }
        }

        return new(byId.Select(one => KeyValuePair.Create(one.Key, one.Value.ToAnnotation(one.Key, lines.Name))));
    }

    private void Gather(ReadOnlySpan<byte> line, OrderedDictionary<string, Gathered> byId)
    {
        int idEnd = line.IndexOfAny((byte)'\t', (byte)' ');
        string id = Uri.UnescapeDataString(TextInput.Decode(idEnd < 0 ? line : line[..idEnd]));
        if (!byId.TryGetValue(id, out Gathered? gathered))
        {
            byId[id] = gathered = new Gathered();
        }

        gathered.Lines.Add(lines.Number, line);
        bool isCircular = SaysCircular(line);
        gathered.IsCircular |= isCircular;
        if (isCircular || line.IndexOf("gbkey=Src"u8) >= 0)
        {
            gathered.Length = Math.Max(gathered.Length, LengthStatedBy(lines.Number, line) ?? 0);
        }
    }

    private void WarnOfFeaturesWithoutLetters()
    {
        if (Annotations.Keys.FirstOrDefault(id => !_idsWithLetters.Contains(id)) is { } missing)
        {
            lines.WarnAt(lines.Number, $"there are features on {Excerpt.Of(missing)}, but no sequence has that id.");
        }
    }

    private sealed class Gathered
    {
        public KeptLines Lines { get; } = new();

        public bool IsCircular { get; set; }

        public int Length { get; set; }

        public SequenceAnnotation ToAnnotation(string id, string fileName)
        {
            IEnumerable<KeptLine> kept = Lines.Take();
            bool isCircular = IsCircular;
            return new SequenceAnnotation(id, host => GffFeatures.Parse(kept, fileName, host, isCircular))
            {
                IsCircular = isCircular,
                Length = Length > 0 ? Length : null,
            };
        }
    }
}
