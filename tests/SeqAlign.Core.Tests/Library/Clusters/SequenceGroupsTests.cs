using SeqAlign.Distance.Clusters;
using SeqAlign.Sequences;
using SeqAlign.Tests.Support;

namespace SeqAlign.Tests;

public class SequenceGroupsTests
{
    private readonly Random _random = new(26);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void TheBandGivesTheTextbookDistanceWithinItsLimit(bool isGlobal)
    {
        for (int round = 0; round < 600; round++)
        {
            string alphabet = _random.Pick(["AC", RandomInput.Dna, RandomInput.Protein]);
            string query = _random.Letters(alphabet, _random.Next(2) == 0 ? _random.Next(300) : 64 * _random.Next(4));
            string Flank() => _random.Letters(alphabet, _random.Next(2) * _random.Next(150));
            string text = Flank() + _random.Mutate(query, alphabet, _random.Pick([0, 0.03, 0.3, 0.9])) + Flank();
            int edits = Edits(query, text, isGlobal);
            var pattern = new BandedPattern(ClusterLetters.Encode(query));
            foreach (int limit in (int[])[0, Math.Max(0, edits - 1), edits, edits + 1, _random.Next(600)])
            {
                int? found = pattern.Distance(ClusterLetters.Encode(text), isGlobal, limit, default);
                Assert.Equal(edits <= limit ? edits : null, found);
            }
        }
    }

    [Theory]
    [InlineData(EditDistanceMode.Fitting, Strand.Forward, RandomInput.Dna)]
    [InlineData(EditDistanceMode.Fitting, Strand.Forward, RandomInput.Protein + "*")]
    [InlineData(EditDistanceMode.Fitting, Strand.Both, RandomInput.Dna)]
    [InlineData(EditDistanceMode.Fitting, Strand.Reverse, "AT")]
    [InlineData(EditDistanceMode.Global, Strand.Forward, RandomInput.Protein)]
    [InlineData(EditDistanceMode.Global, Strand.Both, RandomInput.Dna)]
    public void ClustersAreThoseOfComparingAllPairs(EditDistanceMode mode, Strand strand, string alphabet)
    {
        foreach (int percent in (int[])[100, 99, 97, 90, 80, 70, 40, 0])
        {
            string[] letters = Family(alphabet, strand);
            SequenceRecord[] records = [.. letters.Select((one, index) => new SequenceRecord($"{index}", one))];
            var options = new GroupingOptions { MinimumSimilarity = percent / 100.0, Mode = mode, Strand = strand };
            (string, double)[] expected = AllPairs(letters, percent, mode == EditDistanceMode.Global, strand);
            foreach (int threads in (int[])[1, 2])
            {
                var groups = SequenceGroups.Of(records, options with { Threads = threads });
                Assert.Equal(expected, groups.Members.Select(member => (member.RepresentativeId, member.Similarity)));
            }
        }
    }

    private static int Edits(string query, string text, bool isGlobal)
    {
        int[] row = [.. Enumerable.Range(0, text.Length + 1).Select(column => isGlobal ? column : 0)];
        foreach (char letter in query)
        {
            int diagonal = row[0]++;
            for (int column = 1; column < row.Length; column++)
            {
                int paired = diagonal + (letter == text[column - 1] ? 0 : 1);
                diagonal = row[column];
                row[column] = Math.Min(paired, 1 + Math.Min(diagonal, row[column - 1]));
            }
        }

        return isGlobal ? row[^1] : row.Min();
    }

    private static (string, double)[] AllPairs(string[] letters, int percent, bool isGlobal, Strand strand)
    {
        List<int> founders = [];
        var places = new (string Representative, double Similarity)[letters.Length];
        foreach (int index in Enumerable.Range(0, letters.Length).OrderByDescending(index => letters[index].Length))
        {
            string own = letters[index], turned = Nucleotides.OtherStrand(own);
            string[] strands = strand == Strand.Both ? [own, turned] : [strand == Strand.Forward ? own : turned];
            (string, double)[] near = [..
                from founder in founders
                let edits = strands.Min(query => Edits(query, letters[founder], isGlobal))
                let length = Math.Max(1, letters[isGlobal ? founder : index].Length)
                where 100 * edits <= (100 - percent) * length
                orderby (double)edits / length
                select ($"{founder}", 1 - ((double)edits / length))];
            places[index] = near.FirstOrDefault(($"{index}", 1));
            founders.AddRange(near.Length == 0 ? [index] : []);
        }

        return places;
    }

    /// <summary>Copies, parts and relatives, in more than one round of two threads.</summary>
    private string[] Family(string alphabet, Strand strand)
    {
        List<string> family = ["", .. Enumerable.Range(0, 4).Select(_ => _random.Letters(alphabet, 70))];
        while (family.Count < 150)
        {
            string next = _random.Mutate(_random.Pick(family), alphabet, _random.Pick([0, 0, 0.01, 0.03, 0.2]));
            next = _random.Next(4) == 0 ? next[_random.Next(next.Length)..] : next;
            family.Add(strand != Strand.Forward && _random.Next(2) == 0 ? Nucleotides.OtherStrand(next) : next);
        }

        return [.. family];
    }
}
