using SeqAlign.Analysis;
using SeqAlign.Comparing.Anchoring;
using SeqAlign.Comparing.Placing;
using SeqAlign.Text;

namespace SeqAlign.Comparing;

/// <summary>
/// Finds the letters that a path passes by in both sequences, but that match each other: an inversion, or parts in
/// another order. Their genes are not lost, so they are unaligned, and no deletion or insertion.
/// </summary>
internal sealed class MovedParts
{
    private const int ShortestPart = 100;
    private const int NoDifference = -1;

    private readonly PlacedPair _pair;
    private readonly Match[] _matches;

    public MovedParts(
        PlacedPair pair, Difference[] differences, CodedReference reference, CancellationToken cancellation)
    {
        _pair = pair;
        List<Match> matches = [];
        Part[] passed = [.. PassedInReference(differences).Where(part => part.Length >= ShortestPart)];
        foreach ((int difference, string letters) in passed.Length == 0 ? [] : PassedInQuery(differences))
        {
            foreach (Strand strand in letters.Length < ShortestPart ? [] : reference.Strands)
            {
                ushort[] codes = reference.EncodeQuery(letters, strand);
                IEnumerable<Anchor> sure = reference.Index.Find(codes, reference.BoxOf(codes), cancellation)
                    .Where(reference.Alphabet.IsSure);
                matches.AddRange(sure.SelectMany(anchor => MatchesOf(anchor, passed, difference, strand)));
            }
        }

        // An insertion may well be a copy of what lies beyond the path, and a deletion may share a repeat with one.
        _matches = [.. matches.GroupBy(match => match.Part).SelectMany(part => part.Key.Difference == NoDifference
            ? part.Where(match => match.Holder == NoDifference)
            : 2 * part.Sum(match => (long)match.Length) >= part.Key.Length ? part : [])];
    }

    /// <summary>Names the longest part; null where there is none.</summary>
    public Message? Doubt
    {
        get
        {
            IGrouping<(Part, Strand), Match>? longest = _matches
                .GroupBy(match => (match.Part, match.Strand))
                .Where(part => part.Sum(match => match.Length) >= ShortestPart)
                .MaxBy(part => part.Sum(match => match.Length));
            return longest is null ? null : Describe([.. longest]);
        }
    }

    public static bool MayBeIn(PlacedPair pair) => pair.Path.Runs.Length > 0
        && (pair.Path.QueryStart >= ShortestPart
            || pair.Query.Length - pair.Path.QueryEnd >= ShortestPart
            || Array.Exists(pair.Path.Runs, run => run is { TargetLetters: 0, Length: >= ShortestPart }));

    /// <summary>Makes the deletions and insertions of moved parts unknown, each with any gap that it touches.</summary>
    public void Hide(Difference[] differences)
    {
        Match[] moved = [.. _matches.Where(match => match.Part.Difference != NoDifference)];
        IEnumerable<int> holders = moved.Where(match => match.Holder != NoDifference)
            .GroupBy(match => match.Holder)
            .Where(held => 2 * held.Sum(match => match.Length) >= differences[held.Key].Gained.Length)
            .Select(held => held.Key);
        foreach (int index in moved.Select(match => match.Part.Difference).Concat(holders).Distinct().ToArray())
        {
            Difference gap = differences[index];
            for (int other = Math.Max(0, index - 1); other <= Math.Min(differences.Length - 1, index + 1); other++)
            {
                bool touches = differences[other].Start <= gap.End && gap.Start <= differences[other].End;
                if (touches && differences[other].IsGap)
                {
                    differences[other] = differences[other] with { Kind = VariantType.Unknown };
                }
            }
        }
    }

    private Message Describe(Match[] part)
    {
        int first = (part.Min(match => match.Start) % _pair.TargetLength) + 1;
        int last = ((part.Max(match => match.Start + match.Length) - 1) % _pair.TargetLength) + 1;
        string how = part[0].Strand == Strand.Reverse ? "on the other strand" : "in another place";
        Message found = $"{Excerpt.Of(_pair.Query.Id)} has {first}-{last} of {Excerpt.Of(_pair.Reference.Sequence.Id)} "
            + $"{how} than the rest. Such a part counts as Unaligned, and its own changes are not listed.";
        bool mayGoRound = !_pair.Reference.IsCircular
            && part[0] is { Strand: Strand.Forward, Part.Difference: NoDifference };
        return mayGoRound ? (Message)$"{found} If the reference is a circle, add {Term.CircularReference}." : found;
    }

    private IEnumerable<Part> PassedInReference(Difference[] differences)
    {
        (int start, int end) = (_pair.Path.TargetStart, _pair.Path.TargetEnd);
        Part[] beyond = _pair.Reference.IsCircular
            ? [new(NoDifference, end, start + _pair.TargetLength - end)]
            : [new(NoDifference, 0, start), new(NoDifference, end, _pair.TargetLength - end)];
        return differences.Index()
            .Where(entry => entry.Item.Kind == VariantType.Deletion)
            .Select(entry => new Part(entry.Index, start + entry.Item.Start, entry.Item.Lost.Length))
            .Concat(beyond);
    }

    private IEnumerable<(int Difference, string Letters)> PassedInQuery(Difference[] differences)
    {
        string turned = _pair.TurnedLetters();
        return differences.Index()
            .Where(entry => entry.Item.Kind == VariantType.Insertion)
            .Select(entry => (entry.Index, entry.Item.Gained))
            .Append((NoDifference, turned[.._pair.Path.QueryStart]))
            .Append((NoDifference, turned[_pair.Path.QueryEnd..]));
    }

    /// <summary>The parts of a circle lie within its first two laps.</summary>
    private IEnumerable<Match> MatchesOf(Anchor anchor, Part[] passed, int holder, Strand strand) =>
        from lap in (int[])[-1, 0, 1]
        let start = (anchor.Target % _pair.TargetLength) + (lap * _pair.TargetLength)
        from part in passed
        let first = Math.Max(start, part.Start)
        let length = Math.Min(start + anchor.Length, part.Start + part.Length) - first
        where length > 0
        select new Match(part, first, length, holder, strand);

    /// <summary>Letters of the reference that are deleted, or lie beyond the path.</summary>
    private readonly record struct Part(int Difference, int Start, int Length);

    /// <summary>Some of those that an insertion holds, or else an unaligned end.</summary>
    private readonly record struct Match(Part Part, int Start, int Length, int Holder, Strand Strand);
}
