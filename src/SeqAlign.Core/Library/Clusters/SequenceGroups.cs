using SeqAlign.Distance.Clusters;
using SeqAlign.Multiple;
using SeqAlign.Sequences;
using SeqAlign.Threading;

namespace SeqAlign;

/// <summary>The clusters of a set of sequences.</summary>
/// <example><code>
/// var groups = SequenceGroups.Of([new("part", "TTAC"), new("whole", "GATTACA"), new("other", "CCCC")]);
/// Console.WriteLine(groups.Clusters[0].Members); // whole, part
/// </code></example>
public sealed class SequenceGroups
{
    private SequenceGroups(PreparedSequence[] sequences, int[] order, Membership[] memberships)
    {
        List<SequenceCluster> clusters = [];
        var members = new ClusterMember[sequences.Length];
        foreach ((int index, Membership membership) in order.Zip(memberships))
        {
            PreparedSequence sequence = sequences[index];
            if (membership.Representative == clusters.Count)
            {
                clusters.Add(new SequenceCluster(sequence.Record, sequence.Letters));
            }

            SequenceCluster cluster = clusters[membership.Representative];
            cluster.Add(sequence.Id);
            members[index] = new ClusterMember(sequence.Id, cluster.Id, membership.Similarity);
        }

        Clusters = clusters;
        Members = members;
    }

    /// <summary>In the order of their founding, which is longest first.</summary>
    public IReadOnlyList<SequenceCluster> Clusters { get; }

    /// <summary>Each sequence, in input order.</summary>
    public IReadOnlyList<ClusterMember> Members { get; }

    /// <summary>
    /// From the longest down, ties in input order, each sequence joins the most similar representative that is similar
    /// enough, and the earliest of equals. Where there is none, it becomes one. Gaps and case are ignored.
    /// </summary>
    /// <param name="sequences">The set of sequences.</param>
    /// <param name="options">What counts as similar; null to join only copies and exact parts.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>The clusters, and each sequence's place in them.</returns>
    /// <exception cref="SeqAlignException">A sequence or an option is invalid.</exception>
    public static SequenceGroups Of(
        IEnumerable<SequenceRecord> sequences,
        GroupingOptions? options = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(sequences);
        options ??= new GroupingOptions();
        options.Validate();
        var advice = new MultipleAdvice();
        SequenceRecord[] records = DottedRows.Resolve([.. sequences]);
        PreparedSequence[] prepared = MultipleInput.Prepare(records, new ScoringOptions(), advice);
        advice.Warnings.ForEach(warning => options.OnWarning?.Invoke(warning.Text));
        Array.ForEach(prepared, sequence => RequireStrand(sequence, options.Strand));

        int[] order = [.. Enumerable.Range(0, prepared.Length).OrderByDescending(index => prepared[index].Length)];
        string[] letters = Array.ConvertAll(order, index => prepared[index].Letters);
        var scope = new WorkScope(options.Threads, cancellation);
        Membership[] memberships = scope.Run(
            () => new GreedyClusters(letters, options, scope).Run(), options.OnProgress);
        return new SequenceGroups(prepared, order, memberships);
    }

    /// <summary>Gives a record back, unless <see cref="Of"/> would refuse it.</summary>
    internal static SequenceRecord Checked(SequenceRecord record, Strand strand)
    {
        RequireStrand(GappedLetters.WithoutGaps(GappedLetters.Clean(record)), strand);
        return record;
    }

    private static void RequireStrand(PreparedSequence sequence, Strand strand)
    {
        if (strand != Strand.Forward)
        {
            Nucleotides.RequireStrands(sequence.Letters, sequence.Id);
        }
    }
}
