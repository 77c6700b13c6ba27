using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Text;

namespace SeqAlign.Distance;

/// <summary>A word and a text, by their indexes, and the edits between them.</summary>
internal readonly record struct NearPair(int Word, int Text, int Edits);

/// <summary>
/// Many words against many short texts, a word in each lane, keeping only the pairs that are near enough (Hyyrö,
/// Fredriksson and Navarro 2005). Each lane has its own limit, which falls as nearer texts are found.
/// </summary>
internal sealed unsafe class NearestWords(
    WordPattern[] words, PackedTexts texts, EditDistanceMode mode, long mostEdits, int? top, WorkContext context)
    : IWordJob
{
    private const int TextsBetweenChecks = 4096;

    private readonly List<NearPair> _found = [];

    /// <summary>In no order, each word's top pairs within the limit. Of equally near texts, the earlier wins.</summary>
    public List<NearPair> Find()
    {
        this.RunFor(words, context.Width);
        return _found;
    }

    public void Run<TLanes, T>(int[] indexes)
        where TLanes : unmanaged, ILanes<TLanes, T>
        where T : unmanaged, IBinaryInteger<T>
    {
        string name = $"bit vectors, one query in each of the {Algorithms.Lanes<TLanes, T>()}";
        context.Note?.Invoke(Algorithms.Using(name));
        int[][] groups = [.. indexes.OrderBy(index => words[index].Length).Chunk(TLanes.Count)];
        context.For(groups.Length, group =>
        {
            Shortlist[] lanes = [.. groups[group].Select(index => new Shortlist(index, mostEdits, top))];
            Compare<TLanes, T>(lanes);
            lock (_found)
            {
                _found.AddRange(lanes.SelectMany(lane => lane.Pairs));
            }
        });
    }

    /// <summary>The first text that beats some lane's score, or the end. Its scores are left in the table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static int SkipFarTexts<TLanes, T, TWhole>(TextGroup group, int place, int end, Table<TLanes>* table)
        where TLanes : unmanaged, ILanes<TLanes, T>
        where T : unmanaged, IBinaryInteger<T>
        where TWhole : struct, ISwitch
    {
        TLanes* matches = table->Matches;
        TLanes firstRowStays = table->FirstRowStays;
        for (; place < end; place++)
        {
            var column = new WordColumn<TLanes, T>(table->WordBits, table->MinusLengths);
            TLanes best = column.Score;
            foreach (byte letter in group.Letters.AsSpan(place * group.Length, group.Length))
            {
                column.Advance(matches[(nuint)letter], firstRowStays);
                best = TWhole.IsOn ? column.Score : TLanes.Max(best, column.Score);
            }

            if (TLanes.AnyGreater(best, table->ToBeat))
            {
                table->Scores = best;
                break;
            }
        }

        return place;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Compare<TLanes, T>(Shortlist[] lanes)
        where TLanes : unmanaged, ILanes<TLanes, T>
        where T : unmanaged, IBinaryInteger<T>
    {
        TLanes* matches = stackalloc TLanes[WordPattern.AsciiCount];
        Table<TLanes> table = Load<TLanes, T>(lanes, matches);

        // Texts of like length come first, since what they find may rule out the other lengths.
        int middleLength = words[lanes[lanes.Length / 2].Word].Length;
        foreach (TextGroup group in texts.Groups.OrderBy(group => Math.Abs(group.Length - middleLength)))
        {
            int count = lanes.Any(lane => MayBeNear(lane, group.Length)) ? group.Indexes.Length : 0;
            for (int place = 0; place < count;)
            {
                context.Cancellation.ThrowIfCancellationRequested();
                int end = Math.Min(count, place + TextsBetweenChecks);
                place = mode == EditDistanceMode.Global
                    ? SkipFarTexts<TLanes, T, On>(group, place, end, &table)
                    : SkipFarTexts<TLanes, T, Off>(group, place, end, &table);
                if (place < end)
                {
                    Offer(lanes, group.Indexes[place++], (T*)&table.Scores, (T*)&table.ToBeat);
                }
            }
        }

        foreach (int text in texts.Unpacked)
        {
            foreach (Shortlist lane in lanes.Where(lane => MayBeNear(lane, CodePoints.Count(texts.Texts[text]))))
            {
                lane.Offer(text, words[lane.Word].Distance(texts.Texts[text], mode, context.Cancellation));
            }
        }
    }

    /// <summary>A difference in length takes as many edits, unless the rest of the text is free.</summary>
    private bool MayBeNear(Shortlist lane, int textLength)
    {
        int lettersOver = words[lane.Word].Length - textLength;
        return (mode == EditDistanceMode.Global ? Math.Abs(lettersOver) : lettersOver) <= lane.MostEdits;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Table<TLanes> Load<TLanes, T>(Shortlist[] lanes, TLanes* matches)
        where TLanes : unmanaged, ILanes<TLanes, T>
        where T : unmanaged, IBinaryInteger<T>
    {
        bool startsAnywhere = mode == EditDistanceMode.Fitting;
        var table = new Table<TLanes>
        {
            Matches = matches,
            FirstRowStays = startsAnywhere ? TLanes.Broadcast(T.One) : default,

            // No score reaches this, so idle lanes stay silent.
            ToBeat = TLanes.Broadcast(T.CreateTruncating(short.MaxValue)),
        };
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            WordPattern word = words[lanes[lane].Word];
            T wordBits = WordColumn<TLanes, T>.OnTop(ulong.MaxValue, word);
            T below = startsAnywhere ? ~wordBits : T.Zero;
            ((T*)&table.WordBits)[lane] = wordBits;
            ((T*)&table.MinusLengths)[lane] = T.CreateTruncating(-word.Length);
            ((T*)&table.ToBeat)[lane] = T.CreateTruncating(-lanes[lane].MostEdits - 1);
            for (int letter = 0; letter < WordPattern.AsciiCount; letter++)
            {
                ((T*)(matches + letter))[lane] = WordColumn<TLanes, T>.OnTop(word.AsciiRows[letter], word) | below;
            }
        }

        return table;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Offer<T>(Shortlist[] lanes, int text, T* scores, T* toBeat)
        where T : unmanaged, IBinaryInteger<T>
    {
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            if (scores[lane] > toBeat[lane])
            {
                lanes[lane].Offer(text, edits: -int.CreateTruncating(scores[lane]));
                toBeat[lane] = T.CreateTruncating(-lanes[lane].MostEdits - 1);
            }
        }
    }

    /// <summary>What the inner loop reads of the lanes' words, and the scores that it gives back.</summary>
    private struct Table<TLanes>
        where TLanes : unmanaged
    {
        public TLanes WordBits, MinusLengths, FirstRowStays, ToBeat, Scores;
        public TLanes* Matches;
    }

    /// <summary>One word's nearest texts so far.</summary>
    private sealed class Shortlist(int word, long mostEdits, int? top)
    {
        // The worst is at the head: the most edits, and of those the latest text.
        private readonly PriorityQueue<NearPair, long> _kept = new();

        public int Word => word;

        public IEnumerable<NearPair> Pairs => _kept.UnorderedItems.Select(item => item.Element);

        /// <summary>A text with more edits than this cannot get in.</summary>
        public int MostEdits { get; private set; } = (int)Math.Clamp(mostEdits, -1, short.MaxValue);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Offer(int text, int edits)
        {
            if (edits > MostEdits)
            {
                return;
            }

            _kept.Enqueue(new NearPair(word, text, edits), -(((long)edits * int.MaxValue) + text));
            if (_kept.Count > top)
            {
                _kept.Dequeue();
            }

            MostEdits = _kept.Count == top ? _kept.Peek().Edits : MostEdits;
        }
    }
}
