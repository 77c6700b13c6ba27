using System.Text;

namespace SeqAlign.Sequences.Annotation;

/// <summary>
/// Where a feature lies: one part or more, in reading order. Parts may overlap, as where a ribosome slips, and may lie
/// on both strands.
/// </summary>
internal sealed class FeatureLocation(IReadOnlyList<FeaturePart> parts)
{
    public IReadOnlyList<FeaturePart> Parts => parts;

    /// <summary>Whether the parts are only listed, as by GenBank's order(), and make no one molecule.</summary>
    public bool IsUnjoined { get; init; }

    /// <summary>The letters of all parts together.</summary>
    public long Length => parts.Sum(part => (long)part.Length);

    /// <summary>Whether every part on this sequence lies on the reverse strand.</summary>
    public bool IsReverse => Strand == Strand.Reverse;

    /// <summary>That of the parts on this sequence, which is both for some genes that are spliced in trans.</summary>
    public Strand Strand => (OwnParts.Any(part => part.IsReverse), OwnParts.Any(part => !part.IsReverse)) switch
    {
        (true, true) => Strand.Both,
        (true, false) => Strand.Reverse,
        _ => Strand.Forward,
    };

    /// <summary>Whether the 5' end is missing.</summary>
    public bool IsStartPartial => parts[0].IsReverse ? parts[0].IsOpenRight : parts[0].IsOpenLeft;

    /// <summary>Whether the 3' end is missing.</summary>
    public bool IsEndPartial => parts[^1].IsReverse ? parts[^1].IsOpenLeft : parts[^1].IsOpenRight;

    public bool HasRemoteParts => parts.Any(part => part.RemoteId is not null);

    private IEnumerable<FeaturePart> OwnParts => parts.Where(part => part.RemoteId is null);

    public bool Contains(int position) => OwnParts.Any(part => part.Contains(position));

    /// <summary>The spliced letters before a position is first read; null where it is in no part.</summary>
    public long? OffsetOf(int position)
    {
        long passed = 0;
        foreach (FeaturePart part in parts)
        {
            if (part.RemoteId is null && part.Contains(position))
            {
                return passed + (part.IsReverse ? part.End - position : position - part.Start);
            }

            passed += part.Length;
        }

        return null;
    }

    /// <summary>
    /// The ends on the forward strand, as hits have them: Start is past End where the parts go round a circle. A site
    /// gives the letters on either side of it, and a feature that lies wholly on other sequences gives zeros.
    /// </summary>
    public (int Start, int End) Extent(int sequenceLength, bool isCircular)
    {
        FeaturePart[] own = [.. IsReverse ? OwnParts.Reverse() : OwnParts];
        if (own is [] or [{ Length: 0 }])
        {
            return own is [var site] ? Flanks(site, sequenceLength) : (0, 0);
        }

        // Spliced parts that step back once go round. Parts in any other disorder are spliced in trans.
        bool isOneStrand = Strand != Strand.Both;
        int stepsBack = own.Zip(own.Skip(1)).Count(pair => pair.Second.End < pair.First.Start);
        bool meetsOrigin = own.Zip(own.Skip(1)).Any(pair => pair.First.End == sequenceLength && pair.Second.Start == 1);
        bool goesRound = (isCircular || meetsOrigin) && isOneStrand && stepsBack == 1 && own[^1].End < own[0].Start;
        return goesRound ? (own[0].Start, own[^1].End) : (own.Min(part => part.Start), own.Max(part => part.End));
    }

    /// <summary>The spliced letters in upper case, read 5' to 3'. Those on another sequence are unknown.</summary>
    public string Extract(string letters, char unknown = 'N')
    {
        var spliced = new StringBuilder();
        bool hasReverse = false;
        foreach (FeaturePart part in parts)
        {
            string piece = part.RemoteId is null
                ? letters.Substring(part.Start - 1, part.Length)
                : new string(unknown, part.Length);
            spliced.Append(part.IsReverse ? Nucleotides.OtherStrand(piece) : piece);
            hasReverse |= part.IsReverse;
        }

        // A short piece may not show that it is RNA.
        string upper = spliced.ToString().ToUpperInvariant();
        return hasReverse && Nucleotides.IsRna(letters) ? upper.Replace('T', 'U') : upper;
    }

    public FeatureLocation With(IEnumerable<FeaturePart> otherParts) =>
        new([.. otherParts]) { IsUnjoined = IsUnjoined };

    /// <summary>GenBank's notation, such as <c>complement(join(&lt;1..20,41..60))</c>.</summary>
    public string Notation(int sequenceLength)
    {
        string Range(FeaturePart part) => RangeOf(part, sequenceLength);
        string Joined(IEnumerable<string> ranges) =>
            parts.Count == 1 ? ranges.Single() : $"{(IsUnjoined ? "order" : "join")}({string.Join(',', ranges)})";
        return parts.All(part => part.IsReverse)
            ? $"complement({Joined(parts.Reverse().Select(Range))})"
            : Joined(parts.Select(part => part.IsReverse ? $"complement({Range(part)})" : Range(part)));
    }

    public override string ToString() => Notation(int.MaxValue);

    private static (int Left, int Right) Flanks(FeaturePart site, int sequenceLength) =>
        site.End == 0 || site.End == sequenceLength ? (sequenceLength, 1) : (site.End, site.Start);

    private static string RangeOf(FeaturePart part, int sequenceLength)
    {
        string remote = part.RemoteId is null ? "" : part.RemoteId + ":";
        string left = part.IsOpenLeft ? "<" : "";
        string right = part.IsOpenRight ? ">" : "";
        (int before, int after) = Flanks(part, part.RemoteId is null ? sequenceLength : int.MaxValue);
        return part switch
        {
            { Length: 0 } => FormattableString.Invariant($"{remote}{before}^{after}"),
            { Length: 1, IsOpenLeft: false, IsOpenRight: false } => FormattableString.Invariant($"{remote}{part.End}"),
            _ => FormattableString.Invariant($"{remote}{left}{part.Start}..{right}{part.End}"),
        };
    }
}
