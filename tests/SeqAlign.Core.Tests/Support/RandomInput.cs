using System.Text;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Work;

namespace SeqAlign.Tests.Support;

/// <summary>Seeded sequences, scorings and modes.</summary>
internal static class RandomInput
{
    public const string Dna = "ACGT";
    public const string Protein = "ARNDCQEGHILKMFPSTWYV";

    public static readonly VectorWidth[] Widths = Enum.GetValues<VectorWidth>();

    public static readonly Boundary[] Boundaries = [Boundary.Local, Boundary.Extension,
        .. Enumerable.Range(0, 16).Select(ends => new Boundary((FreeEnds)ends))];

    public static readonly SubstitutionMatrix Asymmetric = new(
        "asymmetric", Dna, new double[,] { { 3, -1, 1, -4 }, { -3, 2, -2, 0 }, { -1, -5, 4, -2 }, { 1, -2, -3, 2 } });

    public static readonly SubstitutionMatrix GapsByLetter = new("letters", "ACGT-", new double[,]
    {
        { 2, -4, -1, -4, -1 }, { -4, 2, -4, -1, -6 }, { -1, -4, 3, -4, -2 }, { -4, -2, -4, 2, -3 },
        { -2, -5, -1, -3, 0 },
    });

    public static readonly (string Alphabet, ScoringOptions Options)[] Scorings =
    [
        (Dna, new() { Match = 2, Mismatch = -3, GapOpen = 7, GapExtend = 2 }),
        (Dna, new() { Match = 1, Mismatch = -1, Gap = 1 }),
        (Dna, new() { Match = 4, Mismatch = -1, GapOpen = 2, GapExtend = 1 }),
        (Dna, new() { Match = 3, Mismatch = -2, GapOpen = 2, GapExtend = 1 }),
        (Dna, new() { Match = 0, Mismatch = -1, Gap = 1 }),
        (Protein, new() { Match = 0, Mismatch = -1, Gap = 1 }),
        (Dna, new() { Match = 1, Mismatch = 0, Gap = 0 }),
        (Dna, new() { Match = 3, Mismatch = 1, GapOpen = 4, GapExtend = 0 }),
        (Dna, new() { Match = 5, Mismatch = -20, GapOpen = 3, GapExtend = 1 }),
        (Dna, new() { Match = 2, Mismatch = -1, GapOpen = 1, GapExtend = 4 }),
        (Dna, new() { Match = 127, Mismatch = -128, GapOpen = 200, GapExtend = 3 }),
        (Dna, new() { Match = 301, Mismatch = -250, GapOpen = 900, GapExtend = 70 }),
        (Dna, new() { Match = 2_000_000_001, Mismatch = -3e9, GapOpen = 5e9, GapExtend = 1e9 }),
        ("ACac", new() { Match = 1.25, Mismatch = -0.75, GapOpen = 2.5, GapExtend = 0.125, CaseSensitive = true }),
        (Dna, new() { Matrix = Asymmetric, GapOpen = 4, GapExtend = 1 }),
        (Dna, new() { Matrix = GapsByLetter }),
        (Protein, new() { Matrix = SubstitutionMatrix.Get("BLOSUM62") }),
        (Protein, new() { Matrix = SubstitutionMatrix.Get("PAM250"), GapOpen = 10.001, GapExtend = 0.5 }),
        (Protein, new() { Matrix = SubstitutionMatrix.Get("BLOSUM50"), GapOpen = 60, GapExtend = 50 }),
    ];

    public static readonly (string Alphabet, ScoringScheme Scheme)[] Schemes =
    [
        .. Scorings.Select(scoring => (scoring.Alphabet, new ScoringRules(scoring.Options).For(nucleotide: false))),
        ("ACGTUNRYSWKMBDHVXI", new ScoringRules(new()).For(Alphabet.Iupac)),

        // So few that some tiles hold no N, and take the quicker way.
        (string.Concat(Enumerable.Repeat(Dna, 60)) + "N", new ScoringRules(new()).For(Alphabet.Iupac)),
        ("ACGTACGTac", new ScoringRules(new() { Match = 1, SoftMask = true }).For(Alphabet.Nucleotide)),
    ];

    /// <summary>
    /// Small tiles and few checkpoints, so that a few hundred letters take every path that megabases do.
    /// </summary>
    public static WorkContext SmallTiles(VectorWidth width, int threads = 1, int keptEdges = 4) =>
        new(threads) { Width = width, Tiles = new TileLimits(Size: 128, keptEdges, SmallTable: 0) };

    public static T Pick<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public static string Letters(this Random random, string alphabet, int length) =>
        new(random.GetItems<char>(alphabet, length));

    /// <summary>A copy with substitutions, insertions and deletions in equal parts.</summary>
    public static string Mutate(this Random random, string text, string alphabet, double rate)
    {
        var copy = new StringBuilder();
        foreach (char letter in text)
        {
            copy.Append(random.NextDouble() >= rate ? letter.ToString() : random.Next(3) switch
            {
                0 => random.Letters(alphabet, 1),
                1 => random.Letters(alphabet, 1) + letter,
                _ => "",
            });
        }

        return copy.ToString();
    }

    /// <summary>A pair of one of the shapes that break bands and lanes.</summary>
    public static (string Query, string Target) Pair(this Random random, string alphabet, int longest)
    {
        int length = random.Next(3) == 0
            ? Math.Max(0, (random.Next(longest + 1) / 64 * 64) + random.Next(-1, 2))
            : random.Next(longest + 1);
        string text = random.Letters(alphabet, length);
        string filler = random.Letters(alphabet, random.Next((longest / 2) + 1));
        string unit = random.Letters(alphabet, random.Next(1, 5));
        string repeat = string.Concat(Enumerable.Repeat(unit, length / unit.Length));
        (string query, string target) = random.Next(8) switch
        {
            0 => (text, random.Letters(alphabet, random.Next(longest + 1))),
            1 => (text, text.Insert(random.Next(length + 1), filler)),
            2 => (text, text.Substring(length / 2, Math.Min(length / 2, random.Next(20)))),
            3 => (repeat, repeat[..random.Next(repeat.Length + 1)]),
            4 => (
                text.Insert(length / 4, filler),
                text.Insert(3 * length / 4, random.Letters(alphabet, filler.Length))),
            5 => (filler + text, text + random.Letters(alphabet, filler.Length)),
            _ => (text, text),
        };
        target = random.Mutate(target, alphabet, random.Pick([0, 0.01, 0.1, 0.3]));
        return random.Next(2) == 0 ? (query, target) : (target, query);
    }

    public static PairProblem Problem(this Random random, int longest)
    {
        (string alphabet, ScoringScheme scheme) = random.Pick(Schemes);
        (string query, string target) = random.Pair(alphabet, longest);
        Boundary boundary = random.Next(2) == 0
            ? random.Pick(Boundaries)
            : random.Pick([Boundary.Global, Boundary.Local, Boundary.Fitting]);
        return Problem(query, target, scheme, boundary);
    }

    public static PairProblem Problem(string query, string target, ScoringScheme scheme, Boundary boundary) =>
        new(scheme.Encoding.Encode(query), scheme.Encoding.Encode(target), scheme, boundary);
}
