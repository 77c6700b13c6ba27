using SeqAlign.Sequences;
using SeqAlign.Tests.Support;

namespace SeqAlign.Tests;

/// <summary>
/// Multiple alignment of what real sets hold: fragments, runs of N, and other strands, origins and species.
/// </summary>
public class GenomeAlignmentTests
{
    private const string Dna = RandomInput.Dna;

    private readonly Random _random = new(14);
    private readonly List<string> _warnings = [];

    [Theory]
    [InlineData(Dna, 150, 35, 8)]
    [InlineData(Dna, 900, 40, 30)]
    [InlineData(Dna, 5000, 35, 12)]
    [InlineData(Dna, 20_000, 100, 450)]
    [InlineData(Dna, 400, 50, 1)]
    [InlineData(RandomInput.Protein, 300, 20, 10)]
    [InlineData(RandomInput.Protein, 1500, 25, 10)]
    public void ExactFragmentsLieWhereTheyWereCut(string alphabet, int length, int fragment, int count)
    {
        for (int trial = 0; trial < (count > 100 ? 1 : 8); trial++)
        {
            string whole = _random.Letters(alphabet, length);
            string[] rows =
            [
                whole,
                .. Enumerable.Range(0, count).Select(_ => Cut(whole, _random.Next(length - fragment + 1), fragment)),
            ];
            _random.Shuffle(rows);
            Assert.Equal(rows, Align(rows));
        }

        Assert.Empty(_warnings);
    }

    [Theory]
    [InlineData(2, 800)]
    [InlineData(6, 300)]
    [InlineData(6, 1500)]
    [InlineData(9, 4000)]
    public void ReadsThatTileGiveTheirWholeOnEitherStrand(int count, int length)
    {
        int step = 2 * length / 3;
        string whole = _random.Letters(Dna, length + ((count - 1) * step));
        string[] rows = [.. Enumerable.Range(0, count).Select(index => Cut(whole, index * step, length))];
        _random.Shuffle(rows);
        string[] reads = [.. rows.Select((row, index) => index % 2 == 1 ? Reversed(row) : row)];
        MultipleAlignment alignment = Run(reads, new() { Strand = Strand.Both });
        Assert.Equal(rows, alignment.Sequences.Select(row => row.Sequence));
        Assert.Equal(whole, alignment.Consensus);
        Assert.Equal(["", "(reverse complement)"], alignment.Sequences.Take(2).Select(row => row.Description));
        Assert.Empty(_warnings);
    }

    [Theory]
    [InlineData(200)]
    [InlineData(900)]
    [InlineData(12_000)]
    public void RunsOfNAddNoColumnsAndDoNotVote(int length)
    {
        string whole = _random.Letters(Dna, length);
        string Masked(int start) => whole.Remove(start, length / 3).Insert(start, new string('N', length / 3));
        string[] rows = [Masked(0), Masked(length / 4), Masked(length / 3), Masked(length - (length / 3)), whole];
        Assert.Equal(rows, Align(rows));
        Assert.Equal(whole, Run(rows).Consensus);
        Assert.Empty(_warnings);
    }

    [Fact]
    public void AGapThatRowsShareInARepeatSitsInOnePlace()
    {
        string left = _random.Letters(Dna, 2000) + "C";
        string right = "C" + _random.Letters(Dna, 2000);
        string Varied(string text) => _random.Mutate(text[..^40], Dna, 0.003) + text[^40..];
        string Genome(int copies) => Varied(left) + string.Concat(Enumerable.Repeat("GAT", copies)) + right;
        string[] rows = Align([.. Enumerable.Range(0, 24).Select(index => Genome(20 + (index % 3)))]);
        int repeatEnd = rows[0].Length - right.Length;
        Assert.Equal(3, rows.Select(row => row[(repeatEnd - 70)..repeatEnd]).Distinct().Count());
    }

    [Fact]
    public void PoxSizedGenomesAreAligned()
    {
        string whole = _random.Letters(Dna, 500_000);
        string[] rows = Align([whole, whole.Remove(200_000, 3000), _random.Mutate(whole, Dna, 0.001)]);
        Assert.InRange(rows[0].Length, 500_000, 500_250);
        Assert.Contains(new string('-', 3000), rows[1], StringComparison.Ordinal);
        Assert.Empty(_warnings);
    }

