using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Splicing;
using SeqAlign.Sequences;

namespace SeqAlign.Splicing;

/// <summary>
/// What splice sites cost, in points: the less a site resembles the consensus, the more. The frequencies are those of
/// primates in Senapathy, Shapiro and Harris (1990), Methods in Enzymology 183:252.
/// </summary>
internal static class SpliceSignals
{
    private const int A = 0, C = 1, G = 2, T = 3;
    private const int DonorBasesInExon = 3;
    private const int AcceptorBasesInIntron = 14;

    // A GT or an AG is free with so many bits around it, and costs two points for each that it lacks, up to a limit.
    private const double FreeBits = 6;
    private const double PointsPerBit = 2;
    private const double Poorest = 18;

    // GC is seven bits rarer than GT.
    private const double GcDonor = 14;

    // For AT and AC, and the most for GC. The minor spliceosome's own donor, ATATCC, is free.
    private const double Minor = 22;

    // Percent of A, C, G and T from -3 to +6. The first two bases of the intron are judged apart.
    private static readonly double[] DonorBits = ToBits(
    [
        28, 40, 17, 14,    59, 14, 13, 14,    8, 5, 81, 6,
        25, 25, 25, 25,    25, 25, 25, 25,
        54, 2, 42, 2,    74, 8, 11, 8,    5, 6, 85, 4,    16, 18, 21, 45,
    ]);

    // The same from -14 to +1, and likewise without the last two bases of the intron.
    private static readonly double[] AcceptorBits = ToBits(
    [
        10, 31, 14, 44,    8, 36, 14, 43,    6, 34, 12, 48,    6, 34, 8, 52,    9, 37, 9, 45,
        9, 38, 10, 44,    8, 44, 9, 40,    9, 41, 8, 41,    6, 44, 6, 45,    6, 40, 6, 48,
        23, 28, 26, 23,    2, 79, 1, 18,
        25, 25, 25, 25,    25, 25, 25, 25,
        28, 14, 47, 11,
    ]);

    /// <summary>A strand in which no intron can lie.</summary>
    public static Locus WithoutSites(string letters) => new(Encode(letters), [], []);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Locus Read(string letters, bool hasOddSites)
    {
        byte[] bases = Encode(letters);
        byte[] donors = new byte[bases.Length + 1], acceptors = new byte[bases.Length + 1];
        Array.Fill(donors, hasOddSites ? Locus.OddSite : Locus.NoSite);
        donors.CopyTo(acceptors, 0);
        for (int place = 0; place + 2 <= bases.Length; place++)
        {
            switch (bases[place], bases[place + 1])
            {
                case (G, T):
                    donors[place] = Quarters(CostOf(DonorBits, bases, place - DonorBasesInExon));
                    break;
                case (G, C):
                    double asGt = CostOf(DonorBits, bases, place - DonorBasesInExon);
                    donors[place] = Quarters(Math.Min(Minor, asGt + GcDonor));
                    break;
                case (A, T):
                    donors[place] = Quarters(bases.AsSpan(place) is [A, T, A, T, C, C, ..] ? 0 : Minor);
                    break;
                case (A, G):
                    acceptors[place + 2] = Quarters(CostOf(AcceptorBits, bases, place + 2 - AcceptorBasesInIntron));
                    break;
                case (A, C):
                    acceptors[place + 2] = Quarters(Minor);
                    break;
            }
        }

        return new Locus(bases, donors, acceptors);
    }

    public static byte Encode(char letter) =>
        Nucleotides.DigitOf(letter) is >= 0 and int digit ? (byte)digit : Locus.UnknownBase;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static byte[] Encode(string letters)
    {
        byte[] bases = new byte[letters.Length];
        for (int place = 0; place < bases.Length; place++)
        {
            bases[place] = Encode(letters[place]);
        }

        return bases;
    }

    /// <summary>Log-odds against even frequencies, with one percent added to each.</summary>
    private static double[] ToBits(int[] percents) =>
        Array.ConvertAll(percents, percent => Math.Round(Math.Log2((percent + 1) / 26.0), digits: 3));

    private static byte Quarters(double points) => (byte)Math.Round(points * Locus.QuartersPerPoint);

    /// <summary>An unknown base, or one beyond the locus, says nothing either way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double CostOf(double[] table, byte[] bases, int first)
    {
        double bits = 0;
        for (int row = 0, place = first; row < table.Length; row += Locus.UnknownBase, place++)
        {
            bits += (uint)place < bases.Length && bases[place] != Locus.UnknownBase ? table[row + bases[place]] : 0;
        }

        return Math.Clamp((FreeBits - bits) * PointsPerBit, 0, Poorest);
    }
}
