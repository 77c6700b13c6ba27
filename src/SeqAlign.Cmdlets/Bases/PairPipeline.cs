using System.Runtime.CompilerServices;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Output;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Bases;

/// <summary>A <see cref="PairPipeline{TResult}"/>, whatever its results are.</summary>
internal interface IPairPipeline : IDisposable
{
    void Add(object? item);

    void Finish();
}

/// <summary>Joins a cmdlet's input to a batch of the library, and the batch's results to the cmdlet's output.</summary>
internal sealed class PairPipeline<TResult>(
    CommandRun run, PairInput input, PairBatch<TResult> batch, PairOutput output) : IPairPipeline
    where TResult : class
{
    // Null where nothing is piped.
    private readonly PairFeed<TResult>? _feed = input.IsPiped ? OpenFeed(input, batch, run.Cancellation) : null;
    private long _rowCount;

    public void Add(object? item)
    {
        if (_feed is null)
        {
            return;
        }

        try
        {
            if (input.TakesRows)
            {
                AddRow(item, _feed);
            }
            else
            {
                AddSequences(item, _feed);
            }
        }
        catch (DeferredStop)
        {
            Write(_feed.Flush());
            throw;
        }
    }

    public void Finish()
    {
        if (_feed is not null)
        {
            Write(_feed.Finish());
        }
        else if (input.IsAllPairs)
        {
            Write(batch.RunAllPairs(input.Queries.ReadNamed(), input.IsSymmetric, run.Cancellation));
        }
        else
        {
            CrossNamedSides();
        }
    }

    public void Dispose() => _feed?.Dispose();

    private static PairFeed<TResult> OpenFeed(
        PairInput input, PairBatch<TResult> batch, CancellationToken cancellation) => input switch
        {
            { IsAllPairs: true } => batch.FeedAllPairs(input.IsSymmetric, cancellation),
            { TakesRows: true } => batch.FeedPairs(cancellation),
            { Queries.IsNamed: true } => batch.FeedTargets(input.Queries.ReadNamed(), cancellation),
            _ => batch.FeedQueries(input.Targets.ReadNamed(), cancellation),
        };

    private void CrossNamedSides()
    {
        IEnumerable<SequenceRecord> queries = input.Queries.ReadNamed();
        foreach (PairResult<TResult> result in batch.Run(queries, input.Targets.ReadNamed(), run.Cancellation))
        {
            output.IsSingleQuestion = input.Queries.NamedCount == 1 && input.Targets.NamedCount == 1;
            output.Write(result);
        }
    }

    private void AddSequences(object? item, PairFeed<TResult> feed)
    {
        foreach (SequenceRecord record in input.PipedSide.Read(item))
        {
            feed.Add(output.Kept?.Attach(item!, record) ?? record);
            Write(feed.TakeReady());
        }
    }

    private void AddRow(object? row, PairFeed<TResult> feed)
    {
        _rowCount++;
        if (row is null
            || !PropertyBag.TryGet(row, input.Queries.Column, out object? queryCell)
            || !PropertyBag.TryGet(row, input.Targets.Column, out object? targetCell))
        {
            var fault = new SeqAlignException(
                "MissingInput",
                $"Piped item {_rowCount} is {PropertyBag.Describe(row)}, which is not a pair. {input.RightCalls}");

            // Where even the first item is no pair, the call is wrong rather than a record.
            run.WriteFault(_rowCount == 1 ? throw fault : fault, row);
            return;
        }

        SequenceRecord[] queries = input.Queries.ReadCell(row, queryCell, _rowCount);
        SequenceRecord[] targets = input.Targets.ReadCell(row, targetCell, _rowCount);
        foreach (SequenceRecord query in queries)
        {
            foreach (SequenceRecord target in targets)
            {
                feed.AddPair(query, output.Kept?.Attach(row, target) ?? target);
                Write(feed.TakeReady());
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Write(IEnumerable<PairResult<TResult>> results)
    {
        foreach (PairResult<TResult> result in results)
        {
            output.Write(result);
        }
    }
}
