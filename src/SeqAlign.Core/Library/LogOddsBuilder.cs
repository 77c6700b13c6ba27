using SeqAlign.Statistics;

namespace SeqAlign;

/// <summary>Makes a substitution matrix from the pairs of letters in alignments.</summary>
/// <example><code>
/// var counts = new LogOddsBuilder(new LogOddsOptions { Pseudocount = 1 });
/// counts.AddRows([new("a", "GATTACA"), new("b", "GCTTACA")]);
/// Console.WriteLine(counts.Build("mine").Name); // mine
/// </code></example>
public sealed class LogOddsBuilder
{
    private readonly LogOddsOptions _options;
    private readonly PairCounts _counts;

    /// <summary>Starts with no pairs counted.</summary>
    /// <param name="options">The clustering, the pseudocount and the scale; null for the defaults.</param>
    public LogOddsBuilder(LogOddsOptions? options = null)
    {
        _options = options ?? new LogOddsOptions();
        if (_options is not { ClusterIdentity: >= 0 and <= 1, Pseudocount: >= 0, Scale: > 0 })
        {
            throw new ArgumentException(
                "ClusterIdentity lies from 0 to 1, Pseudocount from 0 up, and Scale above 0.", nameof(options));
        }

        _counts = new PairCounts(_options.ClusterIdentity);
    }

    /// <summary>Counts the pairs in the rows of one alignment.</summary>
    /// <param name="rows">Gapped rows of one length.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="SeqAlignException">A row has a stray character, or the rows differ in length.</exception>
    public void AddRows(IEnumerable<SequenceRecord> rows, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(rows);
        _counts.Add(rows, cancellation);
    }

    /// <summary>Counts the pairs in a pairwise alignment.</summary>
    /// <param name="alignment">The alignment.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="SeqAlignException">It holds text other than letters.</exception>
    public void Add(Alignment alignment, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(alignment);
        _counts.Add(alignment.ToGappedRecords(), cancellation);
    }

    /// <summary>The matrix of the pairs counted so far.</summary>
    /// <param name="name">The name that results will show for the matrix.</param>
    /// <returns>Log-odds scores for the letters that were seen.</returns>
    /// <exception cref="SeqAlignException">There are none, or some pair would score minus infinity.</exception>
    public SubstitutionMatrix Build(string name) => _counts.Build(name, _options.Pseudocount, _options.Scale);
}
