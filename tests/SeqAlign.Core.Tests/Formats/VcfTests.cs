using SeqAlign.Tests.Support;

namespace SeqAlign.Tests.Formats;

public sealed class VcfTests : IDisposable
{
    private readonly Random _random = new(22);
    private readonly string _path = Path.Combine(Directory.CreateTempSubdirectory().FullName, "calls.vcf");
    private readonly List<string> _warnings = [];

    public void Dispose() => Directory.Delete(Path.GetDirectoryName(_path)!, recursive: true);

    [Theory]
    [InlineData("GGGATC GG-ATC", "1 GG G 1")]
    [InlineData("G-TGCA GGTGCA", "1 G GG 1")]
    [InlineData("CAGCAGCAGT CAGCAG---T", "1 CAGC C 1")]
    [InlineData("GCAAAAAT GCATAA-T", "4 A T 1|4 AA A 1")]
    [InlineData("GCAT--GC GC--CCGC", "3 AT CC 1")]
    [InlineData("GGCARCGT GGCAACGT", "")]
    [InlineData("GGCATCGTTA GGCA-CGTTA GGCA---TTA", "4 ATCG A . 1|4 AT A 1 .")]
    [InlineData("GGCATCGTTA GGCATNGTTA GGCA---TTA", "4 ATCG A . 1")]
    [InlineData("GCA--TCG GCAG-TCG GCACCTCG GCA--TCG GCA-----", "3 A ACC . 1 0 .|3 A AG 1 . 0 .")]
    [InlineData(
        "GATCGTACGG GACCGTACGG ---CGTAGGG GANCGT--GG GAGCGTACGG", "3 T C,G 1 . . 2|6 TAC T 0 . 1 0|8 C G 0 1 . 0")]
    public void RowsGiveTheirLines(string rows, string lines) =>
        Assert.Equal(lines, Show(Write(SumOfPairsTests.Records(rows.Split(' ')))));

    [Theory]
    [InlineData("GGCAUCGU GGCACCTU", "5 U C 1|7 G U 1")]
    [InlineData("GGCARCGT GGCA-CGT", "4 AR A 1")]
    public void RefIsSpeltAsTheReferenceIs(string rows, string lines)
    {
        Assert.Equal(lines, Show(Write(SumOfPairsTests.Records(rows.Split(' ')))));
        Assert.StartsWith("REF repeats", Assert.Single(_warnings));
    }

