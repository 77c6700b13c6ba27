using SeqAlign.Distance.Sites;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Sequences;
using SeqAlign.Tests.Support;
using SeqAlign.Work;

namespace SeqAlign.Tests;

public class SiteTests
{
    private static readonly Dictionary<char, string> Bases =
        "AA CC GG TT UT RAG YCT SCG WAT KGT MAC BCGT DAGT HACT VACG NACGT"
        .Split(' ').ToDictionary(code => code[0], code => code[1..]);

    private readonly Random _random = new(15);

    internal static bool Matches(char query, char target) =>
        Bases[char.ToUpperInvariant(target)].All(Bases[char.ToUpperInvariant(query)].Contains);

    [Fact]
    public void WindowsAreThoseOfAPlainCount()
    {
        for (int trial = 0; trial < 150; trial++)
        {
            (string motif, string target) = Case();
            int most = _random.Next(4);
            bool circular = trial % 2 == 0;
            string text = circular ? Site.LettersAround(target, 0, target.Length + motif.Length - 1) : target;
            (int, int)[] expected = [.. Enumerable.Range(0, Math.Max(0, text.Length - motif.Length + 1))
                .Select(start => (start, Mismatches(motif, text, start))).Where(window => window.Item2 <= most)];
            Assert.All(RandomInput.Widths, width => Assert.Equal(
                expected, Find(new(most, allowsGaps: false, circular), motif, target, width).Select(
                    site => (site.Start, site.Distance))));
        }
    }

    [Fact]
    public void GappedSitesAreTheLocalMinimaOfThePlainTable()
    {
        int seen = 0;
        for (int trial = 0; trial < 200; trial++)
        {
            (string motif, string target) = Case();
            int most = Math.Min(_random.Next(1, 5), motif.Length - 1);
            Site[] sites = Find(new(most, allowsGaps: true, isCircular: false), motif, target, VectorWidth.Scalar);
            Assert.All(RandomInput.Widths.Skip(1), width => Assert.Equal(
                sites.Select(site => (site.Start, site.End)), Find(new(most, true, false), motif, target, width).Select(
                    site => (site.Start, site.End))));
            int[] last = LastRow(motif, target, startsAnywhere: true);
            bool IsMinimum(int end) => last[end] <= most && (last[end] == 0
                || (last[..end].LastOrDefault(other => other != last[end], int.MaxValue) > last[end]
                    && last[end..].FirstOrDefault(other => other != last[end], int.MaxValue) > last[end]));
            Assert.All(sites, site =>
            {
                Assert.True(IsMinimum(site.End));
                Assert.Equal(last[site.End], site.Distance);
                Assert.Equal(site.Distance, LastRow(motif, target[site.Start..site.End], startsAnywhere: false)[^1]);
            });

            // A minimum without a site of its own lies level with one, or is another way to pad it.
            Assert.All(
                Enumerable.Range(1, target.Length).Where(IsMinimum),
                end => Assert.Contains(sites, site => last[end] == 0
                ? site.End == end
                : last[Math.Min(end, site.End)..(Math.Max(end, site.End) + 1)].All(level => level == last[end])
                    || (site.Distance <= last[end] && Math.Abs(site.End - end) <= (2 * most) + motif.Length / 2)));
            Assert.Equal(sites.Select(site => site.Start).Distinct().Order(), sites.Select(site => site.Start));
            seen += sites.Count(site => site.Gaps > 0);
        }

        Assert.InRange(seen, 100, int.MaxValue);
    }

    [Fact]
    public void ACircleHasTheSameSitesWhereverItStarts()
    {
        for (int trial = 0; trial < 60; trial++)
        {
            string motif = _random.Letters(RandomInput.Dna, 18);
            string circle = _random.Mutate(motif, RandomInput.Dna, 0.08) + _random.Letters(
                RandomInput.Dna, _random.Pick([30, 3000]));
            int shift = _random.Next(1, 18);
            var finder = new SiteFinder(mostEdits: 3, allowsGaps: true, isCircular: true);
            Assert.Equal(
                Find(finder, motif, circle, VectorWidths.Widest)
                    .Select(site => ((site.Start - shift + circle.Length) % circle.Length, site.Length))
                    .Order(),
                Find(finder, motif, circle[shift..] + circle[..shift], VectorWidths.Widest).Select(
                    site => (site.Start, site.Length)));
        }
    }

