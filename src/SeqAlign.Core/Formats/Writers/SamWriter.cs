using System.Globalization;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using SeqAlign.Formats.Output;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Formats.Writers;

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
    private const int LongestName = 254;

    private readonly Spool _lines = new(output);
    private readonly SamReferences _references = new(references);
    private readonly Dictionary<UInt128, (double Score, int Line)> _bestOfRead = [];
    private readonly List<bool> _isPrimary = [];

    public override IEnumerable<string> Warnings => _references.Warnings;

    public override void Write(IResultRow result)
    {
        Alignment alignment = OfSequences(result);
        RequirePlace(alignment, "SAM");
        bool isMapped = alignment is { QueryStart: not null, TargetStart: not null };
        string name = ReadName(alignment.QueryId);
        SamRead read = SamRead.Of(alignment, isMapped, result[nameof(SequenceRecord.Quality)] as string);
        string reference = alignment.TargetLength > 0 ? _references.NameOf(alignment) : "*";
        if (isMapped)
        {
            CigarRun[] runs = SamColumns.RunsOf(alignment);
            int flag = alignment.Facts.IsReverse ? Reverse : 0;
            _lines.Text.WriteLine(
                $"{name}\t{flag}\t{reference}\t{alignment.TargetStart}\t{SamColumns.UnknownMappingQuality}"
                + $"\t{read.LeftClip}{string.Concat(runs)}{read.RightClip}"
                + $"\t*\t0\t0\t{read.Bases}\t{read.Qualities}\t{SamColumns.Tags(alignment, runs)}");
        }
        else
        {
            _lines.Text.WriteLine($"{name}\t{Unmapped}\t*\t0\t0\t*\t*\t0\t0\t{read.Bases}\t{read.Qualities}");
        }

        Rank(ReadKey(alignment), isMapped ? alignment.Score : double.NegativeInfinity);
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
        foreach ((int number, string line) in _lines.ReadLines(Cancellation).Index())
        {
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
