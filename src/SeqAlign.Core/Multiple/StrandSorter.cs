using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Sequences.Words;
using SeqAlign.Work;

namespace SeqAlign.Multiple;

/// <summary>Which way a sequence lies, beside those whose strand is known.</summary>
internal enum Facing : byte
{
    /// <summary>Neither strand is better, so it stays as it is.</summary>
    Undecided,
    Forward,

    /// <summary>Better reversed, but not by enough to warn of.</summary>
    LikelyReverse,
    Reverse,
}

/// <summary>
/// Finds the strand of each nucleotide sequence of a set. The words of those that are placed vote on the rest, so a
/// fragment need not overlap the first sequence. Where words say nothing, local scores decide.
/// </summary>
internal sealed class StrandSorter
{
    private const int WordLength = 16;
    private const int SampledWords = 256;

    // A word found by chance brings its neighbour one time in four, so one or two prove nothing.
    private const int FewestVotes = 7;
    private const int Lead = 3;

    // A sequence with this share of its words on the other strand alone has an inverted part.
    private const double InvertedShare = 0.08;

    // A sequence that is known this well would add little but time.
    private const double FamiliarShare = 0.9;

    // Bounds on the work of scoring one sequence, and the lead in score that turns it.
    private const int MostScoredAgainst = 16;
    private const int MostScoredLetters = 2000;
    private const long MostScoredCells = 100_000_000;
    private const int LeadInScore = 10;

    private readonly HashSet<uint> _words = [];
    private readonly List<string> _placed = [];
    private readonly WorkContext _context;

    /// <summary>The first <paramref name="settled"/> sequences are taken to be forward.</summary>
    public StrandSorter(IReadOnlyList<string> sequences, int settled, WorkContext context)
    {
        // Its own context, so that this work leaves the progress of the alignment alone.
        _context = context.With(context.Cancellation);
        Facings = new Facing[sequences.Count];
        IsPartlyInverted = new bool[sequences.Count];
        for (int index = 0; index < settled; index++)
        {
            Place(sequences, index, Facing.Forward, Count(sequences[index], sampled: true));
        }

        List<int> waiting = [.. Enumerable.Range(settled, sequences.Count - settled)];
        while (waiting.RemoveAll(index => TryWords(sequences, index)) > 0)
        {
            _context.Cancellation.ThrowIfCancellationRequested();
        }

        foreach (int index in waiting.Where(index => !TryWords(sequences, index)))
        {
            Place(sequences, index, ByScores(sequences[index]), votes: default);
        }
    }

    public Facing[] Facings { get; }

    public bool[] IsPartlyInverted { get; }

    public static bool IsReversed(Facing facing) => facing is Facing.LikelyReverse or Facing.Reverse;

    /// <summary>Bases in upper case, and every other letter masked.</summary>
    private static string OnlyBases(string letters) =>
        string.Concat(letters.Select(letter => Nucleotides.DigitOf(letter) < 0 ? 'n' : char.ToUpperInvariant(letter)));

    private bool TryWords(IReadOnlyList<string> sequences, int index)
    {
        _context.Cancellation.ThrowIfCancellationRequested();
        Votes votes = Count(sequences[index], sampled: true);
        votes = votes.Facing == Facing.Undecided ? Count(sequences[index], sampled: false) : votes;
        if (votes.Facing != Facing.Undecided)
        {
            int against = Math.Min(votes.Forward, votes.Reverse);
            IsPartlyInverted[index] = against >= Math.Max(FewestVotes, InvertedShare * votes.Words);
            Place(sequences, index, votes.Facing, votes);
        }

        return votes.Facing != Facing.Undecided;
    }

    private void Place(IReadOnlyList<string> sequences, int index, Facing facing, Votes votes)
    {
        Facings[index] = facing;
        if (Math.Max(votes.Forward, votes.Reverse) + votes.Either <= FamiliarShare * votes.Words)
        {
            string letters = IsReversed(facing) ? Nucleotides.OtherStrand(sequences[index]) : sequences[index];
            _placed.Add(letters);
            Scan(letters, stride: 1, (word, _) => _words.Add(word));
        }
    }

    private Votes Count(string letters, bool sampled)
    {
        Votes votes = default;
        Scan(letters, sampled ? (letters.Length / SampledWords) + 1 : 1, (word, reversed) =>
        {
            bool isForward = _words.Contains(word);
            bool isReverse = _words.Contains(reversed);
            votes.Words++;
            votes.Forward += isForward && !isReverse ? 1 : 0;
            votes.Reverse += isReverse && !isForward ? 1 : 0;
            votes.Either += isForward && isReverse ? 1 : 0;
        });
        return votes;
    }

    /// <summary>Gives every so many words of plain bases, two bits to a base, with their reverse complements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Scan(string letters, int stride, Action<uint, uint> take)
    {
        var word = new PackedWord(WordLength, PackedWord.BitsOfBase);
        for (int start = 0, next = 0; start + WordLength <= letters.Length; start += stride)
        {
            bool isWhole = false;
            for (next = Math.Max(next, start); next < start + WordLength; next++)
            {
                isWhole = word.Advance(Nucleotides.DigitOf(letters[next]));
            }

            if (isWhole)
            {
                take((uint)word.Value, (uint)word.ReverseComplement);
            }
        }
    }

    private Facing ByScores(string letters)
    {
        ScoringScheme scheme = LenientScoring.For(nucleotide: true);
        ReadOnlyMemory<ushort> Encode(string text) => scheme.Encoding.Encode(OnlyBases(text));
        int length = Math.Min(letters.Length, MostScoredLetters);
        string middle = letters.Substring((letters.Length - length) / 2, length);
        long cells = 0;
        ReadOnlyMemory<ushort>[] others = [.. EvenSample.Of(_placed, MostScoredAgainst)
            .Where((other, index) => (cells += (long)length * other.Length) <= MostScoredCells || index == 0)
            .Select(Encode)];
        long Best(string text) =>
            BatchScorer.Score([Encode(text)], others, scheme, Boundary.Local, _context).DefaultIfEmpty().Max();

        long forward = Best(middle);
        long reverse = Best(Nucleotides.OtherStrand(middle));
        if (reverse <= forward + LeadInScore)
        {
            return forward > reverse + LeadInScore ? Facing.Forward : Facing.Undecided;
        }

        return reverse >= (2 * forward) + LeadInScore ? Facing.Reverse : Facing.LikelyReverse;
    }

    private struct Votes
    {
        public int Words, Forward, Reverse, Either;

        public readonly Facing Facing => Math.Abs(Forward - Reverse) >= FewestVotes && IsClear
            ? (Forward > Reverse ? Facing.Forward : Facing.Reverse)
            : Facing.Undecided;

        /// <summary>Where most words are found, even a small majority is no chance.</summary>
        private readonly bool IsClear =>
            Math.Max(Forward, Reverse) >= Lead * Math.Min(Forward, Reverse) || 2 * (Forward + Reverse) > Words;
    }
}
