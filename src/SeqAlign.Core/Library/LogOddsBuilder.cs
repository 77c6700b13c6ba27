using SeqAlign.Statistics;

namespace SeqAlign;

/// <summary>Makes a substitution matrix from the pairs of letters in alignments.</summary>
public sealed class LogOddsBuilder
{
    private readonly LogOddsOptions _options;
    private readonly PairCounts _counts;

    /// <summary>Starts with no pairs counted.</summary>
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
    /// <exception cref="SeqAlignException">A row has a stray character, or the rows differ in length.</exception>
    public void AddRows(IEnumerable<SequenceRecord> rows, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(rows);
        _counts.Add(rows, cancellation);
    }

    /// <summary>Counts the pairs in a pairwise alignment.</summary>
    /// <exception cref="SeqAlignException">It holds text other than letters.</exception>
    public void Add(Alignment alignment, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(alignment);
        _counts.Add(alignment.ToGappedRecords(), cancellation);
    }

    /// <summary>The matrix of the pairs counted so far.</summary>
    /// <exception cref="SeqAlignException">There are none, or some pair would score minus infinity.</exception>
    public SubstitutionMatrix Build(string name) => _counts.Build(name, _options.Pseudocount, _options.Scale);
}
