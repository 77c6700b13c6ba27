using SeqAlign.Model;
using SeqAlign.Multiple.Progressive;
using SeqAlign.Multiple.Progressive.Anchors;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Multiple.Growing;

/// <summary>
/// Finds the place of new sequences in an alignment that stays as it is. Each is aligned on its own with the profile
/// of the old rows, so the time is linear in their number.
/// </summary>
internal static class AlignmentGrower
{
    /// <summary>For each new sequence its path, with the old columns as the target.</summary>
    public static EditRun[][] Place(
        string[] oldRows, PreparedSequence[] added, LogOddsModel model, Doubts doubts, WorkContext context)
    {
        var settings = AlignerSettings.For(model);
        var profile = Profile.Of(oldRows, model);
        AnchorSet? anchors = ChooseAnchors(oldRows, added, profile, model, settings);
        AnchorLinker? linker = anchors is null ? null : new AnchorLinker(anchors, context);
        var aligner = new ProfileAligner(model, settings.Merge, anchors, context);
        var kinship = new Kinship(model);
        int length = profile.Consensus.Length;
        EditRun[] Place(int index)
        {
            var query = Profile.Of(model.Encode(added[index].Letters), weight: 1, model.Size);
            if (aligner.UsesAnchors(query.Length, length))
            {
                linker!.Link(query);
            }

            ProfilePath path = aligner.Align(query, profile);
            doubts.Add([index], kinship.IsChance(query, profile, path.Runs), path.IsOutOfOrder);
            return path.Runs;
        }

        var paths = new EditRun[added.Length][];
        context.Plan(added.Length);
        context.For(added.Length, index =>
        {
            paths[index] = added[index].Length > 0 ? Place(index) : [new(EditOperation.Deletion, profile.Length)];
            context.Advance(1);
        });
        return paths;
    }

    /// <summary>Takes anchors from the old rows, so the profile's links to them are certain.</summary>
    private static AnchorSet? ChooseAnchors(
        string[] oldRows, PreparedSequence[] added, Profile profile, LogOddsModel model, AlignerSettings settings)
    {
        string[] distinct = [.. oldRows.Where(row => row.AsSpan().ContainsAnyExcept(MultipleRows.Gap)).Distinct()];
        string[] rows = EvenSample.Of(distinct, AnchorSet.MostAnchors);
        byte[][] olds = Array.ConvertAll(rows, row => model.Encode(GappedLetters.WithoutGaps(row)));
        byte[][] news = [.. EvenSample.Of(added, AnchorSet.MostAnchors).Select(one => model.Encode(one.Letters))];
        bool areAlike = ProgressiveAligner.AreLongAndAlike([.. olds, .. news], model);
        if (areAlike || !ProgressiveAligner.SuitAnchors(olds, model))
        {
            return null;
        }

        var anchors = new AnchorSet(olds.Where(old => old.Length <= AnchorSet.LongestAnchor), model, settings);
        var links = new LinkCollector();
        foreach ((int anchor, byte[] letters) in anchors.Sequences.Index())
        {
            string row = rows[Array.IndexOf(olds, letters)];
            IEnumerable<int> columns = Enumerable.Range(0, row.Length).Where(column => row[column] != MultipleRows.Gap);
            foreach ((int position, int column) in columns.Index())
            {
                links.Add(column, anchors.PlaceOf(anchor, position), probability: 1);
            }
        }

        profile.Links = links.Take(profile.Length, anchors.Places);
        return anchors;
    }
}
