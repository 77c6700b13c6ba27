using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Multiple.Progressive.Anchors;
using SeqAlign.Work;

namespace SeqAlign.Multiple.Progressive;

/// <summary>
/// Aligns two profiles: by one table, or where they are long by small tables between the stretches that they share.
/// Without anchors, far shorter profiles count as long.
/// </summary>
internal sealed class ProfileAligner(LogOddsModel model, MergeWeights weights, AnchorSet? anchors, WorkContext context)
{
    /// <summary>Keeps a table's time within a minute or so, and its scores within 32 bits.</summary>
    public const long MostCells = 10_000_000_000;

    private const int ArrowBytes = 64 << 20;

    // A shorter pair takes a few milliseconds as a whole table.
    private const int ShortestChained = 1000;

    public bool UsesAnchors(int queryLength, int targetLength) =>
        anchors is not null && Math.Min(queryLength, targetLength) <= AnchorSet.LongestAnchor;

    public ProfilePath Align(Profile query, Profile target)
    {
        bool isShort = Math.Max(query.Length, target.Length) < ShortestChained;
        StretchChain Chain() => new(query.Consensus.Letters, target.Consensus.Letters, model);
        if (isShort || UsesAnchors(query.Consensus.Length, target.Consensus.Length))
        {
            EditRun[] whole = Fill(new ProfilePair(query, target, model, weights, anchors));
            return new ProfilePath(whole, model.IsNucleotide && Kinship.IsOutOfOrder(Chain()));
        }

        StretchChain chain = Chain();
        var runs = new EditRuns();
        var rest = new Region(0, 0, query.Length, target.Length);
        foreach (Stretch stretch in InColumns(chain, query.Consensus, target.Consensus).Reverse())
        {
            Prepend(runs, query, target, rest with { Row = stretch.RowEnd, Column = stretch.ColumnEnd });
            runs.Prepend(EditOperation.Pair, stretch.Length);
            rest = rest with { RowEnd = stretch.Row, ColumnEnd = stretch.Column };
        }

        Prepend(runs, query, target, rest);
        return new ProfilePath(runs.ToArray(), Kinship.IsOutOfOrder(chain));
    }

    /// <summary>The stretches in the profiles' own columns, cut wherever a consensus leaves some out.</summary>
    private static IEnumerable<Stretch> InColumns(StretchChain chain, Consensus query, Consensus target)
    {
        foreach (Stretch stretch in chain.Stretches)
        {
            for (int done = 0, length; done < stretch.Length; done += length)
            {
                Stretch rest = stretch.Trim(done, tail: 0);
                length = target.Unbroken(rest.Column, query.Unbroken(rest.Row, rest.Length));
                yield return new Stretch(query.ColumnOf(rest.Row), target.ColumnOf(rest.Column), length, length);
            }
        }
    }

    private void Prepend(EditRuns runs, Profile query, Profile target, Region region)
    {
        if (region.Cells == 0)
        {
            runs.Prepend(EditOperation.Insertion, region.Rows);
            runs.Prepend(EditOperation.Deletion, region.Columns);
            return;
        }

        if (region.Cells > MostCells)
        {
            throw new SeqAlignException(
                "SequenceTooLarge",
                $"Stretches of {region.Rows} and {region.Columns} letters share no word, and are too long to align "
                + "without one. Check that the sequences are related and on one strand, or align a region.");
        }

        foreach (EditRun run in Fill(new ProfilePair(query, target, region, model, weights)).Reverse())
        {
            runs.Prepend(run.Operation, run.Length);
        }
    }

    private EditRun[] Fill(ProfilePair pair) =>
        context.Width.Run<FillJob, int, EditRun[]>(new(pair, context.Cancellation));

    private readonly struct FillJob(ProfilePair pair, CancellationToken stop) : ILaneJob<int, EditRun[]>
    {
        public EditRun[] Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes, int> => ProfileKernel<TLanes>.Align(pair, ArrowBytes, stop);
    }
}

/// <summary>An alignment of two profiles, and whether much that they share is out of its order.</summary>
internal sealed record ProfilePath(EditRun[] Runs, bool IsOutOfOrder);
