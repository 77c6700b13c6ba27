using System.Runtime.CompilerServices;
using SeqAlign.Sequences;

namespace SeqAlign.Kernels.Splicing;

/// <summary>A query, as its scores, against one strand of a locus. Rows are its letters, and columns bases.</summary>
/// <param name="Scores">By the target's symbol, a base or an amino acid, and then by the query's letter.</param>
/// <param name="Locus">The target.</param>
/// <param name="Costs">What gaps, frameshifts and the lengths of introns cost.</param>
/// <param name="Codons">The symbol of each codon, by <see cref="CodonIndex"/>; null for a transcript.</param>
internal sealed record SpliceProblem(int[][] Scores, Locus Locus, SpliceCosts Costs, byte[]? Codons)
{
    /// <summary>Among amino acids.</summary>
    public const byte StopSymbol = 0;

    public int Rows => Scores[0].Length;

    public int Columns => Locus.Length;

    public bool IsProtein => Codons is not null;

    /// <summary>The bases that a letter of the query faces, which is also the number of phases of an intron.</summary>
    public int BasesPerLetter => IsProtein ? GeneticCode.CodonLength : 1;

    public static int CodonIndex(int first, int second, int third) =>
        (((first * Locus.BaseCount) + second) * Locus.BaseCount) + third;

    public int SymbolOf(int first, int second, int third) => Codons![CodonIndex(first, second, third)];

    /// <summary>The base or codon that ends with a column.</summary>
    public int SymbolBefore(int column) => IsProtein
        ? SymbolOf(Locus.Bases[column - 3], Locus.Bases[column - 2], Locus.Bases[column - 1])
        : Locus.Bases[column - 1];

    /// <summary>The codon of which one or two bases lie before an intron, and the rest after it.</summary>
    public int SymbolAround(int donor, int acceptor, int phase) => SymbolOf(
        Locus.Bases[donor - phase],
        Locus.Bases[phase == 1 ? acceptor : donor - 1],
        Locus.Bases[acceptor + 2 - phase]);

    /// <summary>What a symbol adds to the cost of a gap that it faces.</summary>
    public int SurchargeOf(int symbol) => IsProtein && symbol == StopSymbol ? Costs.Stop : 0;

    /// <summary>Null where no intron can lie between two places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? IntronCost(int donor, int acceptor)
    {
        int bases = acceptor - donor;
        if (bases < Costs.ShortestIntron)
        {
            return null;
        }

        bool isOddDonor = Locus.IsOddDonor(donor), isOddAcceptor = Locus.IsOddAcceptor(acceptor);
        return (isOddDonor ? Costs.OddSite : Locus.DonorCost(donor))
            + (isOddAcceptor ? Costs.OddSite : Locus.AcceptorCost(acceptor))
            + (isOddDonor || isOddAcceptor ? Costs.Long.Of(bases) : Costs.OfIntronLength(bases));
    }
}
