using SeqAlign.Sequences;
using SeqAlign.Sequences.Annotation;

namespace SeqAlign.Analysis.Effects;

/// <summary>
/// A coding feature, as a way between positions and its coding letters. Where a ribosome slips, a position is two of
/// those letters.
/// </summary>
internal sealed class Gene
{
    private readonly FeaturePart[] _parts;

    // The coding letters before each part, which are negative before the first whole codon.
    private readonly int[] _offsets;

    public Gene(Feature feature)
    {
        Feature = feature;
        _parts = [.. feature.Location.Parts];
        _offsets = new int[_parts.Length];
        Length = 1 - feature.CodonStart;
        for (int part = 0; part < _parts.Length; part++)
        {
            _offsets[part] = Length;
            Length += _parts[part].Length;
        }
    }

    public Feature Feature { get; }

    public int Length { get; }

    /// <summary>The position of a coding letter, and whether its complement is read; null outside the gene.</summary>
    public (int Position, bool IsReverse)? Locate(int offset)
    {
        int index = _offsets.Length - 1;
        while (index > 0 && _offsets[index] > offset)
        {
            index--;
        }

        FeaturePart part = _parts[index];
        int along = offset - _offsets[index];
        return offset < 0 || offset >= Length
            ? null
            : (part.IsReverse ? part.End - along : part.Start + along, part.IsReverse);
    }

    /// <summary>None where the gene is not touched.</summary>
    public List<CodingEdit> EditsOf(int index, Difference difference, Place place)
    {
        List<CodingEdit> edits = [];
        for (int part = 0; part < _parts.Length; part++)
        {
            bool isReverse = _parts[part].IsReverse;
            foreach ((int start, int end) in place.Length == 0 ? PointIn(part, place) : RangesIn(part, place))
            {
                string gained = isReverse ? Nucleotides.OtherStrand(difference.Gained) : difference.Gained;
                edits.Add(new CodingEdit(index, difference.Kind, start, end, gained));
            }
        }

        return edits;
    }

    private IEnumerable<(int Start, int End)> RangesIn(int index, Place place)
    {
        FeaturePart part = _parts[index];
        foreach ((int first, int last) in place.Pieces())
        {
            int from = Math.Max(first, part.Start);
            int count = Math.Min(last, part.End) - from + 1;
            int start = _offsets[index] + (part.IsReverse ? part.End - from - count + 1 : from - part.Start);
            if (count > 0)
            {
                yield return (start, start + count);
            }
        }
    }

    /// <summary>An insertion is in a gene where that reads on across it, as it does at an origin.</summary>
    private IEnumerable<(int Start, int End)> PointIn(int index, Place place)
    {
        FeaturePart part = _parts[index];
        (int before, int after) = part.IsReverse ? (place.First, place.Previous) : (place.Previous, place.First);
        int offset = _offsets[index] + (part.IsReverse ? part.End - before : before - part.Start) + 1;
        return part.Contains(before) && Locate(offset)?.Position == after ? [(offset, offset)] : [];
    }
}
