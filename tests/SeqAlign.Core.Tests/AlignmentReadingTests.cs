using System.Text;
using SeqAlign.Analysis;
using SeqAlign.Sequences;
using SeqAlign.Tests.Support;

namespace SeqAlign.Tests;

public sealed class AlignmentReadingTests : IDisposable
{
    private readonly Random _random = new(18);
    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Theory]
    [InlineData("--ACgT--AANNRTTC-", "GGATGTCCAAACGT-CA", "T4C del7-8 unknown11-13 ins14:T")]
    [InlineData("AC-U", "AC-T", "")]
    [InlineData("MKNXEF", "MKDLEF", "D3N unknown4")]
    [InlineData("AC--", "--GT", "")]
    public void VariantsAreNamedByTheirReferencePositions(string query, string target, string changes)
    {
        Assert.Equal(changes, string.Join(' ', AlignmentReading.GetVariants(new Aligner().Measure(new("q", query), new("t", target)), true)));
        Assert.Equal(changes, string.Join(' ', AlignmentReading.GetRowVariants(MultipleAlignment.FromRows([new("q", query), new("t", target)]), "t", true)));
    }

    [Fact]
    public void VariantsAndPositionsLeadBackToTheQueryOnEitherStrand()
    {
        var aligner = new Aligner(new() { Mode = AlignmentMode.Local, Strand = Strand.Both });
        for (int trial = 0; trial < 50; trial++)
        {
            string target = _random.Letters(RandomInput.Dna, 200);
            string forward = _random.Mutate(target[20..180], RandomInput.Dna, 0.08);
            string query = trial % 2 == 0 ? forward : Nucleotides.OtherStrand(forward);
            Alignment hit = aligner.Align(query, target);
            string LetterAt(int position) => trial % 2 == 0 ? query[(position - 1)..position] : Nucleotides.OtherStrand(query[(position - 1)..position]);
            var rebuilt = new StringBuilder(target[..hit.TargetEnd!.Value]);
            foreach (Variant variant in AlignmentReading.GetVariants(hit).Reverse())
            {
                int start = variant.Type == "Insertion" ? variant.Position : variant.Position - 1;
                rebuilt.Remove(start, variant.Reference.Length).Insert(start, variant.Alternate);
                Assert.StartsWith(variant.Type == "Deletion" ? "" : LetterAt(variant.QueryPosition), variant.Alternate);
            }

            Assert.Equal(hit.AlignedQuery.Replace("-", ""), rebuilt.ToString()[(hit.TargetStart!.Value - 1)..]);
            AlignedPosition[] paired = [.. AlignmentReading.ConvertPositions(hit, Enumerable.Range(1, 210)).Where(place => place.QueryPosition is not null)];
            Assert.Equal(hit.Matches + hit.Mismatches, paired.Length);
            Assert.All(paired, place => Assert.Equal(
                (LetterAt(place.QueryPosition!.Value), $"{target[place.TargetPosition!.Value - 1]}", place.TargetPosition),
                (place.QueryLetter, place.TargetLetter, AlignmentReading.ConvertPositions(hit, [place.QueryPosition.Value], AlignmentSide.Query)[0].TargetPosition)));
        }
    }

    [Fact]
    public void IdentitiesLeaveMissingDataOut()
    {
        List<string> warnings = [];
        var matrix = IdentityMatrix.FromRows(SumOfPairsTests.Records(["ACGTACGT-A", "--GNAC-T-C", "AC--------"]), batch: new() { OnWarning = warnings.Add });
        Assert.Equal([1, 4 / 6.0, 1, 4 / 6.0, 0], new[] { matrix[1, 1], matrix[0, 1], matrix[0, 2], matrix[1, 0], matrix[1, 2] });
        Assert.Contains("have no known letters in the same part", Assert.Single(warnings));

        SequenceRecord[] proteins = SumOfPairsTests.Records([.. Enumerable.Range(0, 6).Select(_ => _random.Letters("EFL--", 150))]);
        matrix = IdentityMatrix.FromRows(proteins);
        Assert.Equal(
            MultipleAligner.MeasurePairs(proteins).Select(pair => pair.Identity),
            Enumerable.Range(0, 6).SelectMany(row => Enumerable.Range(row + 1, 5 - row).Select(column => matrix[row, column])));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(40)]
    public void NeighbourJoiningRecoversATreeFromItsDistances(int count)
    {
        static IEnumerable<(int Row, double Depth)> Leaves(TreeNode node) =>
            node.Row >= 0 ? [(node.Row, 0)] : node.Branches.SelectMany(branch => Leaves(branch.Child).Select(leaf => (leaf.Row, leaf.Depth + branch.Length)));
        static double Between(TreeNode node, int one, int other) =>
            node.Branches.Select(branch => branch.Child).FirstOrDefault(child => Leaves(child).Count(leaf => leaf.Row == one || leaf.Row == other) == 2) is { } both
                ? Between(both, one, other)
                : Leaves(node).Where(leaf => one != other && (leaf.Row == one || leaf.Row == other)).Sum(leaf => leaf.Depth);
        double[][] Table(TreeNode top) => [.. Enumerable.Range(0, count).Select(one => Enumerable.Range(0, count).Select(other => Between(top, one, other)).ToArray())];

        TreeNode[] nodes = [.. Enumerable.Range(0, count).Select(row => new TreeNode(row, []))];
        while (nodes.Length > 1)
        {
            _random.Shuffle(nodes);
            nodes = [new(-1, [(nodes[0], _random.NextDouble()), (nodes[1], _random.NextDouble())]), .. nodes[2..]];
        }

        Assert.Equal(
            Table(nodes[0]).SelectMany(row => row), Table(NeighbourJoining.Build(Table(nodes[0]), default)).SelectMany(row => row), (one, other) => Math.Abs(one - other) < 1e-9);
    }

    [Fact]
    public void NoIdCanChangeTheShapeOfANewickTree() => Assert.Equal(
        "(a_1_:0.0,it_s:0.25,a_b:0.5);",
        Write("x.nwk", MultipleAlignment.FromRows([new("a(1)", "ACGT"), new("it's", "ACGA"), new("a b", "TTGT")])).Single().Single());

    private string[][] Write(string name, MultipleAlignment alignment, WriteOptions? options = null)
    {
        string path = Path.Combine(_folder, name);
        using (var writer = new AlignmentFileWriter(path, options: options))
        {
            writer.Write(alignment);
            writer.Commit();
        }

        return [.. File.ReadLines(path).Where(line => line[0] != '#').Select(line => line.Split('\t'))];
    }
}
