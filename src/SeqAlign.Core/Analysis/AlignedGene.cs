using SeqAlign.Sequences;

namespace SeqAlign.Analysis;

/// <summary>
/// Bases that may be a row of an alignment. The gaps before a partial gene stand for the bases that it lacks, so its
/// frames count from the first column. Gaps inside it are bases that it does not have, and are closed.
/// </summary>
internal sealed class AlignedGene(string row, string bases, GeneticCode code)
{
    private const int Codon = GeneticCode.CodonLength;
    private const char Gap = GappedLetters.Gap;

    public string Translate(int frame)
    {
        int missing = GapsAtStart(frame) % Codon;
        int InColumns(int wanted) => Math.Sign(wanted) * (((Math.Abs(wanted) - 1 - missing + Codon) % Codon) + 1);
        int first = Math.Sign(frame);
        bool followsColumns = missing > 0 && !StartsGene(first, InColumns(first));
        return code.Translate(bases, followsColumns ? InColumns(frame) : frame);
    }

    /// <summary>Whether a stop comes early, and a gap before the last base read is no multiple of three.</summary>
    public bool MayBeOutOfFrame(string protein, int frame)
    {
        if (!row.Contains(Gap) || !StopsEarly(protein))
        {
            return false;
        }

        string columns = string.Concat(row.Where(sign => sign == Gap || Letters.IsLetter(sign)));
        columns = frame > 0 ? columns.TrimEnd(Gap) : columns.TrimStart(Gap);
        return columns.Split([.. Letters.All]).Any(gap => gap.Length % Codon != 0);
    }

    private static bool StopsEarly(string protein) => protein.AsSpan().TrimEnd('*').Contains('*');

    /// <summary>Whether the first base plainly starts a gene, whose gaps then face other rows' flanks.</summary>
    private bool StartsGene(int ownFrame, int frameOfColumns) =>
        code.Translate(bases, ownFrame) is ['M', ..] protein
        && !StopsEarly(protein)
        && (protein.EndsWith('*') || StopsEarly(code.Translate(bases, frameOfColumns)));

    private int GapsAtStart(int frame) => (frame > 0 ? row : row.Reverse())
        .TakeWhile(sign => sign == Gap || char.IsWhiteSpace(sign))
        .Count(sign => sign == Gap);
}
