using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Text;
using SeqAlign.Work;

namespace SeqAlign.Distance.Words;

/// <summary>A word and a text, by their indexes, and the edits between them.</summary>
internal readonly record struct NearPair(int Word, int Text, int Edits);

/// <summary>
/// Many words against many short texts, a word in each lane, keeping only the pairs that are near enough (Hyyrö,
/// Fredriksson and Navarro 2005). Each lane has its own limit, which falls as nearer texts are found.
/// <para>
/// Each word must fit the bits of its lane, and each text's length and limit 16 bits, past which a distance would wrap
/// unseen. Its oracle is <see cref="WordPattern.Distance"/>.
/// </para>
/// </summary>
internal sealed unsafe class NearestWords(
    WordPattern[] words, PackedTexts texts, ShortlistRules rules, WorkContext context)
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
            Shortlist[] lanes = [.. groups[group].Select(index => new Shortlist(index, words[index].Length, rules))];
            Compare<TLanes, T>(lanes);
            lock (_found)
            {
                _found.AddRange(lanes.SelectMany(lane => lane.Pairs));
            }
        });
    }

    /// <summary>The first text that beats some lane's score, or the end. Its scores are left in the table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static int SkipFarTexts<TLanes, T, TWhole, TSwaps>(
        TextGroup group, int place, int end, Table<TLanes>* table)
        where TLanes : unmanaged, ILanes<TLanes, T>
        where T : unmanaged, IBinaryInteger<T>
        where TWhole : struct, ISwitch
        where TSwaps : struct, ISwitch
    {
        TLanes* matches = table->Matches;
        TLanes firstRowStays = table->FirstRowStays;
        for (; place < end; place++)
        {
            var column = new WordColumn<TLanes, T>(table->WordBits, table->MinusLengths);
            TLanes best = column.Score;
            foreach (byte letter in group.Letters.AsSpan(place * group.Length, group.Length))
            {
                column.Advance<TSwaps>(matches[(nuint)letter], firstRowStays);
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
            Debug.Assert(group.Length <= short.MaxValue);
            bool mayBeNear = false;
            for (int lane = 0; lane < lanes.Length; lane++)
            {
                mayBeNear |= lanes[lane].TurnTo(group.Length);
                Debug.Assert(lanes[lane].MostEdits <= short.MaxValue);
                ((T*)&table.ToBeat)[lane] = T.CreateTruncating(-lanes[lane].MostEdits - 1);
            }

            int count = mayBeNear ? group.Indexes.Length : 0;
            for (int place = 0; place < count;)
            {
                context.Cancellation.ThrowIfCancellationRequested();
                int end = Math.Min(count, place + TextsBetweenChecks);
                place = (rules.Mode == EditDistanceMode.Global, words[0].CountsSwaps) switch
                {
                    (true, false) => SkipFarTexts<TLanes, T, On, Off>(group, place, end, &table),
                    (true, true) => SkipFarTexts<TLanes, T, On, On>(group, place, end, &table),
                    (false, false) => SkipFarTexts<TLanes, T, Off, Off>(group, place, end, &table),
                    (false, true) => SkipFarTexts<TLanes, T, Off, On>(group, place, end, &table),
                };
                if (place < end)
                {
                    Offer(lanes, group.Indexes[place++], (T*)&table.Scores, (T*)&table.ToBeat);
                }
            }
        }

        foreach (int text in texts.Unpacked)
        {
            foreach (Shortlist lane in lanes.Where(lane => lane.TurnTo(CodePoints.Count(texts.Texts[text]))))
            {
                lane.Offer(text, words[lane.Word].Distance(texts.Texts[text], rules.Mode, context.Cancellation));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Table<TLanes> Load<TLanes, T>(Shortlist[] lanes, TLanes* matches)
        where TLanes : unmanaged, ILanes<TLanes, T>
        where T : unmanaged, IBinaryInteger<T>
    {
        bool startsAnywhere = rules.Mode == EditDistanceMode.Fitting;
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
}