    [Fact]
    public void LongSequencesOfAnyShapeKeepTheirLetters()
    {
        for (int trial = 0; trial < 40; trial++)
        {
            string alphabet = _random.Pick(["ACGT", "AC", "ACGTACGTN", "N"]);
            (string one, string other) = _random.Pair(alphabet, 4000);
            string[] texts = [one, other, _random.Mutate(one, alphabet, 0.02), other[(other.Length / 3)..]];
            ProgressiveAlignmentTests.AssertHolds(texts, Run(texts));
            MultipleAlignment old = Run([Dna + one, other]);
            MultipleAlignment grown = Run(texts, new() { AddTo = old.Sequences });
            ProgressiveAlignmentTests.AssertHolds([Dna + one, other, .. texts], grown);
            Assert.Equal(MultipleAligner.Measure(grown.Sequences).Score, grown.Score);
        }
    }

    [Fact]
    public void ProteinsOfSeveralDomainsAreAlignedWholeAmongManySingleOnes()
    {
        string domain = _random.Letters(RandomInput.Protein, 60);
        string Changed(string text, double rate) =>
            string.Concat(
                text.Select(letter => _random.NextDouble() < rate ? _random.Pick([.. RandomInput.Protein]) : letter));
        string[] domains = [.. Enumerable.Range(0, 4).Select(_ => Changed(domain, 0.3))];
        string[] wholes = [.. Enumerable.Range(0, 4).Select(_ => Changed(string.Concat(domains), 0.3))];
        IEnumerable<string> singles =
            Enumerable.Range(0, 440).Select(index => Changed(wholes[index % 4].Substring(60 * (index % 4), 60), 0.1));
        string[] rows = Align([.. singles, .. wholes])[^4..];
        int shared = Enumerable.Range(0, rows[0].Length).Count(column => rows.All(row => row[column] != '-'));
        Assert.InRange(shared, 235, 240);
    }

    [Theory]
    [InlineData(300)]
    [InlineData(6000)]
    public void ARowThatDoesNotBelongIsNamed(int length)
    {
        string whole = _random.Letters(Dna, length);
        string[] family = [.. Enumerable.Range(0, 4).Select(_ => _random.Mutate(whole, Dna, 0.02))];
        string WarningFor(string[] texts, MultipleAlignmentOptions? options = null)
        {
            _warnings.Clear();
            Run(texts, options);
            return Assert.Single(_warnings);
        }

        string stranger = _random.Letters(Dna, length);
        Assert.Contains("match 's4' no better than chance", WarningFor([.. family, stranger]));
        Assert.Contains("match 's1' no better than chance", WarningFor([whole, stranger]));
        Assert.Contains(
            "match 's1' no better than chance", WarningFor([whole, stranger], new() { AddTo = [new("old", whole)] }));
        Assert.Contains("reverse complement of 's4' matches", WarningFor([.. family, Reversed(whole)]));
        Assert.Contains("reverse complement of 's0' matches", WarningFor([Reversed(whole), .. family]));
        Assert.Contains(
            "match 's4' no better", WarningFor([.. family, Reversed(whole)], new() { Strand = Strand.Forward }));
        Assert.Contains(
            "A part of 's4'", WarningFor([.. family, whole[..(3 * length / 4)] + Reversed(whole[(3 * length / 4)..])]));
        Assert.Contains("'s4' reads as a protein", WarningFor([.. family, _random.Letters(RandomInput.Protein, 100)]));
    }

    [Theory]
    [InlineData(1, 5000)]
    [InlineData(3, 5000)]
    [InlineData(3, 800)]
    public void ACircleThatStartsElsewhereIsNamed(int others, int length)
    {
        string whole = _random.Letters(Dna, length);
        Run([
            .. Enumerable.Range(0, others).Select(_ => _random.Mutate(whole, Dna, 0.002)),
            whole[(length / 3)..] + whole[..(length / 3)]]);
        Assert.Matches(
            $"^Parts of ('s.' and )?'s{others}' match another sequence in a different order", Assert.Single(_warnings));
    }

    [Fact]
    public void DistantRelativesAreTurnedByTheirScores()
    {
        string[] rows = ProgressiveAlignmentTests.Family(_random, Dna, count: 8, length: 300, change: 0.25);
        string[] turned = Align(
            [.. rows.Select((row, index) => index % 2 == 1 ? Reversed(row) : row)], new() { Strand = Strand.Both });
        Assert.Equal(rows.Select(GappedLetters.WithoutGaps), turned.Select(GappedLetters.WithoutGaps));
    }

