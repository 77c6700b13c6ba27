using SeqAlign.Batches;
using SeqAlign.Sequences;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>Works out from a cmdlet's parameters and pipeline which pairs are meant, and feeds them to a <see cref="PairStream"/>.</summary>
internal sealed class PairInput
{
    // A streamed file smaller than this is read first, so that the progress bar knows its total.
    private const long SmallFileBytes = 32 << 20;

    private readonly PairwiseCmdlet _cmdlet;
    private readonly PairOutput _output;
    private readonly PairSide _queries, _targets;
    private readonly PairFeeder _feeder;
    private readonly PairSide _streamedSide;
    private readonly IEnumerable<PreparedSequence> _namedStream = [];
    private long _rowCount;

    public PairInput(PairwiseCmdlet cmdlet, PairComparer comparer, Shard shard)
    {
        _cmdlet = cmdlet;
        IsPiped = cmdlet.MyInvocation.ExpectingInput || cmdlet.InputObject is not null;
        _queries = new PairSide(cmdlet, comparer, isQuery: true);
        _streamedSide = _queries;
        _targets = new PairSide(cmdlet, comparer, isQuery: false);
        CheckSides();
        _output = new PairOutput(cmdlet, comparer);
        if (cmdlet.AllPairs)
        {
            (_feeder, _namedStream) = (new AllPairsFeeder(_output.Stream, shard, cmdlet.Symmetric), _queries.ReadNamed());
        }
        else if (!_queries.IsNamed && !_targets.IsNamed)
        {
            _feeder = new TableFeeder(_output.Stream, shard);
        }
        else if (IsPiped)
        {
            _streamedSide = _queries.IsNamed ? _targets : _queries;
            _feeder = new CrossFeeder(
                _output.Stream, [.. (_queries.IsNamed ? _queries : _targets).ReadNamed()], streamsQueries: !_queries.IsNamed, shard);
        }
        else
        {
            (_feeder, _namedStream) = CrossNamedSides(shard);
        }
    }

    public bool IsPiped { get; }

    private string CommandName => _cmdlet.MyInvocation.MyCommand.Name;

    private string RightCalls =>
        $"Give both sides ({CommandName} ACGT AGT), pipe one and name the other (Import-Sequence db.fa | {CommandName} -QueryPath q.fa), "
        + $"pipe objects with Query and Target properties, or pipe sequences to {CommandName} -AllPairs.";

    public void Add(object? item)
    {
        if (_feeder is SequenceFeeder feeder)
        {
            foreach (PreparedSequence sequence in _streamedSide.Read(item))
            {
                sequence.Tag = _output.Kept.Read(item, sequence.Record);
                feeder.Add(sequence);
            }
        }
        else
        {
            AddRow(item, (TableFeeder)_feeder);
        }
    }

    public void Drain() => _output.UnlessWriting(_feeder.Drain);

    public void Finish()
    {
        foreach (PreparedSequence sequence in _namedStream)
        {
            ((SequenceFeeder)_feeder).Add(sequence);
        }

        _feeder.Finish();
    }

    private void CheckSides()
    {
        int sources = (IsPiped ? 1 : 0) + (_queries.IsNamed ? 1 : 0) + (_targets.IsNamed ? 1 : 0);
        if (_cmdlet.AllPairs && (sources != 1 || _targets.IsNamed))
        {
            throw new SeqAlignException(
                "InvalidParameter", $"-AllPairs takes one set of sequences: Import-Sequence family.fa | {CommandName} -AllPairs.");
        }

        if (sources == 3)
        {
            throw new SeqAlignException("InvalidParameter", $"Both sides are named, so the pipeline has none to supply. {RightCalls}");
        }

        if (!_cmdlet.AllPairs && !IsPiped && sources < 2)
        {
            throw new SeqAlignException("MissingInput", $"There is no {(_queries.IsNamed ? "target" : "query")}. {RightCalls}");
        }

        if (_cmdlet.KeepProperty is not null && !IsPiped)
        {
            throw new SeqAlignException(
                "InvalidParameter", $"-KeepProperty copies from piped objects, as in Import-Csv pairs.csv | {CommandName} -KeepProperty Sample.");
        }
    }

    /// <summary>Holds one side and streams the other. Results go by query, so targets can stream only past one query or into rankings.</summary>
    private (PairFeeder Feeder, IEnumerable<PreparedSequence> Streamed) CrossNamedSides(Shard shard)
    {
        List<PreparedSequence>? queries = _queries.FileBytes <= Math.Max(SmallFileBytes, _targets.FileBytes) ? [.. _queries.ReadNamed()] : null;
        bool streamsTargets = _targets.FileBytes > SmallFileBytes && queries is not null && (queries.Count == 1 || _cmdlet.Top is not null);
        List<PreparedSequence> held = streamsTargets ? queries! : [.. _targets.ReadNamed()];
        var feeder = new CrossFeeder(_output.Stream, held, streamsQueries: !streamsTargets, shard);
        if (streamsTargets || queries is null)
        {
            return (feeder, (streamsTargets ? _targets : _queries).ReadNamed());
        }

        _output.IsSingleQuestion = queries.Count == 1 && held.Count == 1;
        feeder.Expect(queries.Sum(query => (long)query.Length));
        return (feeder, queries);
    }

    private void AddRow(object? row, TableFeeder feeder)
    {
        _rowCount++;
        if (row is null || !PropertyBag.TryGet(row, "Query", out object? query) || !PropertyBag.TryGet(row, "Target", out object? target))
        {
            var fault = new SeqAlignException(
                "MissingInput", $"Piped item {_rowCount} is {PropertyBag.Describe(row)}, which is not a pair. {RightCalls}");

            // Where even the first item is no pair, the call is wrong rather than a record.
            _cmdlet.WriteFault(_rowCount == 1 ? throw fault : fault, row);
            return;
        }

        IReadOnlyList<PreparedSequence> queries = _queries.ReadCell(row, query, _rowCount), targets = _targets.ReadCell(row, target, _rowCount);
        foreach (PreparedSequence one in queries)
        {
            foreach (PreparedSequence other in targets)
            {
                other.Tag = _output.Kept.Read(row, other.Record);
                feeder.Add(one, other);
            }
        }
    }
}
