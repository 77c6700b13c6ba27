using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Sequences.Words;

namespace SeqAlign.Multiple.Progressive.Trees;

/// <summary>
/// A sequence's words twice over: all of them in a Bloom filter, and an even sample. One sequence's sample in another's
/// filter tells how much of the first the second holds, in a time that does not grow with their length.
/// </summary>
internal sealed class WordSketch
{
    private const int SampleSize = 512;
    private const int WordsPerBlock = 4;

    // A word is this many bits too long to be met by chance.
    private const int BitsBeyondChance = 9;

    // The filter and chance together find fewer words than this share.
    private const float Noise = 0.02f;

    private readonly ulong[] _filter;
    private readonly ulong[] _sample;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public WordSketch(byte[] sequence, int wordLength, byte unknown)
    {
        _filter = new ulong[(sequence.Length / WordsPerBlock) + 1];
        int stride = (sequence.Length / SampleSize) + 1;
        List<ulong> sample = new(SampleSize);
        var words = new RollingHash(wordLength, unknown);
        int count = 0;
        for (int position = 0, nextSampled = 0; position < sequence.Length; position++)
        {
            if (!words.Advance(sequence, position))
            {
                continue;
            }

            ulong hash = words.Hash;
            _filter[BlockOf(hash)] |= BitsOf(hash);
            if (count++ == nextSampled)
            {
                sample.Add(hash);
                nextSampled += stride;
            }
        }

        WordCount = count;
        _sample = [.. sample];
    }

    /// <summary>The number of words without an unknown letter.</summary>
    public int WordCount { get; }

    public static int WordLengthFor(int longest, LogOddsModel model) =>
        (BitOperations.Log2((uint)longest) + BitsBeyondChance + model.BitsPerLetter) / model.BitsPerLetter;

    /// <summary>The share of this sequence's words that the other has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float ShareIn(WordSketch other)
    {
        int found = 0;
        foreach (ulong hash in _sample)
        {
            found += (BitsOf(hash) & ~other._filter[other.BlockOf(hash)]) == 0 ? 1 : 0;
        }

        return Math.Max(0, ((float)found / Math.Max(1, _sample.Length)) - Noise) / (1 - Noise);
    }

    /// <summary>Three bits of a block. A shift counts only the low six bits of its operand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong BitsOf(ulong hash) =>
        (1UL << (int)(hash >> 14)) | (1UL << (int)(hash >> 20)) | (1UL << (int)(hash >> 26));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BlockOf(ulong hash) => (int)(((hash >> 32) * (ulong)_filter.Length) >> 32);
}
