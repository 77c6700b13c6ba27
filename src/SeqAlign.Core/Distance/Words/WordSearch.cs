using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using SeqAlign.Kernels;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Work;

namespace SeqAlign.Distance.Words;

/// <summary>
/// Fits words into one long ASCII text, with a piece of the text in each lane, so that even one word fills them all.
/// No best fit is longer than twice its word, so pieces that overlap by that much miss none. A word is only a set of
/// rows for each letter of the text, which may as well come from ambiguity codes.
/// <para>
/// Each word must fit the bits of its lane, and counts no swaps. No fit has more edits than its word has letters, so
/// nothing overflows in a text of any length. Its oracle is <see cref="WordPattern.Distance"/>.
/// </para>
/// </summary>
internal sealed unsafe class WordSearch(WordPattern[] words, string text, bool caseSensitive, WorkContext context)
    : IWordJob
{
    // The pieces of all lanes stay in the cache while every word passes over them.
    private const int LongestPiece = 1024;

    // For each word, its fewest edits so far and the start of the first piece that has them.
    private readonly (int Edits, int Start)[] _best = Array.ConvertAll(words, word => (word.Length, 0));

    // Whether the text holds each letter, once that has been asked.
    private readonly bool?[] _isInText = new bool?[WordPattern.AsciiCount];

    // For each word, the pieces in which it fits with at most so many edits. Null where only the best is wanted.
    private List<Range>[]? _near;
    private int _mostEdits;
    private Range _part = Range.All;

    private ReadOnlySpan<char> Searched => text.AsSpan(_part);

    /// <summary>
    /// For each word, in order, stretches of a part of the text in which every fit with so few edits starts. They count
    /// from the start of that part.
    /// </summary>
    public List<Range>[] FindStarts(int mostEdits, Range part)
    {
        _part = part;
        _near = Array.ConvertAll(words, _ => new List<Range>());
        _mostEdits = mostEdits;
        this.RunFor(words, context.Width);
        Array.ForEach(_near, pieces => pieces.Sort((one, other) => one.Start.Value.CompareTo(other.Start.Value)));
        return _near;
    }

    /// <summary>For each word, its fewest edits and the letter at which the first such fit ends.</summary>
    public (int Edits, int End)[] Find()
    {
        this.RunFor(words, context.Width);
        return [.. words.Zip(_best, (word, best) => (best.Edits, word.EndOfFirstFit(text, best.Start, best.Edits)))];
    }

    public void Run<TLanes, T>(int[] indexes)
        where TLanes : unmanaged, ILanes<TLanes, T>
        where T : unmanaged, IBinaryInteger<T>
    {
        Debug.Assert(Ascii.IsValid(Searched) && !words.Any(word => word.CountsSwaps));
        string lanes = Algorithms.Lanes<TLanes, T>();
        context.Note?.Invoke(Algorithms.Using($"bit vectors, one piece of the target in each of the {lanes}"));
        int stride = Math.Min(LongestPiece, (Searched.Length / TLanes.Count) + 1);
        int columns = stride + (2 * indexes.Max(index => words[index].Length));
        int stretch = stride * TLanes.Count;
        long wordLetters = indexes.Sum(index => (long)words[index].Length);
        LetterRows<T>[][] rows = [.. indexes.Select(index => RowsOf<TLanes, T>(words[index]))];
        context.For(((Searched.Length - 1) / stretch) + 1, part =>
        {
            using Workspace workspace = context.RentWorkspace();
            TLanes* pieces = workspace.Letters.Reserve<TLanes>(columns);
            int start = part * stretch;
            Cut<TLanes, T>(start, stride, pieces, columns);
            for (int word = 0; word < indexes.Length; word++)
            {
                TLanes scores = Fit(words[indexes[word]], rows[word], pieces, columns);
                Keep(indexes[word], new ReadOnlySpan<T>(&scores, TLanes.Count), start, stride);
            }

            context.Advance(wordLetters * Math.Min(stretch, Searched.Length - start));
        });
    }

    /// <summary>Minus the fewest edits with which a word fits into each piece.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static TLanes Fit<TLanes, T>(WordPattern word, LetterRows<T>[] rows, TLanes* pieces, int columns)
        where TLanes : unmanaged, ILanes<TLanes, T>
        where T : unmanaged, IBinaryInteger<T>
    {
        TLanes wordBits = TLanes.Broadcast(WordColumn<TLanes, T>.OnTop(ulong.MaxValue, word));
        TLanes below = ~wordBits;
        var column = new WordColumn<TLanes, T>(wordBits, TLanes.Broadcast(T.CreateTruncating(-word.Length)));
        TLanes best = column.Score;
        fixed (LetterRows<T>* firstFour = rows)
        {
            // DNA has four letters, so that many are kept at hand.
            LetterLanes<TLanes, T> one = new(firstFour[0]), two = new(firstFour[1]);
            LetterLanes<TLanes, T> three = new(firstFour[2]), four = new(firstFour[3]);
            LetterRows<T>* rest = firstFour + LetterRows<T>.AtHand, end = firstFour + rows.Length;
            for (TLanes* next = pieces, last = pieces + columns; next < last; next++)
            {
                TLanes letters = *next;
                TLanes matches = four.Pick(letters, three.Pick(letters, two.Pick(letters, one.Pick(letters, below))));
                for (LetterRows<T>* more = rest; more < end; more++)
                {
                    matches = new LetterLanes<TLanes, T>(*more).Pick(letters, matches);
                }

                column.Advance<Off>(matches, firstRowStays: TLanes.Broadcast(T.One));
                best = TLanes.Max(best, column.Score);
            }
        }

        return best;
    }

    /// <summary>The letters that match some row of a word, filled up with one that no text has.</summary>
    private LetterRows<T>[] RowsOf<TLanes, T>(WordPattern word)
        where TLanes : unmanaged, ILanes<TLanes, T>
        where T : unmanaged, IBinaryInteger<T>
    {
        T below = ~WordColumn<TLanes, T>.OnTop(ulong.MaxValue, word);
        List<LetterRows<T>> rows = [];
        for (char letter = char.MinValue; letter < WordPattern.AsciiCount; letter++)
        {
            if (word.AsciiRows[letter] != 0 && (caseSensitive || !char.IsAsciiLetterLower(letter)) && IsInText(letter))
            {
                T matching = WordColumn<TLanes, T>.OnTop(word.AsciiRows[letter], word);
                rows.Add(new LetterRows<T>(T.CreateTruncating(letter), matching | below));
            }
        }

        var unused = new LetterRows<T>(T.CreateTruncating(WordPattern.AsciiCount), below);
        return [.. rows, .. Enumerable.Repeat(unused, Math.Max(0, LetterRows<T>.AtHand - rows.Count))];
    }

    /// <summary>Ambiguity codes match many letters, and each that is looked for slows the pass.</summary>
    private bool IsInText(char letter) =>
        _isInText[letter] ??= Searched.ContainsAny(letter, caseSensitive ? letter : char.ToLowerInvariant(letter));

    /// <summary>Lays the pieces side by side. Past the end of the text is a letter that matches nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Cut<TLanes, T>(int start, int stride, TLanes* pieces, int columns)
        where TLanes : unmanaged, ILanes<TLanes, T>
        where T : unmanaged, IBinaryInteger<T>
    {
        new Span<TLanes>(pieces, columns).Fill(~default(TLanes));
        for (int lane = 0; lane < TLanes.Count; lane++)
        {
            ReadOnlySpan<char> rest = Searched[(int)Math.Min(Searched.Length, start + ((long)lane * stride))..];
            T* cell = (T*)pieces + lane;
            foreach (char letter in rest[..Math.Min(rest.Length, columns)])
            {
                *cell = T.CreateTruncating((ushort)letter);
                cell += TLanes.Count;
            }
        }

        TLanes firstLower = TLanes.Broadcast(T.CreateTruncating('a'));
        TLanes lastLower = TLanes.Broadcast(T.CreateTruncating('z'));
        TLanes toUpper = TLanes.Broadcast(T.CreateTruncating('A' - 'a'));
        for (int column = 0; !caseSensitive && column < columns; column++)
        {
            TLanes letters = pieces[column];
            TLanes nearestLower = TLanes.Min(TLanes.Max(letters, firstLower), lastLower);
            pieces[column] = TLanes.IfEqual(letters, nearestLower, letters + toUpper, letters);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Keep<T>(int word, ReadOnlySpan<T> scores, int start, int stride)
        where T : unmanaged, IBinaryInteger<T>
    {
        lock (_best)
        {
            for (int lane = 0; lane < scores.Length; lane++)
            {
                (int Edits, int Start) found = (-int.CreateTruncating(scores[lane]), start + (lane * stride));
                _best[word] = found.CompareTo(_best[word]) < 0 ? found : _best[word];
                if (_near is not null && found.Edits <= _mostEdits && found.Start < Searched.Length)
                {
                    _near[word].Add(found.Start..(int)Math.Min(Searched.Length, (long)found.Start + stride));
                }
            }
        }
    }

    /// <summary>A letter of the text, and the bits of a lane that it matches.</summary>
    private readonly record struct LetterRows<T>(T Letter, T Rows)
        where T : unmanaged, INumberBase<T>
    {
        public const int AtHand = 4;
    }

    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct LetterLanes<TLanes, T>(LetterRows<T> source)
        where TLanes : unmanaged, ILanes<TLanes, T>
        where T : unmanaged, INumberBase<T>
    {
        private readonly TLanes _letter = TLanes.Broadcast(source.Letter), _rows = TLanes.Broadcast(source.Rows);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public TLanes Pick(TLanes letters, TLanes otherwise) => TLanes.IfEqual(letters, _letter, _rows, otherwise);
    }
}
