using SeqAlign.Analysis;
using SeqAlign.Analysis.Effects;
using SeqAlign.Results;
using SeqAlign.Text;

namespace SeqAlign.Comparing;

/// <summary>Judges differences by their qualities, and by how near they are to an unaligned end.</summary>
internal sealed class DifferenceJudge(PlacedPair pair, ReadTrust trust)
{
    private const int LettersNearEnd = 10;

    private readonly int _head = pair.Path.QueryStart;
    private readonly int _aligned = pair.Path.QueryEnd - pair.Path.QueryStart;
    private readonly RowPositions _positions = pair.QueryPositions;

    /// <summary>A poor read would pass for the same as its reference, since few of its differences count.</summary>
    public Message? Doubt
    {
        get
        {
            int before = pair.Placement.Strand == Strand.Reverse ? pair.Query.Length - _head - _aligned : _head;
            int good = trust.Quality is null ? _aligned : trust.CountGood(before + 1, before + _aligned);
            return 2 * good >= _aligned
                ? null
                : (Message)($"Only {good} of the {_aligned} aligned bases of {Excerpt.Of(pair.Query.Id)} can be "
                    + $"trusted at quality {trust.MinimumQuality}, so a real change may be counted as Uncertain, and "
                    + $"not be listed. Lower {Term.ComparedQuality} to list more.");
        }
    }

    public Finding[] Judge(ComparedRows rows, Difference[] differences)
    {
        DifferenceQuality? qualities = trust.Quality is null ? null : new(rows, differences, trust.Quality);
        var findings = new Finding[differences.Length];
        for (int index = 0; index < findings.Length; index++)
        {
            int? quality = qualities?.Of(index);
            Difference judged = differences[Replacement.SecondHalfOf(differences, index)];

            // Letters that are all unknown may not be there at all.
            bool isUnknown = judged.Kind == VariantType.Unknown
                || (judged.Kind == VariantType.Insertion && judged.Gained.All(rows.IsUnknown));
            findings[index] = isUnknown
                ? new Finding(differences[index] with { Kind = VariantType.Unknown }, quality)
                : new Finding(differences[index], quality, quality < trust.MinimumQuality || IsAtEdge(judged));
        }

        return findings;
    }

    private bool IsAtEdge(Difference difference)
    {
        int start = difference.QueryStart;
        int end = start + difference.Gained.Length;
        return trust.IsInPoorEnd(_positions.StartOf((start + end) / 2))
            || (start < LettersNearEnd && HasKnown(-_head, 0))
            || (_aligned - end < LettersNearEnd && HasKnown(_aligned, pair.Query.Length - _head));
    }

    private bool HasKnown(int start, int end) =>
        Enumerable.Range(start, end - start).Any(letter => trust.IsKnown(_positions.StartOf(letter)));
}
