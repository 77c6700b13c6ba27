using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Sequences.Words;

namespace SeqAlign.Comparing.Anchoring;

/// <summary>Where each word of a stretch of the target lies. It finds the anchors of any number of queries.</summary>
internal sealed class WordIndex
{
    // A commoner word says little about the place, and anchors that start beside it run through it.
    private const int MostPlaces = 24;
    private const int WordsBetweenChecks = 1 << 16;

    private readonly ushort[] _target;
    private readonly WordAlphabet _alphabet;
    private readonly int _start;
    private readonly int _wordLength;
    private readonly int _slotBits;

    // Lists of the words that share a slot. An entry is one more than the word's offset, and 0 ends a list.
    private readonly int[] _heads;
    private readonly int[] _next;

    /// <summary>Takes the words that start at <paramref name="count"/> places from <paramref name="start"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public WordIndex(ushort[] target, int start, int count, WordAlphabet alphabet)
    {
        _target = target;
        _alphabet = alphabet;
        _start = start;
        _wordLength = alphabet.WordLengthFor(count);
        _slotBits = BitOperations.Log2((uint)count) + 2;
        _heads = new int[1 << _slotBits];
        _next = new int[count + 1];
        ReadOnlySpan<sbyte> digits = alphabet.Digits;
        PackedWord word = alphabet.NewWord(_wordLength);
        int end = Math.Min(target.Length, start + count + _wordLength - 1);
        for (int position = start; position < end; position++)
        {
            if (word.Advance(digits[target[position]]))
            {
                int entry = position - start - _wordLength + 2;
                ref int head = ref _heads[PackedWord.SlotOf(word.Value, _slotBits)];
                _next[entry] = head;
                head = entry;
            }
        }
    }

    /// <summary>
    /// Anchors that cannot be made longer within a box. The search goes on from the end of the longest so far, so its
    /// time follows the differences, and an anchor that lies wholly within another of the query may be missed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<Anchor> Find(ushort[] query, Box box, CancellationToken cancellation)
    {
        List<Anchor> anchors = [];
        ReadOnlySpan<sbyte> digits = _alphabet.Digits;
        PackedWord word = _alphabet.NewWord(_wordLength);
        for (int position = box.QueryStart; position < box.QueryEnd; position++)
        {
            if (position % WordsBetweenChecks == 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }

            int entry = word.Advance(digits[query[position]]) ? _heads[PackedWord.SlotOf(word.Value, _slotBits)] : 0;
            if (entry != 0 && AddAnchors(entry, query, position + 1 - _wordLength, box, anchors) is > 0 and int end)
            {
                word = _alphabet.NewWord(_wordLength);
                position = end - _wordLength;
            }
        }

        return anchors;
    }

    /// <summary>Gives the farthest end in the query of those that hold its word at a place; 0 for none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int AddAnchors(int entry, ushort[] query, int place, Box box, List<Anchor> anchors)
    {
        int farthest = 0;
        int places = 0;
        for (int counted = entry; counted != 0; counted = _next[counted])
        {
            if (++places > MostPlaces)
            {
                return 0;
            }
        }

        for (; entry != 0; entry = _next[entry])
        {
            int target = _start + entry - 1;
            int after = query.AsSpan(place..box.QueryEnd).CommonPrefixLength(_target.AsSpan(target..box.TargetEnd));
            if (after < _wordLength)
            {
                continue;
            }

            int room = Math.Min(place - box.QueryStart, target - box.TargetStart);
            int before = 0;
            while (before < room && query[place - before - 1] == _target[target - before - 1])
            {
                before++;
            }

            anchors.Add(new Anchor(place - before, target - before, before + after));
            farthest = Math.Max(farthest, place + after);
        }

        return farthest;
    }
}