    [Fact]
    public void AddedRowsShareTheirInsertionsAndOldRowsOnlyGainGaps()
    {
        const string Left = "GCACGACTAGCGGTGCGTAAGATGTACCATAACTGC";
        const string Right = "AGAACAATCGATTCCCTCCGTCCGTGTACGATGGCA";
        SequenceRecord[] old = [new("a", $"{Left}{Right}-"), new("b", $"--{Left[2..]}{Right}-")];
        string[] added = [$"{Left}TTGTT{Right}", $"{Left}TTTT{Right}", $"TT{Left}", ""];
        string[] expected =
        [
            $"--{Left}-----{Right}-", $"----{Left[2..]}-----{Right}-", $"--{Left}TTGTT{Right}-",
            $"--{Left}TT-TT{Right}-",
            $"TT{Left}-----{new string('-', Right.Length)}-", new('-', old[0].Length + 7),
        ];
        Assert.Equal(expected, Align(added, new() { AddTo = old }));
        Assert.Empty(_warnings);

        IEnumerable<string> withoutInsertions = expected.Select(row => row[2..].Remove(Left.Length, 5));
        Assert.Equal(withoutInsertions, Align(added, new() { AddTo = old, KeepLength = true }));
        Assert.Contains("dropped 11 inserted letters of 's0', 's1' and 's2'", Assert.Single(_warnings));
    }

    [Fact]
    public void ProteinsAreAddedInTheirTrueColumns()
    {
        string[] truth =
            ProgressiveAlignmentTests.Family(_random, RandomInput.Protein, count: 30, length: 150, change: 0.4);
        string[] rows = Align(truth[20..], new() { AddTo = SumOfPairsTests.Records(truth[..20]), KeepLength = true });
        int agreeing =
            string.Concat(truth[20..]).Zip(string.Concat(rows[20..])).Count(pair => pair.First == pair.Second);
        Assert.InRange(agreeing, 1470, 1500);
    }

    [Theory]
    [InlineData("MKTAYIAKQR.QISFVK MKTAYIAKQRWQISFVKS", "MKTAYIAKQR*QISFVK-", 1)]
    [InlineData("MKTAYIAKQR. MKTAYLAKQR.", "MKTAYIAKQR*", 1)]
    [InlineData("MKTAYIAKQR.QISFVK MKTAYIAKQRWQISFVK", "MKTAYIAKQR-QISFVK", 0)]
    [InlineData("GATTAC.A GATTACA", "GATTACA", 0)]
    public void ADotInAnUnalignedProteinIsAStop(string texts, string firstRow, int warnings)
    {
        Assert.Equal(firstRow, Align(texts.Split(' '))[0]);
        Assert.Equal(warnings, _warnings.Count(warning => warning.Contains("'.' in 's0'")));
    }

    [Theory]
    [InlineData("ANNRTGCA CNNNTGCA NANNTGCA", "AANRTGCA")]
    [InlineData("ACG-TAC --G-T-- --GAT--", "ACG-TAC")]
    [InlineData("MXLEF --LEF -XLQF EK---", "EKLEF")]
    [InlineData("MLEF -LEF -LQF", "-LEF")]
    public void MissingDataDoesNotOutvoteALetter(string rows, string consensus) =>
        Assert.Equal(consensus, MultipleAlignment.FromRows(SumOfPairsTests.Records(rows.Split(' '))).Consensus);

    [Fact]
    public void ADegenerateRowLeavesASetNucleotide() =>
        Assert.EndsWith("iupac", Run([_random.Letters(Dna, 30), _random.Letters(Dna, 30), "NNRYWSKMNNAC"]).Scoring);

    private static string Cut(string whole, int start, int length) =>
        whole.Substring(start, length).PadLeft(start + length, '-').PadRight(whole.Length, '-');

    private static string Reversed(string row) => Nucleotides.ReverseComplement(GappedLetters.WithoutGaps(row), "");

    private string[] Align(string[] texts, MultipleAlignmentOptions? options = null) =>
        [.. Run(texts, options).Sequences.Select(row => row.Sequence)];

    private MultipleAlignment Run(string[] texts, MultipleAlignmentOptions? options = null) => MultipleAligner.Align(
        texts.Select((text, index) => new SequenceRecord($"s{index}", text)),
        (options ?? new()) with { OnWarning = _warnings.Add });
}
