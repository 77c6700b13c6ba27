using SeqAlign.Kernels.Splicing;
using SeqAlign.Results.Spliced;
using SeqAlign.Sequences;

namespace SeqAlign.Splicing;

/// <summary>The scores of a spliced alignment, for transcripts or for proteins. A point is about half a bit.</summary>
internal sealed record SpliceModel
{
    /// <summary>The target's symbols under a protein, with the stop first, and under a transcript.</summary>
    public const string AminoAcids = "*ACDEFGHIKLMNPQRSTVWYX";
    public const string Bases = "ACGTN";

    private const int Point = SpliceCosts.StepsPerPoint;
    private const int Match = 4;
    private const int Mismatch = -8;
    private const int UnknownBaseScore = -2 * Point;

    // What the query's first and last letter earn more where they match.
    private const int EndBonus = 8;

    // Enough to follow a run of A that the genome has too, and too little to pay for an intron that leads to one.
    private const int TailMatch = Point / 20;
    private const int ShortestTail = 10;
    private const int TailInterruption = 3;

    public static SpliceModel ForTranscripts { get; } = new()
    {
        Costs = CostsOf(gapOpen: 12, gapExtend: 4, intron: 16) with { OddSite = 26 * Point },
    };

    public static SpliceModel ForProteins { get; } = new()
    {
        CodeNumber = 1,
        Costs = CostsOf(gapOpen: 12, gapExtend: 1, intron: 12) with { Frameshift = 24 * Point, Stop = 20 * Point },
    };

    public required SpliceCosts Costs { get; init; }

    public bool HasIntrons { get; init; } = true;

    /// <summary>That of the genetic code; null for transcripts.</summary>
    public int? CodeNumber { get; init; }

    public bool IsProtein => CodeNumber is not null;

    /// <summary>The Scoring of results.</summary>
    public string Description => string.Join(
        ' ',
        IsProtein ? SpliceFacts.Matrix : FormattableString.Invariant($"match {Match} mismatch {Mismatch}"),
        FormattableString.Invariant($"gap {Costs.GapOpen / Point}/{Costs.GapExtend / Point}"),
        HasIntrons ? SpliceFacts.WithIntrons : SpliceFacts.WithoutIntrons)
        + (CodeNumber > 1 ? $" {SpliceFacts.Code} {CodeNumber}" : "");

    /// <summary>An intron costs about two points more for each doubling, up to some ten thousand bases.</summary>
    public static SpliceCosts CostsOf(int gapOpen, int gapExtend, int intron) => new()
    {
        GapOpen = gapOpen * Point,
        GapExtend = gapExtend * Point,
        ShortestIntron = 30,
        Short = new IntronLine(intron * Point, PerBase: Point / 100),
        Medium = new IntronLine((intron + 4) * Point, PerBase: Point / 625),
        Long = new IntronLine((intron + 11) * Point, PerBase: Point / 5000),
    };

    public Locus Read(string strand) =>
        HasIntrons ? SpliceSignals.Read(strand, hasOddSites: !IsProtein) : SpliceSignals.WithoutSites(strand);

    public SpliceProblem ProblemOf(string query, Locus locus) => CodeNumber is not { } code
        ? new SpliceProblem(ScoreBases(query), locus, Costs, Codons: null)
        : new SpliceProblem(ScoreAminoAcids(query), locus, Costs, CodonsOf(GeneticCode.Of(code)));

    /// <summary>Whether a letter of the query is the same as a symbol of the target. Unknown ones never are.</summary>
    public bool Matches(char letter, int symbol) => IsProtein
        ? char.ToUpperInvariant(letter) == AminoAcids[symbol] && AminoAcids[symbol] != 'X'
        : SpliceSignals.Encode(letter) == symbol && symbol != Locus.UnknownBase;

    private static byte[] CodonsOf(GeneticCode code) =>
    [
        .. from first in Bases
           from second in Bases
           from third in Bases
           select (byte)AminoAcids.IndexOf(code.Translate($"{first}{second}{third}", frame: 1)[0]),
    ];

    /// <summary>The length of the run of one base, with a few errors, with which some letters begin.</summary>
    private static int TailOf(IEnumerable<char> letters, char tailBase)
    {
        int score = 0, best = ShortestTail - 1, length = 0;
        foreach ((int index, char letter) in letters.Index())
        {
            score += SpliceSignals.Encode(letter) == SpliceSignals.Encode(tailBase) ? 1 : -TailInterruption;
            (best, length) = score > best ? (score, index + 1) : (best, length);
        }

        return length;
    }

    private int[][] ScoreBases(string query)
    {
        int bodyStart = TailOf(query, 'T');
        int bodyEnd = query.Length - TailOf(query.Reverse(), 'A');
        return Profile(query, Bases.Length, (row, symbol) => Matches(query[row], symbol) switch
        {
            true => row >= bodyStart && row < bodyEnd ? (Match * Point) + BonusOf(row, query) : TailMatch,
            _ when symbol == Locus.UnknownBase || Nucleotides.DigitOf(query[row]) < 0 => UnknownBaseScore,
            _ => Mismatch * Point,
        });
    }

    /// <summary>A stop is free where the protein has one too, or selenocysteine or pyrrolysine.</summary>
    private int[][] ScoreAminoAcids(string query)
    {
        SubstitutionMatrix matrix = SubstitutionMatrix.Get(SpliceFacts.Matrix);
        int IndexOf(char letter) =>
            matrix.IndexOf(letter, caseSensitive: false) is >= 0 and int index ? index : IndexOf('X');
        int[] rows = [.. query.Select(IndexOf)];
        int[] columns = [.. AminoAcids.Select(IndexOf)];
        return Profile(query, AminoAcids.Length, (row, symbol) => (symbol, query[row]) switch
        {
            (SpliceProblem.StopSymbol, not '*') => SpliceFacts.StandsForStop(query[row]) ? 0 : -Costs.Stop,
            _ => ((int)matrix.At(rows[row], columns[symbol]) * Point)
                + (Matches(query[row], symbol) ? BonusOf(row, query) : 0),
        });
    }

    private static int BonusOf(int row, string query) => row == 0 || row == query.Length - 1 ? EndBonus * Point : 0;

    private static int[][] Profile(string query, int symbols, Func<int, int, int> score) =>
    [
        .. Enumerable.Range(0, symbols)
            .Select(symbol => Enumerable.Range(0, query.Length).Select(row => score(row, symbol)).ToArray()),
    ];
}
