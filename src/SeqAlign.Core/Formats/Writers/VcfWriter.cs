using System.Buffers;
using SeqAlign.Analysis;
using SeqAlign.Formats.Output;
using SeqAlign.Results;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Formats.Writers;

/// <summary>
/// VCF 4.2, with a haploid sample for each query. Every line names every sample, so all wait for the end.
/// </summary>
internal sealed class VcfWriter(OutputFile output, WriterSettings settings, CancellationToken cancellation)
    : AlignmentWriter(output, cancellation)
{
    // These would end a name in a header line.
    private static readonly SearchValues<char> Reserved = SearchValues.Create("\\,\"'`()[]{}<>");

    private readonly OrderedDictionary<string, int> _samples = [];
    private readonly OrderedDictionary<string, VcfReference> _references = [];
    private string? _doubt, _unlisted;

    public override IEnumerable<string> Warnings => new[] { _doubt, _unlisted }.OfType<string>();

    public override void Write(IResultRow result)
    {
        if (result[nameof(Variant.Change)] is not null && !result.HasRows())
        {
            throw new SeqAlignException(
                "NotExportable",
                "A variant does not tell which samples cover its position. Write the alignments as VCF.");
        }

        Alignment alignment = OfSequences(result);
        alignment.RequirePlace("VCF", nameof(alignment.QueryLength));
        RequireUntranslated(alignment, "VCF");
        bool isNew = !_references.ContainsKey(alignment.TargetId);
        Add([ComparedRows.Of(alignment)]);
        if (settings.IncludeUnknown && isNew && alignment.Facts.Origin?.Target is { } whole)
        {
            string bases = Letters.Clean(whole.Sequence, whole.Id);
            _references[alignment.TargetId].Remember(bases.Length == alignment.TargetLength ? bases : "", first: 1);
        }
    }

    public override void Write(MultipleAlignment alignment)
    {
        SequenceRecord reference = ComparedRows.ReferenceOf(alignment, settings.Reference);
        IEnumerable<SequenceRecord> samples = alignment.Sequences.Where(row => row != reference);
        if (samples.CountBy(row => row.Id).FirstOrDefault(id => id.Value > 1).Key is { } repeated)
        {
            throw Refusal($"Several rows have the id {Excerpt.Of(repeated)}, and each sample needs a name of its own.");
        }

        Add(ComparedRows.Of(alignment, settings.Reference));
        if (settings.IncludeUnknown)
        {
            _references.GetValueOrDefault(reference.Id)?.Remember(reference.Sequence, first: 1);
        }
    }

    public override void Complete()
    {
        Text.WriteLine("##fileformat=VCFv4.2");
        Text.WriteLine("##source=SeqAlign");
        foreach (VcfReference reference in _references.Values)
        {
            Text.WriteLine($"##contig=<ID={reference.Name},length={reference.Length}>");
        }

        Text.WriteLine("##FORMAT=<ID=GT,Number=1,Type=String,Description=\"Genotype\">");
        string[] names = RowsWriter.RowNames([.. _samples.Keys.Select(id => new SequenceRecord(id, ""))]);
        string samples = names.Length > 0 ? $"\tFORMAT\t{string.Join('\t', names)}" : "";
        Text.WriteLine($"#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO{samples}");
        foreach (string line in _references.Values.SelectMany(reference => reference.Lines(_samples.Count)))
        {
            Cancellation.ThrowIfCancellationRequested();
            Text.WriteLine(line);
        }
    }

    private static SeqAlignException Refusal(string message) => new("NotExportable", message);

    /// <summary>The rows in parts that do not cross the origin, and that go at most once round.</summary>
    private static IEnumerable<(string Query, string Target, int First)> Parts(ComparedRows rows)
    {
        int start = 0, first = rows.TargetPositions.First;
        for (int column = 0, letters = 0; column <= rows.Target.Length; column++)
        {
            bool isLetter = column < rows.Target.Length && rows.Target[column] != ComparedRows.Gap;
            bool isEnd = column == rows.Target.Length || (isLetter && letters == rows.TargetLength);
            if (column > start && (isEnd || (isLetter && rows.TargetPositions.StartOf(letters) == 1)))
            {
                yield return (rows.Query[start..column], rows.Target[start..column], first);
                (start, first) = (column, 1);
            }

            if (isEnd)
            {
                break;
            }

            letters += isLetter ? 1 : 0;
        }
    }

    /// <summary>Checks them all first, so that nothing of a refused alignment is kept.</summary>
    private void Add(IEnumerable<ComparedRows> queries)
    {
        foreach (ComparedRows rows in queries)
        {
            Cancellation.ThrowIfCancellationRequested();
            Check(rows);
        }

        foreach (ComparedRows rows in queries)
        {
            Cancellation.ThrowIfCancellationRequested();
            _samples.TryAdd(rows.QueryId, _samples.Count);
            _references.TryAdd(rows.TargetId, new VcfReference(NameOf(rows.TargetId), rows.TargetLength));
            _doubt ??= VariantList.Doubt(rows);
            foreach ((string query, string target, int first) in Parts(rows))
            {
                Add(rows, new LeftAligned(query, target, first), target);
            }
        }
    }

    private void Add(ComparedRows rows, LeftAligned part, string target)
    {
        VcfReference reference = _references[rows.TargetId];
        SampleCalls calls = reference.Add(_samples[rows.QueryId], part);
        if (settings.IncludeUnknown)
        {
            reference.Remember(target, part.First);
        }
        else if (calls.HasUnknown)
        {
            _unlisted ??= $"'{rows.QueryId}' has unknown bases. VCF marks them as missing only where a sample has a "
                + "variant, so a consensus would take the rest from the reference. "
                + "WriteOptions.IncludeUnknown marks them all.";
        }
    }

    private static string NameOf(string id)
    {
        string name = string.Concat(FieldText.AsciiWord(id).Select(sign => Reserved.Contains(sign) ? '_' : sign));
        return name[0] is '*' or '=' or '#' ? "_" + name : name;
    }

    private void Check(ComparedRows rows)
    {
        if (!rows.IsNucleotide)
        {
            throw Refusal($"Sequence {Excerpt.Of(rows.QueryId)} is not DNA or RNA, and VCF holds nothing else.");
        }

        if (!_references.TryGetValue(rows.TargetId, out VcfReference? reference))
        {
            if (_references.Values.Any(other => other.Name == NameOf(rows.TargetId)))
            {
                throw Refusal($"In VCF, the reference {Excerpt.Of(rows.TargetId)} would have an earlier one's name.");
            }

            return;
        }

        if (reference.Length != rows.TargetLength)
        {
            throw Refusal($"Two different references are named {Excerpt.Of(rows.TargetId)}.");
        }

        SampleCalls? earlier = reference.CallsOf(_samples.GetValueOrDefault(rows.QueryId, -1));
        int LettersOf(string row) => row.Length - row.AsSpan().Count(ComparedRows.Gap);
        if (earlier is not null
            && Parts(rows).Any(part => earlier.Overlaps(part.First, part.First + LettersOf(part.Target))))
        {
            throw Refusal($"Two alignments of {Excerpt.Of(rows.QueryId)} cover the same part of "
                + $"{Excerpt.Of(rows.TargetId)}, and a sample has one allele at each position.");
        }
    }
}
