using SeqAlign.Kernels.Splicing;
using SeqAlign.Sequences;
using SeqAlign.Splicing;

namespace SeqAlign.Tests.Support;

/// <summary>Made-up genes, and small spliced problems in which every kind of move pays.</summary>
internal static class RandomGenes
{
    private const int Point = SpliceCosts.StepsPerPoint;

    public static string Bases(this Random random, int length, string letters = "ACGT") =>
        new(random.GetItems(letters.AsSpan(), length));

    public static string Translate(string bases) => GeneticCode.Of(1).Translate(bases, frame: 1);

    /// <summary>So many codons, none of which is a stop.</summary>
    public static string Coding(this Random random, int codons) => "ATG" + string.Concat(Enumerable
        .Range(0, int.MaxValue)
        .Select(_ => random.Bases(3))
        .Where(codon => Translate(codon) != "*")
        .Take(codons - 1));

    public static string Intron(this Random random, int length, string donor = "GTAAGT", string acceptor = "CAG") =>
        donor + random.Bases(length - donor.Length - 10 - acceptor.Length) + "TTCTTTCCTT" + acceptor;

    /// <summary>Introns are short and cheap here, and each of the three lines is the lowest for some.</summary>
    public static (string Query, string Target, SpliceModel Model) SmallPair(int seed)
    {
        var random = new Random(seed);
        bool isProtein = seed % 2 == 0;
        string coding = random.Coding(random.Next(1, isProtein ? 40 : 16));
        string target = coding;
        for (int edits = random.Next(7); edits > 0; edits--)
        {
            int place = random.Next(target.Length + 1);
            string intron = "GT" + random.Bases(random.Next(2, 40)) + "AG";
            target = random.Next(5) switch
            {
                0 => target.Remove(place, Math.Min(target.Length - place, random.Next(1, 20))),
                1 => target.Insert(place, random.Bases(random.Next(1, 10), "ACGTN")),
                2 => target.Insert(place, "TAA"),
                _ => target.Insert(place, intron),
            };
        }

        SpliceModel model = isProtein ? SpliceModel.ForProteins : SpliceModel.ForTranscripts;
        SpliceCosts costs = model.Costs with
        {
            GapOpen = random.Next(4, 13) * Point,
            Frameshift = random.Next(3, 20) * Point,
            OddSite = random.Next(1, 20) * Point,
            ShortestIntron = random.Next(4, 12),
            Short = new IntronLine(Point, Point / 4),
            Medium = new IntronLine(3 * Point, Point / 10),
            Long = new IntronLine(5 * Point, Point / 50),
        };
        target = random.Bases(random.Next(8)) + target + random.Bases(random.Next(8));
        model = model with { Costs = costs, HasIntrons = seed % 11 != 0 };
        return (isProtein ? Translate(coding) : coding, target, model);
    }
}
