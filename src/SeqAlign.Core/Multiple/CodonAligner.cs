using System.Text;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Multiple;

/// <summary>Aligns coding sequences as proteins, and puts each codon in the place of its amino acid.</summary>
internal sealed class CodonAligner(MultipleAlignmentOptions options, MultipleAdvice advice, WorkContext context)
{
    private const int CodonLength = GeneticCode.CodonLength;

    private readonly GeneticCode _code = GeneticCode.Of(options.GeneticCode);

    public static void RequireBases(PreparedSequence sequence)
    {
        if (sequence.Kind == SequenceKind.Protein)
        {
            throw new SeqAlignException(
                "NothingToTranslate", $"Sequence '{sequence.Id}' reads as a protein, not as DNA or RNA.");
        }
    }

    /// <param name="genes">The sequences, each read from its first base.</param>
    /// <param name="rules">The scoring of the proteins.</param>
    public MultipleAlignment Align(PreparedSequence[] genes, ScoringRules rules)
    {
        Array.ForEach(genes, RequireBases);
        var ofBases = new ScoringOptions { SequenceType = SequenceType.Nucleotide };
        genes = MultipleInput.Orient([], genes, options with { Scoring = ofBases }, advice, context);
        PreparedSequence[] proteins = Array.ConvertAll(genes, Translate);
        advice.PartialCodons(Array.FindAll(genes, gene => gene.Length % CodonLength != 0));
        advice.InnerStops([.. genes.Where((gene, index) => HasInnerStop(gene, proteins[index]))]);

        MultipleAlignmentOptions asProteins = options with { Scoring = rules.Options, Strand = Strand.Forward };
        MultipleAlignment aligned = new MultipleSolver(rules, asProteins, advice, context).Align([], proteins);
        SequenceRecord[] rows = [.. genes.Zip(aligned.Sequences, SpellInCodons)];
        return new MultipleAlignment(
            MultipleRows.From(rows, genes, new ScoringRules(ofBases)),
            aligned.Method,
            isOptimal: false,
            context.Cancellation);
    }

    private static bool HasInnerStop(PreparedSequence gene, PreparedSequence protein) =>
        protein.Letters.AsSpan(0, Math.Max(0, (gene.Length / CodonLength) - 1)).Contains('*');

    private static SequenceRecord SpellInCodons(PreparedSequence gene, SequenceRecord proteinRow)
    {
        var row = new StringBuilder(CodonLength * proteinRow.Length);
        int next = 0;
        foreach (char aminoAcid in proteinRow.Sequence)
        {
            int count = aminoAcid == MultipleRows.Gap ? 0 : Math.Min(CodonLength, gene.Length - next);
            row.Append(gene.Letters, next, count).Append(MultipleRows.Gap, CodonLength - count);
            next += count;
        }

        return gene.Record.WithBareLetters(row.ToString());
    }

    /// <summary>A last partial codon is an X, so that its bases get a place too.</summary>
    private PreparedSequence Translate(PreparedSequence gene)
    {
        bool keepsCase = options.Scoring.SoftMask || options.Scoring.CaseSensitive;
        string protein = _code.Translate(gene.Letters, frame: 1, keepsCase);
        return new PreparedSequence(gene.Record, gene.Length % CodonLength == 0 ? protein : protein + 'X');
    }
}
