using SeqAlign.Kernels.Vectors;
using SeqAlign.Work;

namespace SeqAlign.Pairwise;

/// <summary>Sorts pairs into the groups that fill a kernel's lanes, and those that are better off alone.</summary>
internal sealed class LaneGrouping(BatchSides sides, VectorWidth width)
{
    // Enough to repay loading the lanes, few enough to leave no thread alone with a long group: a few milliseconds.
    private const long VectorsForEachLoad = 4_000_000;
    private const long VectorsForEachLoadOfBound = 4 * VectorsForEachLoad;

    public List<LaneGroup> Groups { get; } = [];

    public List<PairSet> Alone { get; } = [];

    /// <summary>
    /// Takes pairs for their exact scores: in a scan where that can be, or else in lanes of this kind.
    /// </summary>
    public void AddForScores(PairSet pairs, KernelKind kind)
    {
        bool IsScanned(int shared) =>
            kind != KernelKind.None && KernelChoice.CanScan(sides.Shared[shared].Length, sides.Boundary);
        int[] scanned = Array.FindAll(pairs.Shared, IsScanned);
        if (scanned.Length > 0)
        {
            int longest = KernelChoice.LongestInScan(sides.Scheme.Matrix is null or { IsNucleotide: true });
            ILookup<bool, int> isShort = pairs.Members.ToLookup(member => sides.Members[member].Length <= longest);
            AddForLanes(new PairSet(scanned, [.. isShort[false]]), kind);
            KernelKind ScanOf(int member) => KernelChoice.ForScan(kind, sides.Members[member].Length, sides.Scheme);
            foreach (IGrouping<KernelKind, int> members in isShort[true].GroupBy(ScanOf))
            {
                Add(new PairSet(scanned, [.. members]), members.Key);
            }
        }

        AddForLanes(pairs with { Shared = Array.FindAll(pairs.Shared, shared => !IsScanned(shared)) }, kind);
    }

    /// <summary>Cuts the members, longest first, into groups that fill a vector, and leaves the rest alone.</summary>
    public void Add(PairSet pairs, KernelKind kind)
    {
        int[] shared = pairs.Shared, members = [.. pairs.Members];
        if (shared.Length == 0)
        {
            return;
        }

        int[] minusLengths = Array.ConvertAll(members, index => -sides.Members[index].Length);
        Array.Sort(minusLengths, members);
        int lanes = KernelChoice.LaneCount(kind, width);
        int longestShared = shared.Max(index => sides.Shared[index].Length);
        long meanShared = 1 + (shared.Sum(index => (long)sides.Shared[index].Length) / shared.Length);
        long vectors = kind == KernelKind.LooseBound ? VectorsForEachLoadOfBound : VectorsForEachLoad;
        int nonEmpty = minusLengths.AsSpan().LastIndexOfAnyExcept(0) + 1;
        for (int first = 0; first < members.Length;)
        {
            int longest = -minusLengths[first];
            int count = Math.Min(lanes, nonEmpty - first);
            long letters = 0;
            for (int lane = 0; lane < count; lane++)
            {
                letters -= minusLengths[first + lane];
            }

            if (!KernelChoice.FillsLanes(longest, letters, width)
                || !KernelChoice.FitsLanes(kind, sides.Scheme, sides.Boundary, longestShared, longest))
            {
                Alone.Add(new PairSet(shared, [members[first]]));
                first++;
                continue;
            }

            int[] inLanes = members[first..(first + count)];
            first += count;
            int sharedForEachLoad = (int)Math.Clamp(vectors / (longest * meanShared), 1, shared.Length);
            foreach (int[] some in shared.Chunk(sharedForEachLoad))
            {
                Groups.Add(new LaneGroup(some, inLanes, letters, kind));
            }
        }
    }

    private void AddForLanes(PairSet pairs, KernelKind kind)
    {
        bool TakesLanes(int shared) =>
            kind != KernelKind.None && KernelChoice.LanesCanShare(sides.Shared[shared].Length);
        Alone.Add(pairs with { Shared = Array.FindAll(pairs.Shared, shared => !TakesLanes(shared)) });
        Add(pairs with { Shared = Array.FindAll(pairs.Shared, TakesLanes) }, kind);
    }
}