    [Theory]
    [InlineData("GAATTC", "TTGAATTCCA", 0, "3-8 Forward 6=")]
    [InlineData("GAATTN", "TTGAATTCCA", 0, "3-8 Forward 6=")]
    [InlineData("GGRCA", "TGTCCAGGGCAGGNCA", 0, "1-5 Reverse 5=; 7-11 Forward 5=")]
    [InlineData("GATTACAGG", "CCGATTACAGTCC", 1, "3-11 Forward 8=1X")]
    [InlineData("GATTTACAGG", "CCGATTACAGGCC", 1, "3-11 Forward 2=1I7=")]
    [InlineData("ACGGT", "NNNNNNNNNNNN", 1, "")]
    [InlineData("NXT", "MKNATLNPSE", 0, "3-5 Forward 3=")]
    [InlineData("", "ACGT", 2, "")]
    public void SitesAreGivenOnceAndInOrder(string query, string target, int most, string expected) => Assert.Equal(
        expected,
        string.Join(
            "; ", PairBatch.FindMatches(new() { MaximumDistance = most }).Run([new("q", query)], [new("t", target)])
            .Select(hit => $"{hit.Value.TargetStart}-{hit.Value.TargetEnd} {hit.Value.Strand} {hit.Value.Cigar}")));

    [Fact]
    public void TopKeepsTheTargetsWithTheNearestSites() => Assert.Equal(
        ["exact", "exact"],
        PairBatch.FindMatches(new() { MaximumDistance = 1 }, new() { Top = 1 })
            .Run([new("q", "GATTACAGG")], [new("near", "GATTCCAGG"), new("exact", "GATTACAGGCCGATTCCAGG")])
            .Select(hit => hit.Value.TargetId));

    [Fact]
    public void AmpliconsAreEveryPairOfFacingWindows()
    {
        for (int trial = 0; trial < 40; trial++)
        {
            var primers = new PrimerPair(_random.Letters("ACGTR", 5), _random.Letters("ACGTY", 6) + "A");
            string target = _random.Letters(RandomInput.Dna, _random.Pick([400, 2500]));
            var options = new AmpliconOptions { MaximumMismatch = 1, MaximumLength = 150, Circular = trial % 2 == 0 };
            string text = options.Circular ? target + target : target;
            IEnumerable<(int, int, string, string)> Products(string left, string right, string strand) =>
                from start in Enumerable.Range(0, target.Length)
                where start + left.Length <= text.Length && Mismatches(left, text, start) <= 1
                from length in Enumerable.Range(7, 144)
                where start + length <= text.Length
                    && Mismatches(Nucleotides.OtherStrand(right), text, start + length - right.Length) <= 1
                let letters = text.Substring(start, length)
                select (
                    start + 1,
                    ((start + length - 1) % target.Length) + 1,
                    strand,
                    strand == "Forward" ? letters : Nucleotides.OtherStrand(letters));

            Assert.Equal(
                Products(primers.Forward, primers.Reverse, "Forward")
                    .Concat(Products(primers.Reverse, primers.Forward, "Reverse"))
                    .OrderBy(product => product.Item1),
                PairBatch.FindAmplicons(options).Run([primers.ToRecord()], [new("t", target)])
                    .Select(hit => (hit.Value.TargetStart, hit.Value.TargetEnd, hit.Value.Strand, hit.Value.Sequence)));
        }
    }

    private static int Mismatches(string motif, string text, int start) =>
        motif.Where((letter, index) => !Matches(letter, text[start + index])).Count();

    private static Site[] Find(SiteFinder finder, string motif, string target, VectorWidth width) =>
        finder.Find(
            [new Motif(motif, MatchTable.Of(nucleotide: true, caseSensitive: false))],
            target,
            ..,
            new WorkContext(2) { Width = width })[0];

    private static int[] LastRow(string motif, string text, bool startsAnywhere)
    {
        int[] row = [.. Enumerable.Range(0, text.Length + 1).Select(column => startsAnywhere ? 0 : column)];
        foreach (char letter in motif)
        {
            int[] above = [.. row];
            row[0]++;
            for (int column = 1; column <= text.Length; column++)
            {
                row[column] = Math.Min(
                    above[column - 1] + (Matches(letter, text[column - 1]) ? 0 : 1),
                    Math.Min(above[column], row[column - 1]) + 1);
            }
        }

        return row;
    }

    /// <summary>A degenerate motif, and a target with changed copies of it, at both ends too.</summary>
    private (string Motif, string Target) Case()
    {
        string site = _random.Letters(_random.Pick(["ACGT", "ACGT", "AC"]), _random.Pick([8, 16, 20, 33, 64, 90]));
        string motif = string.Concat(site.Select(letter => _random.Next(8) > 0
            ? letter
            : _random.Pick([.. Bases.Keys.Where(code => Matches(code, letter))])));
        string Copy() => _random.Mutate(site, "ACGTNR", _random.Pick([0, 0.02, 0.1]));
        int spacing = _random.Pick([5, 100, 700]);
        return (motif, string.Concat(Enumerable.Range(0, 7)
            .Select(_ => Copy() + _random.Letters("ACGTacgu", _random.Next(spacing)))) + Copy());
    }
}
