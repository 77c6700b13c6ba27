using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Multiple.Progressive.Anchors;

namespace SeqAlign.Multiple.Progressive;

/// <summary>
/// Aligned sequences as the weight of each letter in each column. End gaps and unknown letters are missing data: a
/// column is described by the rows that reach it, and its letters by those that are known.
/// </summary>
internal sealed class Profile
{
    // Column by column, the weight of each letter. The last is the unknown one.
    private readonly float[] _letters;

    // For each column, the weight of the rows that have begun and have not ended.
    private readonly float[] _cover;

    // For each place, by the number of columns before it, the weight of the rows that cross it.
    private readonly float[] _crossing;

    private Profile(int length, int alphabetSize)
    {
        AlphabetSize = alphabetSize;
        _letters = new float[length * alphabetSize];
        _cover = new float[length];
        _crossing = new float[length + 1];
    }

    public int Length => _cover.Length;

    public int AlphabetSize { get; }

    /// <summary>Null until the profile has been compared with the anchors.</summary>
    public AnchorLinks? Links { get; set; }

    public Consensus Consensus
    {
        get => field ??= Consensus.Of(this);
        private init;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Profile Of(byte[] sequence, float weight, int alphabetSize)
    {
        var profile = new Profile(sequence.Length, alphabetSize) { Consensus = Consensus.Of(sequence) };
        float[] letters = profile._letters;
        for (int column = 0; column < sequence.Length; column++)
        {
            letters[(column * alphabetSize) + sequence[column]] = weight;
        }

        profile._cover.AsSpan().Fill(weight);
        profile._crossing.AsSpan(1, sequence.Length - 1).Fill(weight);
        return profile;
    }

    /// <summary>Rows that are already aligned, all with the same weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Profile Of(IReadOnlyList<string> rows, LogOddsModel model)
    {
        var profile = new Profile(rows[0].Length, model.Size);
        foreach (string row in rows)
        {
            int first = row.AsSpan().IndexOfAnyExcept(MultipleRows.Gap);
            int end = row.AsSpan().LastIndexOfAnyExcept(MultipleRows.Gap) + 1;
            for (int column = Math.Max(first, 0); column < end; column++)
            {
                profile._cover[column]++;
                profile._crossing[column] += column > first ? 1 : 0;
                if (row[column] != MultipleRows.Gap)
                {
                    profile._letters[(column * model.Size) + model.LetterOf(row[column])]++;
                }
            }
        }

        return profile;
    }

    /// <summary>Where only the target has links, they serve for both.</summary>
    public static Profile Merge(Profile query, Profile target, EditRun[] path)
    {
        var merged = new Profile(path.Sum(run => run.Length), query.AlphabetSize);
        query.AddTo(merged, path, gap: EditOperation.Deletion);
        float[]? queryCover = query.Links is null ? null : [.. merged._cover];
        target.AddTo(merged, path, gap: EditOperation.Insertion);
        if (target.Links is { } links)
        {
            merged.Links = query.Links is null
                ? links.Spread(Layout.Of(path).Columns[1], merged.Length)
                : AnchorLinks.Merge(query.Links, links, path, merged.SharesOfCover(queryCover!));
        }

        return merged;
    }

    /// <summary>The weight of each letter in a column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<float> Column(int column) => _letters.AsSpan(column * AlphabetSize, AlphabetSize);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float CoverOf(int column) => _cover[column];

    /// <summary>The share of the rows that reach a column which have a letter in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float OccupancyOf(int column) => _cover[column] > 0 ? Sum(Column(column)) / _cover[column] : 0;

    /// <summary>
    /// Writes each letter's share of a column. They add up to its occupancy, and the unknown letter has a share only
    /// where there is no other.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteShares(int column, Span<float> shares)
    {
        ReadOnlySpan<float> weights = Column(column);
        float known = Sum(weights[..^1]);
        float occupancy = _cover[column] > 0 ? (known + weights[^1]) / _cover[column] : 0;
        float scale = known > 0 ? occupancy / known : 0;
        for (int letter = 0; letter < weights.Length; letter++)
        {
            shares[letter] = scale * weights[letter];
        }

        shares[weights.Length - 1] = known > 0 ? 0 : occupancy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Sum(ReadOnlySpan<float> weights)
    {
        float sum = 0;
        foreach (float weight in weights)
        {
            sum += weight;
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add(ReadOnlySpan<float> weights, Span<float> sums)
    {
        int index = 0;
        for (; index <= weights.Length - Vector<float>.Count; index += Vector<float>.Count)
        {
            (new Vector<float>(weights[index..]) + new Vector<float>(sums[index..])).CopyTo(sums[index..]);
        }

        for (; index < weights.Length; index++)
        {
            sums[index] += weights[index];
        }
    }

    private float[] SharesOfCover(float[] part)
    {
        for (int column = 0; column < part.Length; column++)
        {
            part[column] /= _cover[column];
        }

        return part;
    }

    private void AddTo(Profile merged, EditRun[] path, EditOperation gap)
    {
        int size = AlphabetSize;
        int column = 0, mergedColumn = 0;
        foreach (EditRun run in path)
        {
            if (run.Operation == gap)
            {
                for (int step = 0; step < run.Length; step++)
                {
                    merged._cover[mergedColumn + step] += _crossing[column];
                    merged._crossing[mergedColumn + step] += _crossing[column];
                }
            }
            else
            {
                Add(_letters.AsSpan(column * size, run.Length * size), merged._letters.AsSpan(mergedColumn * size));
                Add(_cover.AsSpan(column, run.Length), merged._cover.AsSpan(mergedColumn));
                Add(_crossing.AsSpan(column, run.Length), merged._crossing.AsSpan(mergedColumn));
                column += run.Length;
            }

            mergedColumn += run.Length;
        }
    }
}
