using SeqAlign.Distance;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Tests.Support;
using SeqAlign.Work;

namespace SeqAlign.Tests;

/// <summary>Every kernel gives the same results, so only the names that they report show a wrong choice.</summary>
public class KernelChoiceTests
{
    private const string Scalar = "the scalar kernel";
    private const string Stripes16 = "stripes in 16-bit lanes of {width}-bit vectors";
    private const string Stripes32 = "stripes in 32-bit lanes of {width}-bit vectors";
    private const string BitVectors = "bit vectors in {width}-bit vectors";
    private const string PairLanes8 = "one pair in each of the 8-bit lanes of {width}-bit vectors";
    private const string PairLanes16 = "one pair in each of the 16-bit lanes of {width}-bit vectors";
    private const string Word = "bit vectors in machine words";
    private const string WordLanes16 = "bit vectors, one text in each of the 16-bit lanes of {width}-bit vectors";
    private const string WordLanes32 = "bit vectors, one text in each of the 32-bit lanes of {width}-bit vectors";
    private const string WordLanes64 = "bit vectors, one text in each of the 64-bit lanes of {width}-bit vectors";
    private const string Scan8 = "a scan with one short sequence in each of the 8-bit lanes of {width}-bit vectors";
    private const string Scan16 = "a scan with one short sequence in each of the 16-bit lanes of {width}-bit vectors";
    private const string Pieces32 =
        "bit vectors, one piece of the target in each of the 32-bit lanes of {width}-bit vectors";
    private const string Wavefronts = "wavefronts, as the sequences are much alike";
    private const string WholeTableOn = "the whole table, on ";

    private const int OneTile = 300;
    private const int FourTiles = 1500;
    private const int TwoVectorsOfBytes = 128;

    private static readonly Dictionary<string, (string Alphabet, ScoringScheme Scheme)> Scorings = new()
    {
        ["DNA"] = (RandomInput.Dna, Scheme(new())),
        ["protein"] = (RandomInput.Protein, Scheme(new(), Alphabet.Protein)),
        ["IUPAC"] = ("ACGTACGTNRY", Scheme(new(), Alphabet.Iupac)),
        ["soft mask"] = ("ACGTACGTac", Scheme(new() { SoftMask = true }, Alphabet.Iupac)),
        ["unit costs"] = (RandomInput.Dna, Scheme(new() { Match = 0, Mismatch = -1, Gap = 1 })),
        ["range past 16 bits"] = (RandomInput.Dna, Scheme(new() { Match = 1001 })),
        ["range past 32 bits"] = (RandomInput.Dna, Scheme(new() { Match = 2_000_000_001 })),
        ["opening past 8 bits"] = (RandomInput.Dna, Scheme(new() { GapOpen = 200 })),
        ["extension dearer"] = (RandomInput.Dna, Scheme(new() { GapOpen = 1, GapExtend = 4 })),
        ["gaps by letter"] = (RandomInput.Dna, Scheme(new() { Matrix = RandomInput.GapsByLetter })),
    };

    private readonly Random _random = new(1);

    [Theory]
    [InlineData("DNA", Stripes16)]
    [InlineData("protein", Stripes16)]
    [InlineData("IUPAC", Stripes16)]
    [InlineData("soft mask", Stripes16)]
    [InlineData("range past 16 bits", Stripes32)]
    [InlineData("range past 32 bits", Scalar)]
    [InlineData("extension dearer", Scalar)]
    [InlineData("gaps by letter", Scalar)]
    public void TilesTakeTheNarrowestKernelThatIsExact(string scoring, string kernel)
    {
        foreach (Boundary boundary in new[] { Boundary.Overlap, Boundary.Local })
        {
            foreach (int length in new[] { OneTile, FourTiles })
            {
                PairProblem problem = Pair(scoring, length, boundary, mutationRate: 0.1);
                AssertTilesRunOn(kernel, context => PairSolver.Score(problem, context));
                AssertTilesRunOn(kernel, context => PairSolver.Align(problem, context));
            }
        }
    }

    [Theory]
    [InlineData(OneTile)]
    [InlineData(FourTiles)]
    public void UnitCostsTakeBitVectors(int length)
    {
        PairProblem problem = Pair("unit costs", length, Boundary.Global, mutationRate: 0.5);
        AssertTilesRunOn(BitVectors, context => PairSolver.Score(problem, context));
        AssertTilesRunOn(BitVectors, context => PairSolver.Align(problem, context));
    }

    [Theory]
    [InlineData("DNA", FourTiles, 0.01, Wavefronts)]
    [InlineData("unit costs", FourTiles, 0.01, Wavefronts)]
    [InlineData("DNA", FourTiles, 0.6, WholeTableOn + Stripes16)]
    [InlineData("DNA", OneTile, 0.01, WholeTableOn + Stripes16)]
    [InlineData("protein", FourTiles, 0.01, WholeTableOn + Stripes16)]
    public void OnlyALongPairThatIsMuchAlikeTakesWavefronts(string scoring, int length, double rate, string kernel)
    {
        PairProblem problem = Pair(scoring, length, Boundary.Global, rate);
        AssertNotes([kernel], withoutVectors: WholeTableOn + Scalar, context => PairSolver.Align(problem, context));
    }

