using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Tests.Support;
using SeqAlign.Work;

namespace SeqAlign.Tests;

public class ScanTests
{
    [Theory]
    [InlineData(AlignmentMode.Local, true)]
    [InlineData(AlignmentMode.Local, false)]
    [InlineData(AlignmentMode.Fitting, true)]
    public void EveryWidthFindsTheScoreAndAWindowWithThePathOfTheTable(AlignmentMode mode, bool readsAreQueries)
    {
        var random = new Random(1);
        var plain = new WorkContext(1) { Width = VectorWidth.Scalar };
        Boundary boundary = Boundary.Of(mode);
        int scanned = 0, pairs = 0;
        foreach ((string alphabet, ScoringScheme scheme) in RandomInput.Schemes)
        {
            // Each stretch comes twice, so that the first of two equal hits has to win.
            string half = random.Letters(alphabet, 1030 + random.Next(4));
            string genome = half + half + random.Letters(alphabet, random.Next(40));
            ReadOnlyMemory<ushort>[] reads =
                [.. Reads(random, genome, alphabet).Select(read => scheme.Encoding.Encode(read))];
            ReadOnlyMemory<ushort>[] one = [scheme.Encoding.Encode(genome)];
            PairProblem[] problems = [.. reads.Select(read => readsAreQueries
                ? new PairProblem(read, one[0], scheme, boundary)
                : new PairProblem(one[0], read, scheme, boundary))];
            EditPath[] expected = [.. problems.Select(problem => PairSolver.Align(problem, plain))];
            foreach (VectorWidth width in RandomInput.Widths.Skip(1))
            {
                var context = new WorkContext(1) { Width = width };
                (long[] scores, int[]? ends) = BatchScorer.ScoreWithEnds(
                    readsAreQueries ? reads : one, readsAreQueries ? one : reads, scheme, boundary, context);
                Assert.Equal(expected.Select(path => path.Score), scores);
                pairs += reads.Length;
                foreach (int read in Enumerable.Range(0, reads.Length).Where(read => ends?[read] > 0))
                {
                    EditPath path =
                        HitWindow.Align(problems[read], context, GapPlacement.Left, scores[read], ends![read]);
                    Assert.Equal(Reference.Show(expected[read]), Reference.Show(path));
                    Reference.AssertValid(problems[read], path);
                    scanned++;
                }
            }
        }

        Assert.InRange(scanned, pairs / 3, pairs);
    }

    [Theory]
    [InlineData(AlignmentMode.Local, Strand.Forward, GapPlacement.Left)]
    [InlineData(AlignmentMode.Local, Strand.Both, GapPlacement.Right)]
    [InlineData(AlignmentMode.Fitting, Strand.Both, GapPlacement.Left)]
    [InlineData(AlignmentMode.Fitting, Strand.Reverse, GapPlacement.Right)]
    public void ABatchOfReadsGivesWhatEachGivesAlone(AlignmentMode mode, Strand strand, GapPlacement placement)
    {
        var random = new Random(2);
        var options = new AlignmentOptions { Mode = mode, Strand = strand, GapPlacement = placement };
        SequenceRecord[] genome = [new("genome", random.Letters(RandomInput.Dna, 3000))];
        SequenceRecord[] reads = [.. Enumerable.Range(0, 4).SelectMany(_ => Reads(random, genome[0].Sequence, "ACGTN"))
            .Select((read, index) => new SequenceRecord($"r{index}", read))];
        static string Show(Alignment hit) => $"{hit} {hit.Strand} {hit.QueryStart} {hit.TargetStart} {hit.Cigar}";
        List<string> notes = [];
        var aligner = new Aligner(options);

        IEnumerable<PairResult<Alignment>> batch =
            PairBatch.Align(options, new() { Threads = 3, OnAlgorithm = notes.Add }).Run(reads, genome);

        Assert.Equal(
            reads.Select(read => Show(aligner.AlignRecords(read, genome[0]))), batch.Select(hit => Show(hit.Value)));
        Assert.Equal(VectorWidths.Widest != VectorWidth.Scalar, notes.Any(note => note.Contains("a scan")));
    }

    /// <summary>Reads from both ends and from within, reads from nowhere, and reads that span a deletion.</summary>
    private static IEnumerable<string> Reads(Random random, string genome, string alphabet)
    {
        yield return genome[..30];
        yield return genome[^30..];
        yield return random.Letters(alphabet, 5) + genome[..20];
        yield return genome[^20..] + random.Letters(alphabet, 5);
        yield return "";
        for (int index = 0; index < 19; index++)
        {
            int start = random.Next(genome.Length - 100);
            yield return (index % 4) switch
            {
                0 => random.Letters(alphabet, random.Next(1, 40)),
                1 => genome.Substring(start, 80).Remove(24, random.Next(1, 26))[..48],
                _ => random.Mutate(genome.Substring(start, random.Next(20, 50)), alphabet, 0.1),
            };
        }
    }
}
