using SeqAlign.Sequences.Annotation;

namespace SeqAlign.Analysis.Effects;

/// <summary>Where a difference lies, and what it does there. That is null where no features tell.</summary>
internal readonly record struct Consequence(Feature? Feature, ProteinChange? Change);

/// <summary>Places a query's differences among the features of its reference.</summary>
internal static class Consequences
{
    /// <summary>For each difference, one for each gene that it touches, or else a single one.</summary>
    public static List<Consequence>[] Of(ComparedRows rows, IReadOnlyList<Difference> differences, FeatureMap features)
    {
        if (features.IsEmpty)
        {
            return [.. Enumerable.Repeat<List<Consequence>>([default], differences.Count)];
        }

        List<Consequence>[] consequences = [.. differences.Select(_ => new List<Consequence>())];
        OrderedDictionary<Gene, List<CodingEdit>> editsByGene = [];
        for (int index = 0; rows.IsNucleotide && index < differences.Count; index++)
        {
            foreach (Gene gene in features.GenesNear(Place.Of(differences[index], rows)))
            {
                editsByGene.TryAdd(gene, []);
                editsByGene[gene].AddRange(EditsOf(gene, rows, differences, index));
            }
        }

        foreach ((Gene gene, List<CodingEdit> edits) in editsByGene)
        {
            foreach ((int index, ProteinChange change) in ChangesOf(gene, rows, edits))
            {
                consequences[index].Add(new Consequence(gene.Feature, change));
            }
        }

        ProteinChange? outside = rows.IsNucleotide ? new ProteinChange(VariantEffect.NonCoding) : null;
        foreach ((int index, List<Consequence> none) in consequences.Index().Where(entry => entry.Item.Count == 0))
        {
            // What a replacement gains lies where its letters were lost.
            bool replaces = index > 0 && Replacement.SecondHalfOf(differences, index - 1) == index;
            var place = Place.Of(differences[replaces ? index - 1 : index], rows);
            none.Add(new Consequence(features.ShortestHolding(place), outside));
        }

        return consequences;
    }

    /// <summary>A gap that could as well lie beside the gene leaves it whole.</summary>
    private static List<CodingEdit> EditsOf(
        Gene gene, ComparedRows rows, IReadOnlyList<Difference> differences, int index)
    {
        Difference difference = differences[index];
        int slack = Slack.Of(differences, index, rows.Reference);
        bool mayLieBeside = slack > 0 && gene.EditsOf(index, difference, Place.Of(difference, rows, slack)) is [];
        return mayLieBeside ? [] : gene.EditsOf(index, difference, Place.Of(difference, rows));
    }

    /// <summary>A letter that is read twice has two changes, of which the first that is not silent counts.</summary>
    private static IEnumerable<(int Difference, ProteinChange Change)> ChangesOf(
        Gene gene, ComparedRows rows, List<CodingEdit> edits)
    {
        CodingEdit[] unknown = [.. edits.Where(edit => edit.Kind == VariantType.Unknown)];
        CodingEdit[] known = Joined(edits.Where(edit => edit.Kind != VariantType.Unknown));
        ProteinChange[] changes = new GeneChanges(new CodingLetters(gene, rows, unknown), known).Find();
        return known.Zip(changes, (edit, change) => (edit.Difference, Change: change))
            .Concat(unknown.Select(edit => (edit.Difference, Change: ProteinChange.Unknown)))
            .OrderBy(found => found.Change.Effect == VariantEffect.Synonymous)
            .DistinctBy(found => found.Difference);
    }

    /// <summary>In reading order, with a deletion that runs through several exons as one.</summary>
    private static CodingEdit[] Joined(IEnumerable<CodingEdit> edits)
    {
        List<CodingEdit> joined = [];
        foreach (CodingEdit edit in edits.OrderBy(edit => (edit.Start, edit.End)))
        {
            if (joined is [.., { Kind: VariantType.Deletion } last]
                && last.Difference == edit.Difference
                && last.End == edit.Start)
            {
                joined[^1] = last with { End = edit.End };
            }
            else
            {
                joined.Add(edit);
            }
        }

        return [.. joined];
    }
}
