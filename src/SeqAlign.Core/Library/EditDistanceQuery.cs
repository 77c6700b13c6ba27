using SeqAlign.Distance;
using SeqAlign.Distance.Words;
using SeqAlign.Work;

namespace SeqAlign;

/// <summary>A text made ready to be compared with many others. It may be used from many threads.</summary>
/// <example><code>
/// Console.WriteLine(new EditDistanceQuery("kitten").DistanceTo("sitting")); // 3
/// </code></example>
public sealed class EditDistanceQuery
{
    private readonly string _query;
    private readonly EditDistanceOptions _options;
    private readonly EditDistanceSolver _solver;
    private readonly WordPattern? _word;
    private readonly WorkContext _context = new(threads: 1);

    /// <summary>Prepares a query. By default case is ignored and every edit costs 1.</summary>
    /// <param name="query">Any text.</param>
    /// <param name="options">The costs and what to compare; null for the defaults.</param>
    /// <exception cref="SeqAlignException">The costs are not valid.</exception>
    public EditDistanceQuery(string query, EditDistanceOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(query);
        options ??= new EditDistanceOptions();
        options.Validate();
        _options = options;
        _query = options.Plain(query);
        _solver = new EditDistanceSolver(options);
        _word = _solver.AsWord(_query);
    }

    /// <summary>The distance to one target.</summary>
    /// <param name="target">Any text.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>The least cost of the edits.</returns>
    public double DistanceTo(string target, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(target);
        target = _options.Plain(target);
        target = _options.Circular ? target + target : target;
        return _word is null
            ? _solver.Distance(_query, target, maximum: null, _context.With(cancellation))
            : _solver.Unit.ToScore(_word.Distance(target, _options.Mode, cancellation));
    }

    /// <summary>Writes the distance to each target. For short ones this is faster than asking one at a time.</summary>
    /// <param name="targets">Any texts.</param>
    /// <param name="distances">Takes the distance to each target, at the same index.</param>
    /// <param name="cancellation">Stops the work.</param>
    public void DistancesTo(
        ReadOnlySpan<string> targets, Span<double> distances, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(distances.Length, targets.Length, nameof(distances));
        if (_word is not null && _options is { IgnoreAccent: false, Circular: false })
        {
            WordBatch.Distances(_word, targets, _options.Mode, _solver.Unit, distances, _context.With(cancellation));
            return;
        }

        for (int index = 0; index < targets.Length; index++)
        {
            distances[index] = DistanceTo(targets[index], cancellation);
        }
    }
}
