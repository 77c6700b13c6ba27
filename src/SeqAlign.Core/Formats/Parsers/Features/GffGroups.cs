using SeqAlign.Sequences;

namespace SeqAlign.Formats.Parsers.Features;

/// <summary>Tells which lines of one sequence make a feature together.</summary>
internal sealed class GffGroups(List<GffLine> lines)
{
    private readonly ILookup<string, GffLine> _children = lines
        .SelectMany(line => line.Parents, (line, parent) => (Line: line, Parent: parent))
        .ToLookup(child => child.Parent, child => child.Line);

    private readonly HashSet<string?> _genes = [.. lines.Where(line => line.IsGene).Select(line => line.Id)];

    /// <summary>
    /// In the file's order, each feature's own lines, and those that give its place: a transcript's are its exons,
    /// and a CDS takes in the stop codon that GTF leaves out of it.
    /// </summary>
    public IEnumerable<(GffLine First, GffLine[] Places)> Features() =>
        ById(lines.Where(line => !line.IsCds || line.Parents.Length == 0))
            .Select(own => (First: own[0], Places: ExonsOf(own[0]) is [_, ..] exons ? exons : own))
            .Concat(_children.SelectMany(CodingChildren).DistinctBy(KeyOf).Select(cds => (First: cds[0], Places: cds)))
            .OrderBy(feature => feature.First.Number);

    private static IEnumerable<GffLine[]> ById(IEnumerable<GffLine> some) => some
        .GroupBy(line => (line.Type, line.Id, Alone: line.Id is null ? line.Number : 0))
        .Select(group => group.ToArray());

    private static string KeyOf(GffLine[] cds) => string.Join(',', cds.Select(line => line.Number));

    private static bool IsWholeCodons(GffLine line) =>
        line.Phase == 0 && line.Part.Length % GeneticCode.CodonLength == 0;

    /// <summary>A ribosome that slips reads a letter or two twice. Lines that share more are alternatives.</summary>
    private static bool AreApart(GffLine[] pieces)
    {
        GffLine[] sorted = [.. pieces.OrderBy(line => line.Part.Start)];
        return sorted.Zip(sorted.Skip(1))
            .All(pair => pair.First.Part.End - pair.Second.Part.Start + 1 < GeneticCode.CodonLength);
    }

    private GffLine[] ExonsOf(GffLine line) =>
        line.Id is null || line.IsGene || line.IsCds ? [] : [.. _children[line.Id].Where(one => one.Type == "exon")];

    /// <summary>The lines of a CDS share an ID, or else each has its own or none, and they share a parent.</summary>
    private List<GffLine[]> CodingChildren(IGrouping<string, GffLine> children)
    {
        // Below a transcript, such lines are its exons' shares. Below a gene, they may be a polyprotein's products.
        bool isGene = _genes.Contains(children.Key);
        ILookup<bool, GffLine[]> isAlone = ById(children.Where(line => line.IsCds)).ToLookup(own => own.Length == 1);
        List<GffLine[]> coding = [.. isAlone[false]];
        foreach (GffLine[] pieces in isAlone[true].Select(own => own[0])
            .GroupBy(line => (line.Find("protein_id"), line.Find("product"), isGene ? line.Find("Name") : null))
            .Select(group => group.ToArray()))
        {
            bool arePieces = !isGene || !pieces.All(line => line.Id is not null && IsWholeCodons(line));
            coding.AddRange(arePieces && AreApart(pieces) ? [pieces] : pieces.Select(line => new[] { line }));
        }

        if (coding is [var only])
        {
            bool IsOutside(GffLine stop) => !Array.Exists(only, line => line.Part.Contains(stop.Part.Start));
            coding[0] = [.. only, .. children.Where(line => line.Type == "stop_codon" && IsOutside(line))];
        }

        return coding;
    }
}
