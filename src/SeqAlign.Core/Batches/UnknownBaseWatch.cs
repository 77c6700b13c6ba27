using SeqAlign.Sequences;

namespace SeqAlign.Batches;

/// <summary>Notices where unknown bases add to an edit distance, which could pass for a count of mutations.</summary>
internal sealed class UnknownBaseWatch(EditDistanceOptions options)
{
    // Fewer are the odd uncalled base of a read, or the codes of a degenerate primer.
    private const int FewestUnknown = 5;

    private PreparedSequence? _query;
    private PreparedSequence? _shortestTarget;
    private int _longestQuery;

    public Message? Advice => (_query ?? (IsTargetCompared ? _shortestTarget : null)) is { } masked
        ? (Message)($"'{masked.Id}' has {CountUnknown(masked)} unknown bases, such as N. Each counts as an edit "
            + $"where the other sequence has a base, so the distance is no count of mutations. To list those, align "
            + $"the sequences and use {Term.GetVariants}.")
        : null;

    /// <summary>A short query is fitted beside the runs of N in a chromosome, and not across them.</summary>
    private bool IsTargetCompared =>
        options.Mode == EditDistanceMode.Global || _longestQuery >= _shortestTarget?.Length / 2;

    public void See(PreparedSequence sequence, bool isQuery)
    {
        if (isQuery)
        {
            _longestQuery = Math.Max(_longestQuery, sequence.Length);
            _query ??= !options.Iupac && HasManyUnknown(sequence) ? sequence : null;
        }
        else if (sequence.Length < (_shortestTarget?.Length ?? int.MaxValue) && HasManyUnknown(sequence))
        {
            _shortestTarget = sequence;
        }
    }

    private static int CountUnknown(PreparedSequence sequence) => sequence.Letters.Count(Nucleotides.IsAmbiguous);

    /// <summary>A matrix of costs has its own rule for them.</summary>
    private bool HasManyUnknown(PreparedSequence sequence) => sequence.Length >= Nucleotides.ConvincingLength
        && options.Costs.Matrix is null
        && Nucleotides.HasAmbiguous(sequence.Letters)
        && sequence.IsSurelyNucleotide
        && CountUnknown(sequence) >= FewestUnknown;
}