    [Theory]
    [InlineData("pUC19(+)", "pUC19(+)")]
    [InlineData("g\u00E9nome[2]", "g\u00E9nome[2]")]
    [InlineData("a,b", "a_b")]
    [InlineData("#1", "_#1")]
    public void AContigKeepsItsNameOrTheChangeIsReported(string id, string name)
    {
        Assert.Equal(name, Assert.Single(Write([new(id, "GGCATC"), new("s", "GGCAAC")])).Contig);
        Assert.Equal(id == name ? 0 : 1, _warnings.Count(warning => warning.Contains(name, StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("CA--TTG", "CAGATTG", 7, "1 GAT T 1")]
    [InlineData("C---TTG", "CAGATTG", 7, "1 GAT T 1|7 CA C 1")]
    [InlineData("CA--CTG", "CAGATTG", 7, "1 GAT C 1")]
    [InlineData("CATTGAT", "CA--GAT", 7, "8 A ATT 1")]
    public void AGapAtTheOriginIsKeptWhole(string query, string target, int start, string lines) =>
        Assert.Equal(lines, Show(Write(writer => writer.Write(OnCircle(query, target, start, length: 8)))));

    [Fact]
    public void AVariantOnASecondTurnIsReported()
    {
        Assert.Empty(Write(writer => writer.Write(OnCircle("GATCGAC", "GATCGAT", start: 1, length: 4))));
        Assert.Contains("more than once round", Assert.Single(_warnings));
    }

    /// <summary>The rows are random, so their gaps touch, lie to the right in repeats, and stand beside N.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void RandomCallsRebuildEachSample(bool isCircle)
    {
        for (int trial = 0; trial < 400; trial++)
        {
            string Row(string alphabet) => _random.Letters("AC", 1) + _random.Letters(alphabet, 20) + "A";
            string target = Row("AAAAC-");
            string[] queries = [Row("AAAAAC-"), Row("AAAAAAAAAACN-"), target];
            string letters = target.Replace("-", "");
            int start = isCircle ? _random.Next(letters.Length) + 1 : 1;
            string reference = letters[^(start - 1)..] + letters[..^(start - 1)];
            Line[] lines = Write(
                writer => Array.ForEach(
                    [0, 1, 2], id => writer.Write(OnCircle(queries[id], target, start, letters.Length, $"s{id}"))),
                includeUnknown: true);

            Assert.Equal(lines.Select(line => line.Position).Order(), lines.Select(line => line.Position));
            Assert.All(lines, line => Assert.StartsWith(line.Reference, reference[(line.Position - 1)..]));
            for (int sample = 0; sample < queries.Length; sample++)
            {
                string[] rebuilt = Apply(lines, sample, reference);
                string circle = string.Concat(rebuilt);
                string wanted = queries[sample].Replace("-", "");
                Assert.Equal(wanted.Length, circle.Length);
                Assert.Contains(wanted, isCircle ? circle + circle : circle);
                Assert.All(lines.Where(line => line.Calls[sample] == "0"), line => Assert.StartsWith(
                    line.Reference, string.Concat(rebuilt.Skip(line.Position - 1).Take(line.Reference.Length))));
            }

            Assert.All(lines, line => Assert.NotEqual("1", line.Calls[2]));
        }
    }

    [Fact]
    public void EachVariantOfAnAlignerHasOneLeftAlignedCall()
    {
        for (int trial = 0; trial < 200; trial++)
        {
            string reference = _random.Letters("AAAC", 60);
            string sample = _random.Mutate(reference, RandomInput.Dna, 0.05);
            Alignment hit = new Aligner(new() { GapPlacement = GapPlacement.Right }).Align(sample, reference);
            Line[] lines = Write(writer => writer.Write(hit));
            IReadOnlyList<Variant> variants = AlignmentReading.GetVariants(hit);
            Assert.Equal(
                variants.Select(variant => variant.Alternate.Length - variant.Reference.Length),
                lines.Select(line => line.Alternates[0].Length - line.Reference.Length));
            if (lines is [{ Position: > 1 } only] && hit.GapOpens == 1)
            {
                Assert.NotEqual(only.Reference[^1], only.Alternates[0][^1]);
            }
        }
    }

    /// <summary>What stands for each letter of the reference. No two calls may change the same letter.</summary>
    private static string[] Apply(Line[] lines, int sample, string reference)
    {
        string[] letters = [.. reference.Select(letter => $"{letter}")];
        foreach (Line line in lines.Where(line => line.Calls[sample] != "0"))
        {
            int start = line.Position - 1;
            if (line.Calls[sample] == ".")
            {
                bool masks = line.Reference.Length == 1 && line.Alternates[0].Length == 1;
                bool isTaken = lines.Any(other => other.Calls[sample] is not ("." or "0") && other.Changes(start + 1));
                letters[start] = masks && !isTaken ? "N" + letters[start][1..] : letters[start];
                continue;
            }

            string alternate = line.Alternates[int.Parse(line.Calls[sample], null) - 1];
            int kept = line.KeepsFirst ? 1 : 0;
            int count = line.Reference.Length - kept;
            Assert.Equal(line.Reference[kept..], string.Concat(letters.Skip(start + kept).Take(count)));
            Array.Fill(letters, "", start + kept, count);
            letters[line.KeepsFirst ? start : start + count - 1] += alternate[kept..];
        }

        return letters;
    }

    private static Alignment OnCircle(string query, string target, int start, int length, string id = "s") =>
        Alignment.FromRow(new SavedRow(
            $"QueryId={id} TargetId=r Strand=Forward QueryStart=1 TargetStart={start} TargetLength={length} "
            + $"AlignedQuery={query} AlignedTarget={target}"));

    private static string Show(Line[] lines) => string.Join('|', lines.Select(line =>
        $"{line.Position} {line.Reference} {string.Join(',', line.Alternates)} {string.Join(' ', line.Calls)}"));

    private Line[] Write(SequenceRecord[] rows) => Write(writer => writer.Write(MultipleAlignment.FromRows(rows)));

    private Line[] Write(Action<AlignmentFileWriter> write, bool includeUnknown = false)
    {
        var options = new WriteOptions { IncludeUnknown = includeUnknown, OnWarning = _warnings.Add };
        using (var writer = new AlignmentFileWriter(_path, options: options))
        {
            write(writer);
            writer.Commit();
        }

        return [.. File.ReadLines(_path)
            .Where(line => line[0] != '#')
            .Select(line => line.Split('\t'))
            .Select(cells => new Line(cells[0], int.Parse(cells[1], null), cells[3], cells[4].Split(','), cells[9..]))];
    }

    private sealed record Line(string Contig, int Position, string Reference, string[] Alternates, string[] Calls)
    {
        /// <summary>Whether it is a gap that is written with the letter before it.</summary>
        public bool KeepsFirst => Reference[0] == Alternates[0][0] && Reference.Length != Alternates[0].Length
            && Math.Min(Reference.Length, Alternates[0].Length) == 1;

        public bool Changes(int position) =>
            position >= Position + (KeepsFirst ? 1 : 0) && position < Position + Reference.Length;
    }
}
