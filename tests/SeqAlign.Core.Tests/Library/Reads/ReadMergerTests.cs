using SeqAlign.Sequences;
using SeqAlign.Tests.Support;

namespace SeqAlign.Tests;

public class ReadMergerTests
{
    private readonly Random _random = new(24);
    private readonly List<string> _warnings = [];

    [Theory]
    [InlineData("A", "4", "C", "U", "C", "B", 1, false)]
    [InlineData("A", "U", "C", "4", "A", "B", 1, false)]
    [InlineData("A", "U", "C", "I", "A", "-", 1, true)]
    [InlineData("A", "I", "G", "I", "R", "!", 1, true)]
    [InlineData("A", "5", "A", "5", "A", "I", 0, false)]
    [InlineData("N", "U", "C", "+", "C", "+", 0, false)]
    [InlineData("N", "I", "N", "I", "N", "!", 0, false)]
    [InlineData("R", "I", "A", "+", "R", "?", 1, false)]
    [InlineData("A", "+", "K", "I", "K", "?", 1, false)]
    public void TheBetterCallWinsByItsLead(
        string one, string oneMark, string other, string otherMark, string call, string mark, int conflicts, bool warns)
    {
        (string left, string right) = (Bases(300), Bases(300));
        MergedRead merged = Assert.Single(Merge(
            Around(left, one, oneMark, right[..60]), Around(left[240..], other, otherMark, right).ReverseComplement()));
        Assert.Equal(left + call + right, merged.Sequence);
        Assert.Equal((2, conflicts, mark), (merged.Reads, merged.Conflicts, merged.Quality![300..301]));
        Assert.Equal(warns, _warnings.Exists(warning => warning.Contains("position 301,", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("AAAAA", "+IIII", "AAAA", "IIII", "AAAA")]
    [InlineData("AAAAA", "II+II", "AAAA", "IIII", "AAAA")]
    [InlineData("AAAAA", "IIII+", "AAAA", "IIII", "AAAA")]
    [InlineData("AAAAA", "IIIII", "AAAA", "II+I", "AAAAA")]
    [InlineData("ATATAT", "II++II", "ATAT", "IIII", "ATAT")]
    [InlineData("ANT", "III", "AT", "II", "AT")]
    [InlineData("AGT", "III", "AT", "II", "ANT")]
    public void AnExtraBaseStaysOnlyIfItIsBetterThanItsAbsence(
        string longer, string longerMarks, string shorter, string shorterMarks, string expected)
    {
        (string left, string right) = (Bases(200) + "C", "C" + Bases(200));
        SequenceRecord one = Around(left, longer, longerMarks, right);
        SequenceRecord other = Around(left, shorter, shorterMarks, right);
        foreach (MergedRead merged in Merge(one, other.ReverseComplement()).Concat(Merge(other, one)))
        {
            Assert.Equal(left + expected + right, merged.Sequence);
            Assert.Equal(longer.Length - shorter.Length, merged.Conflicts);
            Assert.True(merged.Quality!.Min() <= 'I');
        }
    }

    [Fact]
    public void TheGapsOfSeveralReadsMeetInOneColumn()
    {
        (string left, string right) = (Bases(200) + "C", "C" + Bases(200));
        SequenceRecord[] reads =
        [
            Around(left, "AAAAA", "IIIII", right),
            Around(left, "AAAA", "IIII", right).ReverseComplement(),
            Around(left, "AAAA", "IIII", right),
        ];
        for (int trial = 0; trial < 12; trial++)
        {
            _random.Shuffle(reads);
            MergedRead merged = Assert.Single(Merge(reads));
            Assert.Equal((406, 1), (merged.Length, merged.Conflicts));
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AWalkInAnyOrderGivesItsTemplateOnTheFirstStrand(bool isCircle)
    {
        for (int trial = 0; trial < 25; trial++)
        {
            const int Step = 300;
            int count = _random.Next(2, 9);
            string template = Bases((count * Step) + (isCircle ? 0 : 100));
            bool[] isTurned = [.. Enumerable.Range(0, count).Select(_ => _random.Next(2) == 0)];
            int[] order = [.. Enumerable.Range(0, count).OrderBy(_ => _random.Next())];
            MergedRead merged = Assert.Single(Merge([.. order.Select(step =>
            {
                // Only the next read can correct a slip, so they lie in the overlap with it.
                bool isCovered = isCircle || step < count - 1;
                SequenceRecord read = Read((template + template).Substring(step * Step, Step + 100));
                read = isCovered ? WithSlip(WithSlip(read, Step + 70), Step + 30) : read;
                return isTurned[step] ? read.ReverseComplement() : read;
            })]));
            string expected = isTurned[order[0]] ? Nucleotides.OtherStrand(template) : template;
            Assert.Equal((count, expected.Length), (merged.Reads, merged.Length));
            Assert.Contains(merged.Sequence, isCircle ? expected + expected : expected, StringComparison.Ordinal);
        }

        Assert.Equal(isCircle ? 25 : 0, _warnings.Count);
        Assert.All(_warnings, warning => Assert.Contains("circle", warning, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(0, 2)]
    [InlineData(19, 2)]
    [InlineData(20, 1)]
    public void AnOverlapNeedsTwentyBases(int shared, int pieces)
    {
        string template = Bases(800);
        Assert.Equal(pieces, Merge(Read(template[..400]), Read(template[(400 - shared)..])).Count);
        Assert.Equal(pieces == 1 ? 0 : 2, _warnings.Count);
    }

    [Theory]
    [InlineData(1, 80, 50)]
    [InlineData(2, 90, 60)]
    [InlineData(40, 200, 130)]
    [InlineData(100, 250, 150)]
    public void ReadsThatMeetOnlyInATandemRepeatStayApart(int unit, int length, int seen)
    {
        string repeat = string.Concat(Enumerable.Repeat(Bases(unit), length))[..length];
        Assert.Equal(2, Merge(Read(Bases(300) + repeat[..seen]), Read(repeat[^seen..] + Bases(300))).Count);
        Assert.All(_warnings, warning => Assert.Contains("repeat", warning, StringComparison.Ordinal));
    }

    [Fact]
    public void AReadThatCrossesARepeatJoins()
    {
        string template = Bases(300) + string.Concat(Enumerable.Repeat("CA", 40)) + Bases(300);
        Assert.Equal(template, Assert.Single(Merge(Read(template[..420]), Read(template[310..]))).Sequence);
    }

    [Fact]
    public void AWalkDoesNotJumpBetweenTheCopiesOfARepeat()
    {
        string copy = Bases(250);
        string template = Bases(400) + copy + Bases(400) + copy + Bases(400);
        Range[] walk = [0..640, 590..1100, 1060..1700, 360..900, 850..1350];
        Assert.Equal(template, Assert.Single(Merge([.. walk.Select(range => Read(template[range]))])).Sequence);

        // No read shows both flanks of a copy here, and the false overlap of the first and third is the longest.
        IReadOnlyList<MergedRead> pieces = Merge([.. walk[..3].Select(range => Read(template[range]))]);
        Assert.Equal(walk[..3].Select(range => template[range]), pieces.Select(piece => piece.Sequence));
    }

    [Fact]
    public void APalindromeTellsNoStrand()
    {
        string arm = Bases(30);
        string hairpin = arm + Nucleotides.OtherStrand(arm);
        Assert.Equal(2, Merge(Read(Bases(300) + hairpin), Read(hairpin + Bases(300))).Count);
    }

    [Fact]
    public void ReadsOfRelatedTemplatesStayApart()
    {
        string gene = Bases(600);
        string relative = string.Concat(gene.Select((letter, place) => place % 15 == 0 ? Other(letter) : letter));
        Assert.Equal(["s_1", "s_2"], Merger.Merge([Read(gene), Read(relative)], "s").Select(piece => piece.Id));
        Assert.All(_warnings, warning => Assert.Matches(@"differs from it in \d+ of \d+ good bases", warning));
    }

    [Theory]
    [InlineData(20, 20)]
    [InlineData(0, 9)]
    public void ClonesWithDifferentInsertsGiveNoHybrid(int length, int otherLength)
    {
        (string left, string right) = (Bases(400), Bases(400));
        string one = left + Bases(length) + right;
        string other = left + Bases(otherLength) + right;
        Assert.Equal([one, other], Merge(Read(one), Read(other)).Select(piece => piece.Sequence));
    }

    [Fact]
    public void WithoutQualitiesAConflictStaysOpen()
    {
        (string left, string right) = (Bases(100), Bases(100));
        MergedRead merged = Assert.Single(Merge(new("a", $"{left}c{right}"), new("b", $"{left}T{right}", quality: "")));
        Assert.Equal(("a", $"{left}Y{right}", null), (merged.Id, merged.Sequence, merged.ToRecord().Quality));
        Assert.Contains(_warnings, warning => warning.Contains("position 101,", StringComparison.Ordinal));
    }

    [Fact]
    public void AFailedReadIsLeftOutWithAWarning()
    {
        string rna = Bases(100).Replace('T', 'U');
        MergedRead merged = Assert.Single(Merge(new("failed", "NNNNN", quality: "!!!!!"), Read(rna)));
        Assert.Equal((1, rna), (merged.Reads, merged.Sequence));
        Assert.Contains("'failed'", _warnings[0], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("ACGT", "II", 1, "InvalidQuality")]
    [InlineData("ACGT", "II I", 1, "InvalidQuality")]
    [InlineData("MKLE", null, 1, "NoReverseStrand")]
    [InlineData("AC!T", null, 1, "InvalidCharacter")]
    [InlineData("ACGT", null, int.MaxValue, "SampleTooLarge")]
    public void BadInputIsRefused(string letters, string? quality, int count, string errorId)
    {
        IEnumerable<SequenceRecord> reads = Enumerable.Repeat(new SequenceRecord("r", letters, "", quality), count);
        Assert.Equal(errorId, Assert.Throws<SeqAlignException>(() => Merger.Merge(reads)).ErrorId);
    }

    [Fact]
    public void ItStopsWhenCancelled() => Assert.Throws<OperationCanceledException>(
        () => Merger.Merge([Read("ACGT"), Read("ACGT")], cancellation: new CancellationToken(canceled: true)));

    private ReadMerger Merger => new(minimumQuality: 15) { OnWarning = _warnings.Add };

    private static char Other(char letter) => letter == 'A' ? 'C' : 'A';

    private static SequenceRecord Read(string letters) => Around(letters, "", "", "");

    private static SequenceRecord Around(string left, string letters, string marks, string right) =>
        new("read", left + letters + right, "", new string('I', left.Length) + marks + new string('I', right.Length));

    /// <summary>A wrong, extra or missed base, in a poor stretch of the read.</summary>
    private SequenceRecord WithSlip(SequenceRecord read, int place)
    {
        string letters = _random.Next(3) switch
        {
            0 => read.Sequence.Remove(place, 1).Insert(place, $"{Other(read.Sequence[place])}"),
            1 => read.Sequence.Insert(place, Bases(1)),
            _ => read.Sequence.Remove(place, 1),
        };
        string marks = new('-', 2 + letters.Length - read.Length);
        return new SequenceRecord(read.Id, letters, "", read.Quality!.Remove(place, 2).Insert(place, marks));
    }

    private string Bases(int length) => _random.Letters(RandomInput.Dna, length);

    private IReadOnlyList<MergedRead> Merge(params SequenceRecord[] reads) => Merger.Merge(reads);
}
