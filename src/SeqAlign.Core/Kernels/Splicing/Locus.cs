using System.Runtime.CompilerServices;

namespace SeqAlign.Kernels.Splicing;

/// <summary>One strand of genomic DNA, with what it costs to start or end an intron at each place.</summary>
/// <param name="Bases">0 to 3 for A, C, G and T, and <see cref="UnknownBase"/> for any other letter.</param>
/// <param name="Donors">By the number of bases before the intron, in quarters of a point.</param>
/// <param name="Acceptors">By the number of bases up to the intron's end, likewise.</param>
internal sealed record Locus(byte[] Bases, byte[] Donors, byte[] Acceptors)
{
    public const byte UnknownBase = 4;
    public const int BaseCount = UnknownBase + 1;
    public const byte NoSite = byte.MaxValue;

    /// <summary>Two bases that no spliceosome is known to take. Only transcripts have such sites.</summary>
    public const byte OddSite = NoSite - 1;
    public const int QuartersPerPoint = 4;

    public int Length => Bases.Length;

    public bool IsOddDonor(int place) => (uint)place < Donors.Length && Donors[place] == OddSite;

    public bool IsOddAcceptor(int place) => (uint)place < Acceptors.Length && Acceptors[place] == OddSite;

    /// <summary>In steps; null where there is no donor, or an odd one.</summary>
    public int? DonorCost(int place) => CostOf(Donors, place);

    /// <summary>In steps; null where there is no acceptor, or an odd one.</summary>
    public int? AcceptorCost(int place) => CostOf(Acceptors, place);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int? CostOf(byte[] sites, int place) => (uint)place < sites.Length && sites[place] < OddSite
        ? sites[place] * (SpliceCosts.StepsPerPoint / QuartersPerPoint)
        : null;
}
