using SeqAlign.Comparing.Anchoring;
using SeqAlign.Model;
using SeqAlign.Work;

namespace SeqAlign.Comparing.Placing;

/// <summary>
/// Finds the simplest account of a query: the best chain of anchors on either strand, bridged and extended. Where that
/// is no better than chance, an exact local alignment has the last word, if it is affordable.
/// </summary>
internal sealed class Placer(CodedReference reference, WorkContext context)
{
    // Unrelated sequences score so much above the size of their table in less than one pair of a thousand.
    private const int BitsBeyondChance = 10;

    // A match of only a part of the query must be this much rarer still, since a call may have many queries.
    private const int MostBitsForPart = 7;
    private const long MostLocalCells = 200_000_000;

    // Anchors are about so long where one base in twenty differs.
    private const int LengthOfCloseAnchors = 30;
    private const double ShareInCloseAnchors = 0.7;

    /// <summary>Null where nothing aligns beyond chance.</summary>
    public Placement? Place(string letters, bool isCircular)
    {
        ushort[][] strands = new ushort[reference.Strands.Length][];
        Candidate? best = null;
        foreach (Strand strand in reference.Strands)
        {
            ushort[] query = strands[(int)strand] = reference.EncodeQuery(letters, strand);
            var candidate = new Candidate(query, strand, ChainOf(query));
            best = best?.Or(candidate) ?? candidate;
        }

        Found? found = best!.Chain.Anchors.Count == 0 ? null : Significant(ByAnchors(best));
        bool hasRival = found is not null && best.Chain.HasRival;
        if ((found is null || !reference.IsNucleotide) && (long)letters.Length * reference.Length <= MostLocalCells)
        {
            Found?[] local = [.. strands.Select((codes, strand) => Significant(ByTable(codes, (Strand)strand)))];
            found = local.Prepend(found).MaxBy(one => one?.Path.Score);
        }

        if (found is null)
        {
            return null;
        }

        EditPath inFirstLap = found.Path with { TargetStart = found.Path.TargetStart % reference.Length };
        var open = new Placement(inFirstLap, found.Strand) { HasRival = hasRival };
        return reference.Circle > 0 ? CircleClosure.Close(open, found.Pair, reference, isCircular) : open;
    }

    private AnchorChain ChainOf(ushort[] query)
    {
        Box box = reference.BoxOf(query);
        List<Anchor> anchors = reference.Index.Find(query, box, context.Cancellation);
        return AnchorChain.Within(box, anchors, query, reference.Alphabet, reference.Circle);
    }

    private Found ByAnchors(Candidate candidate)
    {
        (ushort[] query, Strand strand, AnchorChain chain) = candidate;
        Box all = reference.BoxOf(query);
        int anchored = chain.Letters;
        bool isClose = anchored >= LengthOfCloseAnchors * chain.Anchors.Count
            || anchored >= ShareInCloseAnchors * Math.Min(all.Rows, reference.Length);
        CodedPair pair = PairOf(query, isClose);
        (Anchor first, Anchor last) = (chain.Anchors[0], chain.Anchors[^1]);

        // On a circle, the two ends share what the chain leaves.
        int leftmost = reference.Circle > 0 ? last.TargetEnd - reference.Circle : 0;
        var before = new Box(all.QueryStart, first.Query, leftmost, first.Target);
        Extension head = new Extension(pair, before, isBackwards: true).WithTip();
        int rightmost = reference.Circle > 0 ? head.Rest.TargetEnd + reference.Circle : reference.Length;
        var after = new Box(last.QueryEnd, all.QueryEnd, last.TargetEnd, rightmost);
        Extension tail = new Extension(pair, after, isBackwards: false).WithTip();

        PathBuilder path = pair.StartPath(head.Rest.QueryEnd, head.Rest.TargetEnd);
        path.Add(head.Runs);
        var chained = new Box(first.Query, last.QueryEnd, first.Target, last.TargetEnd);
        new Bridges(pair, path).Follow(chained, chain.Anchors);
        path.Add(tail.Runs);
        return new Found(pair, strand, pair.Scored(path));
    }

    private Found ByTable(ushort[] query, Strand strand)
    {
        CodedPair pair = PairOf(query, isClose: false);
        var lap = new Box(0, query.Length, 0, reference.Length);
        EditPath local = pair.Solve(
            lap with { TargetEnd = reference.Length + Math.Min(reference.Circle, query.Length) }, Boundary.Local);
        local = local.TargetEnd - local.TargetStart > reference.Length ? pair.Solve(lap, Boundary.Local) : local;
        PathBuilder path = pair.StartPath(local.QueryStart, local.TargetStart);
        path.Add(local.Runs);
        return new Found(pair, strand, pair.Scored(path));
    }

    private CodedPair PairOf(ushort[] query, bool isClose)
    {
        JumpScoring ofBases = isClose ? JumpScoring.CloseBases : JumpScoring.DistantBases;
        JumpScoring scoring = reference.IsNucleotide ? ofBases : JumpScoring.Proteins;
        return new CodedPair(query, reference.Codes, reference.Alphabet, scoring, context);
    }

    /// <summary>Only the letters outside a path could have placed it elsewhere.</summary>
    private Found? Significant(Found found)
    {
        EditPath path = found.Path;
        int paired = path.Runs.Sum(run => run.Operation == EditOperation.Pair ? run.Length : 0);
        double places = (found.Pair.Query.Length - paired + 1.0) * (reference.Length - paired + 1.0);
        double bits = path.Score * found.Pair.Scoring.BitsPerPoint;
        int margin = BitsBeyondChance + Math.Min(MostBitsForPart, found.Pair.Query.Length - paired);
        return bits >= Math.Log2(places * reference.Strands.Length) + margin ? found : null;
    }

    private sealed record Candidate(ushort[] Query, Strand Strand, AnchorChain Chain)
    {
        /// <summary>The better of two strands, and this one on a tie.</summary>
        public Candidate Or(Candidate other) => Chain.Anchors.Count > 0 && Chain.Ties(other.Chain)
            ? this with { Chain = Chain with { HasRival = true } }
            : other.Chain.Bits > Chain.Bits ? other : this;
    }

    private sealed record Found(CodedPair Pair, Strand Strand, EditPath Path);
}
