using System.Globalization;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using SeqAlign.Formats.Output;
using SeqAlign.Results;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Formats.Writers.Mappings;

/// <summary>
/// SAM 1.6. The header lists every reference, and a read's best line is its one primary line wherever that came
/// in the input, so the lines wait in a spool and get their flags at the end.
/// </summary>
internal sealed class SamWriter(OutputFile output, TargetCatalog? references, CancellationToken cancellation)
    : AlignmentWriter(output, cancellation)
{
    private const int Unmapped = 0x4;
    private const int Reverse = 0x10;
    private const int Secondary = 0x100;
    private const int Supplementary = 0x800;
    private const int LongestName = 254;

    // In the spool, it marks a line that is primary or secondary along with the one before.
    private const char SameRead = '\t';

    private readonly Spool _lines = new(output);
    private readonly SamReferences _references = new(references);
    private readonly Dictionary<UInt128, (double Score, int Line)> _bestOfRead = [];
    private readonly List<bool> _isPrimary = [];

    public override IEnumerable<Message> Warnings => _references.Warnings;

    public override void Write(IResultRow result)
    {
        Alignment alignment = OfSequences(result);
        alignment.RequirePlace("SAM");
        RequireUntranslated(alignment, "SAM");
        bool isMapped = alignment is { QueryStart: not null, TargetStart: not null };
        string name = ReadName(alignment.QueryId);
        string? quality = result[nameof(SequenceRecord.Quality)] as string;
        SamRead read = SamRead.Of(alignment, isMapped, quality);
        string reference = alignment.TargetLength > 0 ? _references.NameOf(alignment) : "*";
        Alignment[] parts = isMapped ? [.. alignment.SplitAtOrigin().OrderByDescending(part => part.Length)] : [];
        if (parts.Length == 0)
        {
            _lines.Text.WriteLine($"{name}\t{Unmapped}\t*\t0\t0\t*\t*\t0\t0\t{read.Bases}\t{read.Qualities}");
        }

        SamRead ReadOf(Alignment part) => part == alignment ? read : SamRead.Of(part, isMapped, quality);
        SamPart[] placed = Array.ConvertAll(parts, part => new SamPart(part, ReadOf(part), reference));
        foreach (SamPart part in placed)
        {
            // The longest part stands for the read, and the others supplement it.
            bool isFirst = part == placed[0];
            int flag = (alignment.Facts.IsReverse ? Reverse : 0) | (isFirst ? 0 : Supplementary);
            string others = string.Concat(placed.Where(other => other != part).Select(other => other.Summary));
            string tag = others.Length > 0 ? $"\tSA:Z:{others}" : "";
            _lines.Text.WriteLine($"{(isFirst ? "" : SameRead)}{name}\t{flag}\t{part.Fields}{tag}");
        }

        Rank(ReadKey(alignment), parts.Length > 0 ? alignment.Score : double.NegativeInfinity);
    }

    public override void Complete()
    {
        Text.WriteLine("@HD\tVN:1.6\tSO:unsorted");
        foreach (string line in _references.HeaderLines())
        {
            Text.WriteLine(line);
        }

        string version = typeof(SamWriter).Assembly.GetName().Version!.ToString(fieldCount: 3);
        Text.WriteLine($"@PG\tID:SeqAlign\tPN:SeqAlign\tVN:{version}");
        int number = -1;
        foreach (string spooled in _lines.ReadLines(Cancellation))
        {
            string line = spooled.TrimStart(SameRead);
            number += line.Length == spooled.Length ? 1 : 0;
            if (_isPrimary[number])
            {
                Text.WriteLine(line);
            }
            else
            {
                WriteSecondary(line.Split('\t', 3));
            }
        }
    }

    public override void Dispose()
    {
        _lines.Dispose();
        base.Dispose();
    }

    private static string ReadName(string id) => id.Length <= LongestName
        ? FieldText.AsciiWord(id).Replace('@', '_')
        : throw new SeqAlignException(
            "NotExportable",
            $"The id {Excerpt.Of(id)} has {id.Length} characters; SAM allows a read's name {LongestName}.");

    /// <summary>
    /// A digest, so that millions of reads take little memory. It covers the letters, because mates share a name.
    /// </summary>
    private static UInt128 ReadKey(Alignment alignment)
    {
        string read = $"{alignment.QueryId}\n{alignment.QueryLength}\n{alignment.Facts.Origin?.Query.Sequence}";
        return MemoryMarshal.Read<UInt128>(SHA256.HashData(Encoding.UTF8.GetBytes(read)));
    }

    private void Rank(UInt128 read, double score)
    {
        ref (double Score, int Line) best =
            ref CollectionsMarshal.GetValueRefOrAddDefault(_bestOfRead, read, out bool isKnown);
        bool isBest = !isKnown || score > best.Score;
        if (isBest)
        {
            if (isKnown)
            {
                _isPrimary[best.Line] = false;
            }

            best = (score, _isPrimary.Count);
        }

        _isPrimary.Add(isBest);
    }

    // A read is unmapped once, and only if it maps nowhere.
    private void WriteSecondary(string[] fields)
    {
        int flag = int.Parse(fields[1], CultureInfo.InvariantCulture);
        if (flag != Unmapped)
        {
            Text.WriteLine($"{fields[0]}\t{flag | Secondary}\t{fields[2]}");
        }
    }
}