    [Theory]
    [InlineData(0.02, true)]
    [InlineData(0.15, false)]
    public void WavefrontsAreNotEvenTriedOnADistantPair(double rate, bool expected) =>
        Assert.Equal(expected, Likeness.IsHigh(Pair("DNA", 6000, Boundary.Global, rate)));

    [Fact]
    public void ARunOfNKeepsAGenomeInWavefronts()
    {
        string genome = _random.Letters(RandomInput.Dna, 3000);
        string masked = genome.Remove(1000, 500).Insert(1000, new string('N', 500));
        PairProblem problem = RandomInput.Problem(masked, genome, Scorings["IUPAC"].Scheme, Boundary.Global);
        AssertNotes([Wavefronts], withoutVectors: WholeTableOn + Scalar, context => PairSolver.Align(problem, context));
    }

    [Theory]
    [InlineData(100, false, Scan8)]
    [InlineData(150, false, Scan16)]
    [InlineData(100, true, Scan16)]
    public void ReadsAreScannedPastALongSequence(int length, bool isFitting, string kernel)
    {
        string genome = _random.Letters(RandomInput.Dna, 2048);
        Boundary boundary = isFitting ? Boundary.Fitting.Transposed : Boundary.Local;
        AssertBatchNotes([kernel], genome, Texts(RandomInput.Dna, 16, length), Scheme(new()), boundary);
    }

    [Fact]
    public void OnePrimerFillsTheLanesWithPiecesOfAGenome()
    {
        var solver = new EditDistanceSolver(new() { Mode = EditDistanceMode.Fitting });
        string[] primer = Texts(RandomInput.Dna, 1, length: 23), genome = Texts(RandomInput.Dna, 1, length: 2048);
        AssertNotes([Pieces32], withoutVectors: Word, context => solver.Distances(primer, genome, null, context));
    }

    [Fact]
    public void ASmallDistanceFromTheStartTakesDiagonalTransition()
    {
        const string Kernel = "diagonal transition, as the distance is small";
        PairProblem global = Pair("unit costs", OneTile, Boundary.Global, mutationRate: 0.02);
        Action<WorkContext> ScoreUnder(Boundary boundary) =>
            context => PairSolver.Score(global with { Boundary = boundary }, context);

        AssertNotes([Kernel], withoutVectors: Kernel, ScoreUnder(Boundary.Global));
        AssertNotes([Kernel], withoutVectors: Kernel, ScoreUnder(Boundary.Prefix));
        AssertTilesRunOn(BitVectors, ScoreUnder(Boundary.Fitting));
        AssertTilesRunOn(Stripes16, ScoreUnder(Boundary.Extension));
        AssertTilesRunOn(BitVectors, context => PairSolver.Align(global, context));
    }

    [Fact]
    public void ABandNamesItsKernel()
    {
        PairProblem problem = Pair("DNA", 6000, Boundary.Prefix, mutationRate: 0.01);
        Assert.All(RandomInput.Widths, width =>
        {
            string kernel = width == VectorWidth.Scalar ? Scalar : At(width, Stripes16);
            string note = Assert.Single(Notes(width, context => PairSolver.Score(problem, context)));
            Assert.StartsWith($"Algorithm: a band proven to hold the optimum, on {kernel}; ", note);
        });
    }

    [Fact]
    public void AMinimumOutOfReachNamesNoKernel()
    {
        const string Bound = "a bound on the score, which left no tile to fill";
        PairProblem problem = Pair("DNA", FourTiles, Boundary.Prefix, mutationRate: 0.1);
        AssertNotes([Bound], withoutVectors: Bound, context => PairSolver.Score(problem, context, minimum: 1_000_000));
    }

    [Theory]
    [InlineData("DNA", AlignmentMode.Local, PairLanes8)]
    [InlineData("protein", AlignmentMode.Local, PairLanes8)]
    [InlineData("IUPAC", AlignmentMode.Local, PairLanes8)]
    [InlineData("soft mask", AlignmentMode.Local, PairLanes8)]
    [InlineData("opening past 8 bits", AlignmentMode.Local, PairLanes16)]
    [InlineData("DNA", AlignmentMode.Global, PairLanes16)]
    [InlineData("protein", AlignmentMode.Fitting, PairLanes16)]
    [InlineData("range past 16 bits", AlignmentMode.Local, WholeTableOn + Stripes32)]
    [InlineData("gaps by letter", AlignmentMode.Local, WholeTableOn + Scalar)]
    public void ManyScoresTakeLanesWhereTheScoringAllows(string scoring, AlignmentMode mode, string kernel)
    {
        (string alphabet, ScoringScheme scheme) = Scorings[scoring];
        string query = _random.Letters(alphabet, 100);
        string[] targets = Texts(alphabet, TwoVectorsOfBytes, length: 100);
        AssertBatchNotes([kernel], query, targets, scheme, Boundary.Of(mode));
    }

