using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Statistics;

/// <summary>
/// Counts the pairs of letters in aligned columns and turns them into a log-odds matrix (Henikoff and Henikoff 1992).
/// </summary>
/// <param name="clusterIdentity">
/// Rows more identical than this, directly or through others, share the weight of one.
/// </param>
internal sealed class PairCounts(double clusterIdentity)
{
    private const int Alphabet = 26;
    private const string UsualOrder = "ARNDCQEGHILKMFPSTWYVBZJUO";
    private const string NucleotideOrder = "ACGTRYSWKMBDHV";

    private readonly double[,] _counts = new double[Alphabet, Alphabet];
    private bool _isNucleotide = true;
    private int _rows, _clusters;

    public void Add(IEnumerable<SequenceRecord> alignment, CancellationToken cancellation)
    {
        SequenceRecord[] records = GappedLetters.CleanRows(alignment);
        string[] rows = [.. records.Select(record => record.Sequence.ToUpperInvariant())];
        string[][] clusters = Cluster(rows, cancellation);
        _isNucleotide = _isNucleotide && records.All(row => GappedLetters.WithoutGaps(row).IsNucleotide);
        _rows += rows.Length;
        _clusters += clusters.Length;
        double[] before = new double[Alphabet];
        for (int column = 0; column < (rows.FirstOrDefault()?.Length ?? 0); column++)
        {
            cancellation.ThrowIfCancellationRequested();
            Array.Clear(before);
            foreach (string[] cluster in clusters)
            {
                CountCluster(cluster, column, before);
            }
        }
    }

    /// <param name="name">The matrix's name.</param>
    /// <param name="pseudocount">Added to the count of every ordered pair of the letters seen.</param>
    /// <param name="scale">Score units in one bit.</param>
    public SubstitutionMatrix Build(string name, double pseudocount, double scale)
    {
        // A letter that stands for any letter says nothing of which pairs are common.
        char wildcard = _isNucleotide ? 'N' : 'X';
        bool IsPaired(char letter) => UsualOrder.Any(other => other != wildcard && Count(letter, other) > 0);
        string letters = string.Concat((_isNucleotide ? NucleotideOrder : UsualOrder).Where(IsPaired));
        if (letters.Length == 0)
        {
            throw new SeqAlignException("NoPairs", _rows > _clusters && _clusters > 0
                ? (Message)($"All rows of each alignment fall into one cluster, which leaves no pairs to count. "
                    + $"Raise {Term.ClusterIdentity}.")
                : "There are no pairs of aligned letters to count. Give at least two aligned rows.");
        }

        double[] sums = [.. letters.Select(letter => letters.Sum(other => Count(letter, other) + pseudocount))];
        return new SubstitutionMatrix(name, letters + wildcard, LogOdds(letters, sums, pseudocount, scale))
        {
            Source = FormattableString.Invariant($"{_rows} aligned sequences in {_clusters} clusters"),
            Scale = scale,
            Background = new Background(letters, sums),
        };
    }

    /// <summary>The last row and column are the wildcard's, and hold the expected score.</summary>
    private double[,] LogOdds(string letters, double[] sums, double pseudocount, double scale)
    {
        double total = sums.Sum();
        double[,] scores = new double[letters.Length + 1, letters.Length + 1];
        double expected = 0;
        for (int cell = 0; cell < letters.Length * letters.Length; cell++)
        {
            (int row, int column) = Math.DivRem(cell, letters.Length);
            double pairs = Count(letters[row], letters[column]) + pseudocount;
            double byChance = sums[row] * sums[column] / total;
            scores[row, column] = pairs > 0
                ? Round(scale * Math.Log2(pairs / byChance))
                : throw new SeqAlignException(
                    "NoPairs",
                    $"{letters[row]} is never aligned with {letters[column]}, which would score minus infinity. "
                    + $"Give a {Term.Pseudocount} above 0.");
            expected += scores[row, column] * byChance / total;
        }

        for (int index = 0; index <= letters.Length; index++)
        {
            scores[index, letters.Length] = scores[letters.Length, index] = Round(expected);
        }

        return scores;
    }

    /// <summary>Adding 0 turns -0 into 0.</summary>
    private static double Round(double score) => Math.Round(score, MidpointRounding.AwayFromZero) + 0;

    private double Count(char one, char other) =>
        Spellings(one).Sum(first => Spellings(other).Sum(second => InEitherOrder(first - 'A', second - 'A')));

    private double InEitherOrder(int first, int second) => _counts[first, second] + _counts[second, first];

    /// <summary>The letters that count as this one: among nucleotides, U is counted with T.</summary>
    private string Spellings(char letter) => letter switch
    {
        'T' when _isNucleotide => "TU",
        'U' when _isNucleotide => "",
        _ => letter.ToString(),
    };

    /// <summary>Pairs a cluster's letters with those of the clusters before it, and then joins them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountCluster(string[] cluster, int column, double[] before)
    {
        foreach (string row in cluster)
        {
            for (int other = 0; char.IsAsciiLetter(row[column]) && other < Alphabet; other++)
            {
                _counts[row[column] - 'A', other] += before[other] / cluster.Length;
            }
        }

        foreach (string row in cluster)
        {
            if (char.IsAsciiLetter(row[column]))
            {
                before[row[column] - 'A'] += 1.0 / cluster.Length;
            }
        }
    }

    private string[][] Cluster(string[] rows, CancellationToken cancellation)
    {
        List<string> left = [.. rows];
        List<string[]> clusters = [];
        while (left.Count > 0)
        {
            List<string> members = [left[^1]];
            left.RemoveAt(left.Count - 1);
            for (int member = 0; clusterIdentity < 1 && member < members.Count; member++)
            {
                cancellation.ThrowIfCancellationRequested();
                ILookup<bool, string> joins = left.ToLookup(row => Identity(members[member], row) > clusterIdentity);
                members.AddRange(joins[true]);
                left = [.. joins[false]];
            }

            clusters.Add([.. members]);
        }

        return [.. clusters];
    }

    /// <summary>The share of equal letters among the columns where both rows have one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Identity(string one, string other)
    {
        ReadOnlySpan<short> top = MemoryMarshal.Cast<char, short>(one);
        ReadOnlySpan<short> bottom = MemoryMarshal.Cast<char, short>(other);
        var gap = new Vector<short>((short)GappedLetters.Gap);
        int column = 0, paired = 0, equal = 0;
        for (; column <= top.Length - Vector<short>.Count; column += Vector<short>.Count)
        {
            var above = new Vector<short>(top[column..]);
            var below = new Vector<short>(bottom[column..]);
            Vector<short> isPaired = ~(Vector.Equals(above, gap) | Vector.Equals(below, gap));
            paired += Vector.CountWhereAllBitsSet(isPaired);
            equal += Vector.CountWhereAllBitsSet(isPaired & Vector.Equals(above, below));
        }

        for (; column < top.Length; column++)
        {
            bool isPaired = top[column] != GappedLetters.Gap && bottom[column] != GappedLetters.Gap;
            paired += isPaired ? 1 : 0;
            equal += isPaired && top[column] == bottom[column] ? 1 : 0;
        }

        return paired == 0 ? 0 : (double)equal / paired;
    }
}
