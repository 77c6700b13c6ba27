using System.Buffers;
using SeqAlign.Analysis;
using SeqAlign.Formats.Output;
using SeqAlign.Formats.Writers.Rows;
using SeqAlign.Results.Saved;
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
    private static readonly SearchValues<char> Reserved = SearchValues.Create(",<>");

    private readonly OrderedDictionary<string, int> _samples = [];
    private readonly OrderedDictionary<string, VcfReference> _references = [];
    private Message? _doubt, _unlisted, _secondTurn, _renamed;

    public override IEnumerable<Message> Warnings =>
        new[] { _doubt, _unlisted, _secondTurn, _renamed, (Message?)UnusualLetters() }.OfType<Message>();

    public override void Write(IResultRow result)
    {
        if (result[nameof(Variant.Change)] is not null && !result.HasRows())
        {
            throw new SeqAlignException(
                "NotExportable",
                "A variant does not tell which samples cover its position. Write the alignments as VCF.");
        }

        Alignment alignment = OfSequences(result).Unspliced("VCF");
        alignment.RequirePlace("VCF", nameof(alignment.QueryLength));
        RequireUntranslated(alignment, "VCF");
        bool isNew = !_references.ContainsKey(alignment.TargetId);
        var rows = ComparedRows.Of(alignment);
        Check(rows);
        Add(rows);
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

        // Nothing of a refused alignment is kept. Past the first row, only a sample that is known can be refused.
        foreach (SequenceRecord row in samples.Where((row, index) => index == 0 || _samples.ContainsKey(row.Id)))
        {
            Check(ComparedRows.Of(alignment, row, reference));
        }

        foreach (SequenceRecord row in samples)
        {
            Add(ComparedRows.Of(alignment, row, reference));
        }

        if (settings.IncludeUnknown)
        {
            string bases = GappedLetters.WithoutGaps(reference.Sequence);
            _references.GetValueOrDefault(reference.Id)?.Remember(bases, first: 1);
        }
    }

    public override void Complete()
    {
        Text.WriteLine("##fileformat=VCFv4.2");
        Text.WriteLine("##source=SeqAlign");
        foreach ((string id, VcfReference reference) in _references)
        {
            NoteName(id, reference.Name);
            Text.WriteLine($"##contig=<ID={reference.Name},length={reference.Length}>");
        }

        Text.WriteLine("##FORMAT=<ID=GT,Number=1,Type=String,Description=\"Genotype\">");
        string[] names = RowsWriter.RowNames([.. _samples.Keys.Select(id => new SequenceRecord(id, ""))]);
        foreach ((string id, string name) in _samples.Keys.Zip(names))
        {
            NoteName(id, name);
        }

        string samples = names.Length > 0 ? $"\tFORMAT\t{string.Join('\t', names)}" : "";
        Text.WriteLine($"#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO{samples}");
        foreach (string line in _references.Values.SelectMany(reference => reference.Lines(_samples.Count)))
        {
            Cancellation.ThrowIfCancellationRequested();
            Text.WriteLine(line);
        }
    }

    private static SeqAlignException Refusal(string message) => new("NotExportable", message);

    /// <summary>A name must stay that of the reference's own file wherever a header line can hold it.</summary>
    private static string NameOf(string id)
    {
        string name = string.Concat(FieldText.Word(id).Select(sign => Reserved.Contains(sign) ? '_' : sign));
        return name[0] is '#' or '"' or '[' ? "_" + name : name;
    }

    private void Add(ComparedRows rows)
    {
        Cancellation.ThrowIfCancellationRequested();
        _samples.TryAdd(rows.QueryId, _samples.Count);
        _references.TryAdd(rows.TargetId, new VcfReference(NameOf(rows.TargetId), rows.TargetLength));
        VcfReference reference = _references[rows.TargetId];
        SampleCalls calls = reference.Add(_samples[rows.QueryId], rows);
        _doubt ??= VariantDoubts.Of(rows);
        if (calls.HasVariantOnSecondTurn)
        {
            _secondTurn ??= $"'{rows.QueryId}' goes more than once round '{rows.TargetId}'. A sample has one allele at "
                + "each position, so the variants beyond its first turn were left out.";
        }

        if (settings.IncludeUnknown)
        {
            reference.Remember(rows.Reference, rows.TargetPositions.First);
        }
        else if (calls.HasUnknown)
        {
            _unlisted ??= $"'{rows.QueryId}' has unknown bases. VCF marks them as missing only where a sample has a "
                + $"variant, so a consensus would take the rest from the reference. "
                + $"{Term.IncludeUnknown} marks them all.";
        }
    }

    private void NoteName(string id, string name)
    {
        if (id != name)
        {
            _renamed ??= $"VCF cannot hold the name {Excerpt.Of(id)}, so it is written as {Excerpt.Of(name)}. "
                + "Other programs match names exactly, so give it that name in the files that go with this one.";
        }
    }

    private string? UnusualLetters() => _references.Values.FirstOrDefault(one => one.HasUnusualLetter) is { } reference
        ? $"REF repeats the U or the ambiguity codes of {Excerpt.Of(reference.Name)}, as bcftools consensus needs. "
            + "Programs that take only A, C, G, T and N need a reference that is written in those."
        : null;

    private void Check(ComparedRows rows)
    {
        Cancellation.ThrowIfCancellationRequested();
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
        if (earlier?.Overlaps(rows) == true)
        {
            throw Refusal($"Two alignments of {Excerpt.Of(rows.QueryId)} cover the same part of "
                + $"{Excerpt.Of(rows.TargetId)}, and a sample has one allele at each position.");
        }
    }
}
