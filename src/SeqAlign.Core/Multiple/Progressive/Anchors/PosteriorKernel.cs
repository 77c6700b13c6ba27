using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SeqAlign.Kernels.Vectors;

namespace SeqAlign.Multiple.Progressive.Anchors;

internal interface IPosteriorKernel
{
    AnchorLinks Link(byte[] sequence, CancellationToken cancellation);
}

/// <summary>
/// The probability that each letter of a sequence aligns with each position of each anchor, from the forward and
/// backward sums of a pair hidden Markov model. The sequence is the query. Each anchor has a lane to itself and no sum
/// crosses lanes, so the result is the same to the last bit at any width.
/// <code>
/// Pair(i, j)      = odds(i, j) * (Any(i-1, j-1) + start(i, j))
/// Insertion(i, j) = open * Pair(i-1, j) + extend * Insertion(i-1, j)    for short and for long gaps
/// Deletion(i, j)  = open * Pair(i, j-1) + extend * Deletion(i, j-1)     likewise
/// Any(i, j)       = Pair + both Insertions + both Deletions
/// </code>
/// Forward sums are kept for one block of rows at a time, and filled again from a saved row as the backward pass
/// reaches it.
/// <para>
/// It takes a sequence of at least one letter. Scaling each row keeps the sums within a float at any length, and
/// <see cref="AnchorSet"/> damps the odds so that they stay so along a row. An overflow would make the total infinite
/// or NaN. Its oracle is the plain sums, in doubles, of ProgressiveKernelTests.
/// </para>
/// </summary>
internal sealed unsafe class PosteriorKernel<TLanes>(AnchorSet anchors, int tableBytes) : IPosteriorKernel
    where TLanes : unmanaged, ILanes<TLanes, float>
{
    // Each row is scaled to sum to about 1, and a path may start or end anywhere with at least this weight. That bounds
    // the backward sums too, and keeps values clear of the subnormal range, where arithmetic is slow.
    private const float Floor = 1e-22f;

    // Added to a backward sum, it keeps the product with a tiny forward sum from being subnormal.
    private const float Trifle = 1e-6f;

    // Each column carries three values to the next row: one for the diagonal, and those of a short and long insertion.
    private const int States = 3;
    private const int Diagonal = 0;
    private const int ShortInsertion = 1;
    private const int LongInsertion = 2;

    private readonly AlignedBuffer _memory = new();
    private readonly LinkCollector _found = new();
    private AnchorLanes _lanes;
    private int _blockRows;
    private TLanes* _table, _forward, _backward, _saved, _scales, _starts;
    private int* _hits;

    // For each anchor, the factor on its links.
    private TLanes _trust;

    public AnchorLinks Link(byte[] sequence, CancellationToken cancellation)
    {
        Debug.Assert(sequence.Length > 0);
        for (int first = 0; first < anchors.Count; first += TLanes.Count)
        {
            Prepare(anchors.LanesFrom(first), sequence.Length);
            Backward(sequence, Forward(sequence, first, cancellation), first, cancellation);
        }

        return _found.Take(sequence.Length, anchors.Places);
    }

    private void Prepare(AnchorLanes lanes, int rows)
    {
        int width = lanes.Width;
        _lanes = lanes;
        _blockRows = Math.Min(rows, Math.Max(tableBytes / (width * sizeof(TLanes)), (int)Math.Sqrt(States * rows)));
        int blocks = ((rows - 1) / _blockRows) + 1;

        // A block, the forward and the backward row, a saved row for each block, and the hits.
        int vectorsPerColumn = _blockRows + (States * (blocks + 2)) + 1;
        _table = _memory.Reserve<TLanes>((vectorsPerColumn * width) + (2 * (rows + 1)));
        _forward = _table + (_blockRows * width);
        _backward = _forward + (States * width);
        _saved = _backward + (States * width);
        _scales = _saved + (States * width * blocks);
        _starts = _scales + rows + 1;
        _hits = (int*)(_starts + rows + 1);
        new Span<TLanes>(_forward, 2 * States * width).Clear();
    }

    private Span<TLanes> Saved(int row) =>
        new(_saved + (row / _blockRows * States * _lanes.Width), States * _lanes.Width);

    /// <summary>Finds each row's scale, and gives the weight of all paths or none in the last row's units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TLanes Forward(byte[] sequence, int firstAnchor, CancellationToken cancellation)
    {
        TLanes overhang = TLanes.Broadcast(anchors.Odds.Overhang);
        TLanes ended = default, sum = default;
        TLanes byChance = ChanceSums(sequence.Length, firstAnchor);
        _scales[0] = _starts[0] = TLanes.Broadcast(1);
        for (int row = 0; row < sequence.Length; row++)
        {
            if (row % _blockRows == 0)
            {
                cancellation.ThrowIfCancellationRequested();
                new Span<TLanes>(_forward, States * _lanes.Width).CopyTo(Saved(row));
            }

            ended = (ended + (sum * overhang)) * _scales[row];
            byChance = AtLeast(byChance * _scales[row], Floor);
            sum = ForwardRow(row, sequence[row]);
            _scales[row + 1] = Inverse(sum + ended + (_starts[row] * overhang));
            _starts[row + 1] = AtLeast(_starts[row] * _scales[row + 1], Floor);
        }

        TLanes total = ended + sum + (_starts[sequence.Length - 1] * TLanes.Broadcast(AnchorSet.OddsOfUnrelated));
        AssertFinite(total, Math.Min(TLanes.Count, anchors.Count - firstAnchor));
        TLanes beyondChance = total * Inverse(total + byChance);
        _trust = TLanes.Broadcast(AnchorSet.LeastTrust) + (TLanes.Broadcast(1 - AnchorSet.LeastTrust) * beyondChance);
        return total;
    }

    [Conditional("DEBUG")]
    private static void AssertFinite(TLanes sums, int lanes) =>
        Debug.Assert(Array.TrueForAll(new Span<float>(&sums, lanes).ToArray(), float.IsFinite));

    private TLanes ChanceSums(int length, int firstAnchor)
    {
        TLanes odds = default;
        for (int lane = 0; lane < Math.Min(TLanes.Count, anchors.Count - firstAnchor); lane++)
        {
            ((float*)&odds)[lane] = anchors.ChanceSum(firstAnchor + lane, length);
        }

        return odds;
    }

    /// <summary>Gives the weight of the paths that end in this row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TLanes ForwardRow(int row, int letter)
    {
        PathOdds path = anchors.Odds;
        TLanes shortOpen = TLanes.Broadcast(path.ShortOpen), shortExtend = TLanes.Broadcast(path.ShortExtend);
        TLanes longOpen = TLanes.Broadcast(path.LongOpen), longExtend = TLanes.Broadcast(path.LongExtend);
        TLanes diagonal = _starts[row] * TLanes.Broadcast(row == 0 ? 1 : path.Overhang);
        TLanes start = diagonal * TLanes.Broadcast(path.Overhang);
        TLanes scale = _scales[row];
        TLanes shortDeletion = default, longDeletion = default, sum = default;
        int width = _lanes.Width;
        TLanes* pairs = _table + (row % _blockRows * width);
        TLanes* state = _forward;
        float* odds = _lanes.Odds + (letter * width * AnchorSet.Lanes);
        float* ends = _lanes.Ends;
        for (int column = 0; column < width; column++)
        {
            TLanes pair = TLanes.Load(odds) * diagonal;
            TLanes shortOpened = shortOpen * pair, longOpened = longOpen * pair;
            TLanes shortInsertion = scale * state[ShortInsertion], longInsertion = scale * state[LongInsertion];
            diagonal = (scale * state[Diagonal]) + start;
            state[Diagonal] = pair + (shortInsertion + longInsertion) + (shortDeletion + longDeletion);
            state[ShortInsertion] = shortOpened + (shortExtend * shortInsertion);
            state[LongInsertion] = longOpened + (longExtend * longInsertion);
            shortDeletion = shortOpened + (shortExtend * shortDeletion);
            longDeletion = longOpened + (longExtend * longDeletion);
            pairs[column] = pair;
            sum += pair * TLanes.Load(ends);

            state += States;
            odds += AnchorSet.Lanes;
            ends += AnchorSet.Lanes;
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backward(byte[] sequence, TLanes total, int firstAnchor, CancellationToken cancellation)
    {
        TLanes end = Inverse(AtLeast(total, Floor));
        for (int row = sequence.Length - 1; row >= 0; row--)
        {
            bool isLast = row == sequence.Length - 1;
            if (!isLast && (row + 1) % _blockRows == 0)
            {
                cancellation.ThrowIfCancellationRequested();
                Saved(row).CopyTo(new Span<TLanes>(_forward, States * _lanes.Width));
                for (int again = row + 1 - _blockRows; again <= row; again++)
                {
                    ForwardRow(again, sequence[again]);
                }
            }

            Gather(row, BackwardRow(row, sequence[row], end), firstAnchor);
            end = AtLeast(end * _scales[row] * TLanes.Broadcast(isLast ? anchors.Odds.Overhang : 1), Floor);
        }
    }

    /// <summary>
    /// Replaces the row's forward sums by probabilities, lists the columns where some lane's is worth keeping, and
    /// gives their number.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int BackwardRow(int row, int letter, TLanes end)
    {
        PathOdds path = anchors.Odds;
        TLanes shortOpen = TLanes.Broadcast(path.ShortOpen), shortExtend = TLanes.Broadcast(path.ShortExtend);
        TLanes longOpen = TLanes.Broadcast(path.LongOpen), longExtend = TLanes.Broadcast(path.LongExtend);
        TLanes scale = _scales[row + 1];
        TLanes diagonal = default, shortDeletion = default, longDeletion = default;
        int last = _lanes.Width - 1;
        int count = 0;
        int* hits = _hits;
        TLanes* pairs = _table + (row % _blockRows * _lanes.Width);
        TLanes* state = _backward + (States * last);
        float* odds = _lanes.Odds + (((letter * _lanes.Width) + last) * AnchorSet.Lanes);
        float* ends = _lanes.Ends + (last * AnchorSet.Lanes);
        for (int column = last; column >= 0; column--)
        {
            TLanes shortInsertion = scale * state[ShortInsertion], longInsertion = scale * state[LongInsertion];
            TLanes withoutGap = diagonal + (end * TLanes.Load(ends));
            TLanes byShortGap = shortOpen * (shortInsertion + shortDeletion);
            TLanes byLongGap = longOpen * (longInsertion + longDeletion);
            TLanes rest = withoutGap + (byShortGap + byLongGap);
            state[ShortInsertion] = diagonal + (shortExtend * shortInsertion);
            state[LongInsertion] = diagonal + (longExtend * longInsertion);
            shortDeletion = diagonal + (shortExtend * shortDeletion);
            longDeletion = diagonal + (longExtend * longDeletion);
            diagonal = scale * state[Diagonal];
            state[Diagonal] = rest * TLanes.Load(odds);

            TLanes probability = pairs[column] * (rest + TLanes.Broadcast(Trifle));
            pairs[column] = probability;
            hits[count] = column;
            count += LikelyLanes(probability) != 0 ? 1 : 0;

            state -= States;
            odds -= AnchorSet.Lanes;
            ends -= AnchorSet.Lanes;
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(int row, int count, int firstAnchor)
    {
        TLanes* probabilities = _table + (row % _blockRows * _lanes.Width);
        foreach (int column in new ReadOnlySpan<int>(_hits, count))
        {
            TLanes trusted = probabilities[column] * _trust;
            for (uint lanes = LikelyLanes(probabilities[column]); lanes != 0; lanes &= lanes - 1)
            {
                int lane = BitOperations.TrailingZeroCount(lanes);
                _found.Add(row, anchors.PlaceOf(firstAnchor + lane, column), ((float*)&trusted)[lane]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes AtLeast(TLanes values, float least) => TLanes.Max(values, TLanes.Broadcast(least));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static TLanes Inverse(TLanes values)
    {
        foreach (ref float value in new Span<float>(&values, TLanes.Count))
        {
            value = 1 / value;
        }

        return values;
    }

    /// <summary>One bit for each lane that is worth a link.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint LikelyLanes(TLanes values)
    {
        const float Least = AnchorLinks.LeastOfSequence;
        if (sizeof(TLanes) == sizeof(Vector512<float>))
        {
            var wide = Unsafe.BitCast<TLanes, Vector512<float>>(values);
            return (uint)Vector512.GreaterThan(wide, Vector512.Create(Least)).ExtractMostSignificantBits();
        }

        if (sizeof(TLanes) == sizeof(Vector256<float>))
        {
            var medium = Unsafe.BitCast<TLanes, Vector256<float>>(values);
            return Vector256.GreaterThan(medium, Vector256.Create(Least)).ExtractMostSignificantBits();
        }

        var narrow = Unsafe.BitCast<TLanes, Vector128<float>>(values);
        return Vector128.GreaterThan(narrow, Vector128.Create(Least)).ExtractMostSignificantBits();
    }
}
