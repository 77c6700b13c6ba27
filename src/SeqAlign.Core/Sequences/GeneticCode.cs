using System.Numerics;
using System.Runtime.CompilerServices;

namespace SeqAlign.Sequences;

/// <summary>
/// One of NCBI's translation tables. A codon with ambiguity codes is X unless all its readings agree.
/// </summary>
internal sealed class GeneticCode
{
    public const int CodonLength = 3;

    // The amino acids of TTT, TTC, TTA, TTG, TCT and so on.
    private const string Standard = "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG";
    private const string BaseOrder = "TCAG";
    private const int BitsPerSet = 4;

    // By table number: each codon that differs from the standard code, followed by its amino acid.
    private static readonly SortedDictionary<int, string> Differences = new()
    {
        [1] = "",
        [2] = "TGAW ATAM AGA* AGG*",
        [3] = "TGAW CTTT CTCT CTAT CTGT ATAM",
        [4] = "TGAW",
        [5] = "TGAW ATAM AGAS AGGS",
        [6] = "TAAQ TAGQ",
        [9] = "TGAW AAAN AGAS AGGS",
        [10] = "TGAC",
        [11] = "",
        [12] = "CTGS",
        [13] = "TGAW ATAM AGAG AGGG",
        [14] = "TAAY TGAW AAAN AGAS AGGS",
        [15] = "TAGQ",
        [16] = "TAGL",
        [21] = "TGAW ATAM AAAN AGAS AGGS",
        [22] = "TCA* TAGL",
        [23] = "TTA*",
        [24] = "TGAW AGAS AGGK",
        [25] = "TGAG",
        [26] = "CTGA",
        [27] = "TAAQ TAGQ TGAW",
        [28] = "TAAQ TAGQ TGAW",
        [29] = "TAAY TAGY",
        [30] = "TAAE TAGE",
        [31] = "TAAE TAGE TGAW",
        [32] = "TAGW",
        [33] = "TAAY TGAW AGAS AGGK",
    };

    // By table number: the codons besides ATG that can start a gene, and then stand for methionine.
    private static readonly Dictionary<int, string> OtherStarts = new()
    {
        [1] = "TTG CTG",
        [2] = "ATT ATC ATA GTG",
        [3] = "ATA GTG",
        [4] = "TTA TTG CTG ATT ATC ATA GTG",
        [5] = "TTG ATT ATC ATA GTG",
        [9] = "GTG",
        [11] = "TTG CTG ATT ATC ATA GTG",
        [12] = "CTG",
        [13] = "TTG ATA GTG",
        [21] = "GTG",
        [23] = "ATT GTG",
        [24] = "TTG CTG GTG",
        [25] = "TTG GTG",
        [26] = "CTG",
        [32] = "TTG CTG ATT ATC ATA GTG",
        [33] = "TTG CTG GTG",
    };

    private static readonly Dictionary<int, Lazy<GeneticCode>> ByNumber =
        Differences.ToDictionary(table => table.Key, table => new Lazy<GeneticCode>(() => new(table.Key)));

    // By the three sets of bases that a codon's letters stand for.
    private readonly char[] _aminoAcids = new char[1 << (CodonLength * BitsPerSet)];
    private readonly int[] _starts;

    private GeneticCode(int number)
    {
        string starts = $"ATG {OtherStarts.GetValueOrDefault(number)}".TrimEnd();
        _starts = [.. starts.Split(' ').Select(codon => SetsOf(codon))];
        string[] changed = Differences[number].Split(' ');
        for (int index = 0; index < Standard.Length; index++)
        {
            string codon = $"{BaseOrder[index / 16]}{BaseOrder[index / 4 % 4]}{BaseOrder[index % 4]}";
            string? change = Array.Find(changed, entry => entry.StartsWith(codon, StringComparison.Ordinal));
            _aminoAcids[SetsOf(codon)] = change?[^1] ?? Standard[index];
        }

        for (int sets = 0; sets < _aminoAcids.Length; sets++)
        {
            _aminoAcids[sets] = _aminoAcids[sets] == default ? Agreed(sets) : _aminoAcids[sets];
        }
    }

    /// <summary>In the order in which ties fall.</summary>
    public static ReadOnlySpan<int> Frames => [1, 2, 3, -1, -2, -3];

    public static bool Exists(int number) => Differences.ContainsKey(number);

    public static GeneticCode Of(int number) => ByNumber.GetValueOrDefault(number)?.Value
        ?? throw new SeqAlignException(
            "InvalidParameter",
            $"NCBI has no genetic code {number}. Its tables are {string.Join(", ", Differences.Keys)}.");

    public bool IsStart(ReadOnlySpan<char> codon) => _starts.Contains(SetsOf(codon));

    /// <summary>
    /// A negative frame reads the reverse complement from its start, as in BLAST. Where case is kept, a codon with a
    /// base in lower case gives an amino acid in lower case.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public string Translate(string bases, int frame, bool keepsCase = false)
    {
        ReadOnlySpan<char> read = frame < 0 ? Nucleotides.OtherStrand(bases) : bases;
        read = read[Math.Min(read.Length, Math.Abs(frame) - 1)..];
        char[] protein = new char[read.Length / CodonLength];
        for (int index = 0; index < protein.Length; index++)
        {
            ReadOnlySpan<char> codon = read.Slice(CodonLength * index, CodonLength);
            char aminoAcid = _aminoAcids[SetsOf(codon)];
            bool isLower = keepsCase && codon.ContainsAnyInRange('a', 'z');
            protein[index] = isLower ? char.ToLowerInvariant(aminoAcid) : aminoAcid;
        }

        return new string(protein);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SetsOf(ReadOnlySpan<char> codon) => (Nucleotides.BasesOf(codon[0]) << (2 * BitsPerSet))
        | (Nucleotides.BasesOf(codon[1]) << BitsPerSet)
        | Nucleotides.BasesOf(codon[2]);

    /// <summary>Splits one ambiguous letter in two. Both halves have lower indexes, so they are known.</summary>
    private char Agreed(int sets)
    {
        for (int shift = 0; shift < CodonLength * BitsPerSet; shift += BitsPerSet)
        {
            int set = sets & (Nucleotides.AnyBase << shift);
            if (BitOperations.PopCount((uint)set) > 1)
            {
                int lowest = set & -set;
                char one = _aminoAcids[sets - lowest];
                return one == _aminoAcids[sets - set + lowest] ? one : 'X';
            }
        }

        return 'X';
    }
}