    [Theory]
    [InlineData(1, 200, PairLanes8)]
    [InlineData(2, 200, PairLanes8, PairLanes16)]
    [InlineData(29, 2300, PairLanes8, PairLanes16, WholeTableOn + Stripes16 + " and " + Stripes32)]
    [InlineData(127, 520, PairLanes16, WholeTableOn + Stripes32)]
    public void ScoresThatOverflowTheirLanesGoToWiderOnes(int match, int length, params string[] kernels)
    {
        string query = _random.Letters(RandomInput.Dna, length);
        string[] copies = [.. Enumerable.Repeat(query, 16)];
        AssertBatchNotes(kernels, query, copies, Scheme(new() { Match = match }), Boundary.Local);
    }

    [Fact]
    public void ALoneTargetTakesNoLanes()
    {
        string query = _random.Letters(RandomInput.Dna, 100);
        AssertBatchNotes([WholeTableOn + Stripes16], query, [query], Scheme(new()), Boundary.Local);
    }

    [Theory]
    [InlineData(16, 4, WordLanes16)]
    [InlineData(17, 4, WordLanes32)]
    [InlineData(32, 4, WordLanes32)]
    [InlineData(33, 4, WordLanes64)]
    [InlineData(64, 4, WordLanes64)]
    [InlineData(16, 3, Word)]
    [InlineData(0, 4, Word)]
    public void AWordTakesTheNarrowestLanesThatHoldIt(int length, int textCount, string kernel)
    {
        string word = _random.Letters(RandomInput.Protein, length);
        string[] texts = Texts(RandomInput.Protein, textCount, length: 64);
        AssertNotes([kernel], withoutVectors: Word, Distances(word, texts));
    }

    [Theory]
    [InlineData('a', 65)]
    [InlineData('é', 1)]
    public void ALongOrNonAsciiTextLeavesTheLanes(char letter, int length)
    {
        string[] texts = ["ward", "cord", "wood", new(letter, length)];
        AssertNotes([WordLanes16, Word], withoutVectors: Word, Distances("word", texts));
    }

    [Fact]
    public void AQueryPastAWordTakesATable() =>
        AssertTilesRunOn(BitVectors, Distances(new string('a', 65), Texts(RandomInput.Protein, 4, length: 64)));

    private static ScoringScheme Scheme(ScoringOptions options, Alphabet alphabet = Alphabet.Nucleotide) =>
        new ScoringRules(options).For(alphabet);

    private static Action<WorkContext> Distances(string query, string[] targets) =>
        context => new EditDistanceSolver(new()).Distances([query], targets, maximum: null, context);

    private static string At(VectorWidth width, string kernel) => kernel.Replace("{width}", $"{(int)width}");

    private static IEnumerable<string> Notes(VectorWidth width, Action<WorkContext> work)
    {
        List<string> notes = [];
        work(new WorkContext(1) { Width = width, Note = notes.Add });
        return notes.Distinct();
    }

    private static void AssertNotes(string[] withVectors, string withoutVectors, Action<WorkContext> work) =>
        Assert.All(RandomInput.Widths, width =>
        {
            string[] kernels = width == VectorWidth.Scalar ? [withoutVectors] : withVectors;
            Assert.Equal(kernels.Select(kernel => $"Algorithm: {At(width, kernel)}."), Notes(width, work));
        });

    private static void AssertTilesRunOn(string kernel, Action<WorkContext> work) =>
        AssertNotes([WholeTableOn + kernel], withoutVectors: WholeTableOn + Scalar, work);

    private static void AssertBatchNotes(
        string[] kernels, string query, string[] targets, ScoringScheme scheme, Boundary boundary)
    {
        ReadOnlyMemory<ushort>[] queryCodes = [scheme.Encoding.Encode(query)];
        ReadOnlyMemory<ushort>[] targetCodes = [.. targets.Select(text => scheme.Encoding.Encode(text))];
        AssertNotes(
            kernels,
            withoutVectors: WholeTableOn + Scalar,
            context => BatchScorer.Score(queryCodes, targetCodes, scheme, boundary, context));
    }

    private string[] Texts(string alphabet, int count, int length) =>
        [.. Enumerable.Range(0, count).Select(_ => _random.Letters(alphabet, length))];

    private PairProblem Pair(string scoring, int length, Boundary boundary, double mutationRate)
    {
        (string alphabet, ScoringScheme scheme) = Scorings[scoring];
        string query = _random.Letters(alphabet, length);
        return RandomInput.Problem(query, _random.Mutate(query, alphabet, mutationRate), scheme, boundary);
    }
}
