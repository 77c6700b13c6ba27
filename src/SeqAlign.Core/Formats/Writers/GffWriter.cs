using System.Text;
using SeqAlign.Formats.Output;
using SeqAlign.Results.Spliced;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Formats.Writers;

/// <summary>
/// GFF3, with an mRNA and its exons for each spliced alignment, and a CDS where the query is a protein. The CDS leaves
/// out the bases of each frameshift, so that it translates to the aligned row.
/// </summary>
internal sealed class GffWriter : AlignmentWriter
{
    private const string PlainInName = ".:^*$@!+_?-|";
    private const string ReservedInValue = ";=&,% ";

    private readonly HashSet<string> _ids = [];
    private readonly Dictionary<string, int> _hitsOfQuery = [];

    public GffWriter(OutputFile output, CancellationToken cancellation)
        : base(output, cancellation) => Text.WriteLine("##gff-version 3");

    public override void Write(IResultRow result)
    {
        Alignment gene = Alignment.FromRow(result);
        SpliceFacts splicing = gene.Facts.Splicing ?? throw new SeqAlignException(
            "NotExportable",
            $"GFF3 holds genes from {Term.AlignSpliced}, and the alignment of {Excerpt.Of(gene.QueryId)} with "
            + $"{Excerpt.Of(gene.TargetId)} is not one. Write it as Sam, Paf, Blast or Csv.");
        if (SkipIf(gene.Length == 0))
        {
            return;
        }

        string name = EscapeValue(FieldText.Word(gene.QueryId));
        string id = NewId(name);
        string sense = gene.Facts.IsReverse == splicing.IsGeneReverse ? "+" : "-";
        string attributes = $"ID={id};Name={name};Target={name} {gene.QueryStart} {gene.QueryEnd} {sense}"
            + $";identity={FieldText.Number(Math.Round(gene.Identity, digits: 4))}";
        if (gene.IsTranslated)
        {
            int frameshifts = splicing.Skips.Count(skip => !skip.IsIntron);
            attributes += $";frameshifts={frameshifts};stops={splicing.StopColumns.Length}";
        }

        var whole = new Exon(gene.TargetStart!.Value, gene.TargetEnd!.Value);
        WriteLine(gene, "mRNA", whole, attributes, score: FieldText.Number(gene.Score));
        foreach (Exon exon in SpliceFacts.PartsBetween(splicing.Introns, gene))
        {
            WriteLine(gene, "exon", exon, $"Parent={id}");
        }

        if (gene.IsTranslated)
        {
            WriteCoding(gene, $"ID={NewId(id + ".cds")};Parent={id};Name={name}");
        }
    }

    private static string EscapeValue(string text) => Escape(
        text, letter => Rune.IsControl(letter) || (letter.IsAscii && ReservedInValue.Contains((char)letter.Value)));

    private static string EscapeName(string text) => Escape(
        text, letter => !letter.IsAscii || !(Rune.IsLetterOrDigit(letter) || PlainInName.Contains((char)letter.Value)));

    private static string Escape(string text, Func<Rune, bool> isReserved) => string.Concat(text.EnumerateRunes()
        .Select(letter => isReserved(letter)
            ? string.Concat(Encoding.UTF8.GetBytes(letter.ToString()).Select(code => $"%{code:X2}"))
            : letter.ToString()));

    /// <summary>The name itself the first time, and then with a number.</summary>
    private string NewId(string name)
    {
        string id = name;
        while (!_ids.Add(id))
        {
            _hitsOfQuery[name] = _hitsOfQuery.GetValueOrDefault(name, 1) + 1;
            id = $"{name}.{_hitsOfQuery[name]}";
        }

        return id;
    }

    private void WriteCoding(Alignment gene, string attributes)
    {
        attributes += SpliceFacts.CodeIn(gene.Scoring) is { } code ? $";transl_table={code}" : "";
        Exon[] parts = SpliceFacts.PartsBetween(gene.Facts.Splicing!.Skips, gene);
        bool isReverse = gene.Facts.IsReverse;
        int total = parts.Sum(part => part.Length), lower = 0;
        foreach (Exon part in parts)
        {
            int before = isReverse ? total - lower - part.Length : lower;
            int phase = (GeneticCode.CodonLength - (before % GeneticCode.CodonLength)) % GeneticCode.CodonLength;

            // A reader would take the first codon of a CDS that is not marked as partial for a start, and write M.
            bool isOpen = before == 0 && !gene.AlignedTarget.StartsWith('M');
            string open = isReverse ? $";end_range={part.End},." : $";start_range=.,{part.Start}";
            WriteLine(gene, "CDS", part, isOpen ? attributes + open : attributes, phase: $"{phase}");
            lower += part.Length;
        }
    }

    private void WriteLine(
        Alignment gene, string type, Exon place, string attributes, string score = ".", string phase = ".")
    {
        char strand = gene.Facts.Splicing!.IsGeneReverse ? '-' : '+';
        string target = EscapeName(gene.TargetId.Length > 0 ? gene.TargetId : "_");
        Text.WriteLine(
            $"{target}\tSeqAlign\t{type}\t{place.Start}\t{place.End}\t{score}\t{strand}\t{phase}\t{attributes}");
    }
}
