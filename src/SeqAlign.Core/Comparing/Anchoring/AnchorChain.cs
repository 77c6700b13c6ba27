using System.Numerics;
using System.Runtime.CompilerServices;

namespace SeqAlign.Comparing.Anchoring;

/// <summary>
/// Anchors in the order of both sequences that together speak most against chance. Scores are in bits. A link costs
/// more than the choice of places that it opens, so a word that matches by chance, far away, makes no deletion.
/// </summary>
internal sealed record AnchorChain(List<Anchor> Anchors, int Bits)
{
    // A link to a nearby diagonal, on top of the letters that it shifts by; and any link at all.
    private const int GapBits = 12;
    private const int LinkBits = 4;
    private const int JumpBits = 20;

    // A repeat at the end of a contig matches anywhere, so a very long gap needs a long flank.
    private const int GapLettersInBit = 100;

    // An anchor at the very end of the query had no choice of place there.
    private const int EndBits = 7;
    private const int NeighboursTried = 32;

    // Less than any one difference costs.
    private const int BitsOfTie = 3;

    /// <summary>Whether a chain that lies elsewhere is as good.</summary>
    public bool HasRival { get; init; }

    public int Letters => Anchors.Sum(anchor => anchor.Length);

    /// <summary>
    /// A chain that may start and end anywhere. On a circle of so many letters, it goes round at most once, and starts
    /// in the second of three laps.
    /// </summary>
    public static AnchorChain Within(Box box, List<Anchor> found, ushort[] query, WordAlphabet alphabet, int circle)
    {
        List<Anchor> anchors = circle == 0 ? found : [.. found.SelectMany(anchor => InTwoLaps(anchor, circle))];
        AnchorChain chain = Best(
            anchors,
            query,
            alphabet,
            circle == 0 ? int.MaxValue : circle,
            entering: anchor => anchor.Query == box.QueryStart ? EndBits : 0,
            leaving: anchor => anchor.QueryEnd == box.QueryEnd ? EndBits : 0);
        return chain.Anchors is [var first, ..] && first.Target < circle
            ? chain with { Anchors = chain.Anchors.ConvertAll(one => one with { Target = one.Target + circle }) }
            : chain;
    }

    /// <summary>A chain from corner to corner; without anchors where none repays its links.</summary>
    public static AnchorChain Across(Box box, List<Anchor> found, ushort[] query, WordAlphabet alphabet)
    {
        AnchorChain chain = Best(
            found,
            query,
            alphabet,
            longestSpan: int.MaxValue,
            entering: anchor => -CostOf(Box.Between(box.First, anchor)),
            leaving: anchor => -CostOf(Box.Between(anchor, box.Last)));
        return chain.Bits > -CostOf(box) ? chain : new AnchorChain([], -CostOf(box));
    }

    public bool Ties(AnchorChain other) => Math.Abs(Bits - other.Bits) <= BitsOfTie;

    private static Anchor[] InTwoLaps(Anchor anchor, int circle)
    {
        var first = new Anchor(anchor.Query, anchor.Target % circle, Math.Min(anchor.Length, circle));
        return [first, first with { Target = first.Target + circle }];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static AnchorChain Best(
        List<Anchor> anchors,
        ushort[] query,
        WordAlphabet alphabet,
        int longestSpan,
        Func<Anchor, int> entering,
        Func<Anchor, int> leaving)
    {
        anchors.Sort(static (one, other) =>
            one.Query != other.Query ? one.Query.CompareTo(other.Query) : one.Target.CompareTo(other.Target));
        var links = new Link[anchors.Count];
        BestBefore? distant = anchors.Count > NeighboursTried ? new BestBefore(anchors) : null;
        (int Index, int Bits) best = (-1, 0);
        for (int index = 0; index < links.Length; index++)
        {
            Anchor anchor = anchors[index];
            int bitsOfWhole = alphabet.BitsOfMatch * Repetition.WorthOf(query.AsSpan(anchor.Query, anchor.Length));
            var link = new Link(anchor, Previous: -1, anchor.Target, entering(anchor) + bitsOfWhole);
            void Try(int previous)
            {
                if (previous >= 0 && Following(links[previous], anchor, longestSpan) is { Length: > 0 } part)
                {
                    int bits = links[previous].Bits - CostOf(Box.Between(links[previous].Anchor, part))
                        + (int)((long)bitsOfWhole * part.Length / anchor.Length);
                    link = bits > link.Bits ? new Link(part, previous, links[previous].Origin, bits) : link;
                }
            }

            for (int previous = index - 1; previous >= Math.Max(0, index - NeighboursTried); previous--)
            {
                Try(previous);
            }

            Try(distant?.Find(anchor.Target) ?? -1);
            distant?.Add(anchor.Target, index, link.Bits);
            links[index] = link;
            int total = link.Bits + leaving(link.Anchor);
            best = best.Index < 0 || total > best.Bits ? (index, total) : best;
        }

        List<Anchor> chain = [];
        for (int index = best.Index; index >= 0; index = links[index].Previous)
        {
            chain.Add(links[index].Anchor);
        }

        chain.Reverse();
        bool IsRival(Link link) => link.Bits + leaving(link.Anchor) >= best.Bits - BitsOfTie
            && (link.Origin - chain[0].Target) % longestSpan != 0
            && (link.Anchor.TargetEnd - chain[^1].TargetEnd) % longestSpan != 0
            && link.Anchor.TargetEnd - link.Origin < longestSpan;
        return new AnchorChain(chain, best.Bits) { HasRival = Array.Exists(links, IsRival) };
    }

    /// <summary>The part of an anchor that uses no letter of a chain again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Anchor Following(Link chain, Anchor anchor, int longestSpan)
    {
        int overlap = Math.Max(chain.Anchor.QueryEnd - anchor.Query, chain.Anchor.TargetEnd - anchor.Target);
        Anchor part = anchor.Skip(Math.Max(0, overlap));
        return part with { Length = (int)Math.Min(part.Length, (long)chain.Origin + longestSpan - part.Target) };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CostOf(Box between)
    {
        static int BitsFor(int letters) => BitOperations.Log2((uint)letters + 1);
        int shift = Math.Abs(between.Rows - between.Columns);
        int paired = Math.Min(between.Rows, between.Columns);
        int nearby = (shift > 0 ? GapBits + shift : 0) + (paired > 0 ? LinkBits + (2 * BitsFor(paired)) : 0);
        int jump = JumpBits + BitsFor(between.Rows) + BitsFor(between.Columns) + (shift / GapLettersInBit);
        return Math.Min(nearby, jump);
    }

    /// <summary>The best chain that ends in an anchor, which starts at <paramref name="Origin"/>.</summary>
    private readonly record struct Link(Anchor Anchor, int Previous, int Origin, int Bits);
}
