using System.Text;
using SeqAlign.Sequences;
using SeqAlign.Sequences.Annotation;

namespace SeqAlign.Analysis.Effects;

/// <summary>Reads a gene in the reference and in one query. What is unknown or not covered reads as N.</summary>
internal sealed class CodingLetters(Gene gene, ComparedRows rows, CodingEdit[] unknown)
{
    private const int Codon = GeneticCode.CodonLength;
    private const int StandardCode = 1;

    private readonly GeneticCode _code = GeneticCode.Of(gene.Feature.GeneticCode);

    public int Length => gene.Length;

    /// <summary>Whether the gene begins with its own start codon, as a tag or a fragment does not.</summary>
    public bool HasStart => gene.Feature is { CodonStart: 1, Location.IsStartPartial: false } && ResidueAt(0) == 'M';

    public static bool AreKnown(string bases) => !Nucleotides.HasAmbiguous(bases);

    /// <summary>A 0-based amino acid of the reference, as its file has it read.</summary>
    public char ResidueAt(int codon)
    {
        string bases = OfReference(Codon * codon, Codon * (codon + 1));
        long offset = (Codon * codon) + gene.Feature.CodonStart - 1;
        Recoding recoding = gene.Feature.Recodings.FirstOrDefault(one => one.Offset == offset);
        return recoding.Residue switch
        {
            not default(char) => recoding.Residue,
            _ when offset == 0 => FeatureProtein.Translate(gene.Feature, bases, gene.Feature.GeneticCode)[0],
            _ => Translate(bases)[0],
        };
    }

    public string Translate(string bases) => _code.Translate(bases, frame: 1);

    /// <summary>The rarer start codons of a table hardly work, so a change to one loses the start.</summary>
    public bool IsStart(string codon) => Translate(codon) == "M"
        || (gene.Feature.GeneticCode != StandardCode && _code.IsStart(codon) && codon is ['G' or 'T' or 'U', _, 'G']);

    public string OfReference(int start, int end)
    {
        var letters = new StringBuilder();
        for (int offset = start; offset < end; offset++)
        {
            letters.Append(BaseAt(offset));
        }

        return letters.ToString();
    }

    /// <summary>What the query has for some coding letters, given the edits from their start on.</summary>
    public string OfQuery(int start, int end, ReadOnlySpan<CodingEdit> edits)
    {
        var letters = new StringBuilder();
        foreach (CodingEdit edit in edits)
        {
            AppendUnchanged(letters, start, edit.Start);
            letters.Append(edit.Gained);
            start = Math.Max(start, edit.End);
        }

        AppendUnchanged(letters, start, end);
        return letters.ToString();
    }

    private void AppendUnchanged(StringBuilder letters, int start, int end)
    {
        CodingEdit[] hiding = Array.FindAll(unknown, run => run.Start < end && start < run.End);
        for (int offset = start; offset < end; offset++)
        {
            letters.Append(Array.Exists(hiding, run => run.Start <= offset && offset < run.End) ? 'N' : BaseAt(offset));
        }
    }

    private char BaseAt(int offset)
    {
        if (gene.Locate(offset) is not var (position, isReverse)
            || rows.TargetPositions.OffsetOf(position) is not int letter
            || letter >= rows.Reference.Length)
        {
            return 'N';
        }

        return (isReverse ? "NTGCA" : "NACGT")[Nucleotides.DigitOf(rows.Reference[letter]) + 1];
    }
}
