using System.Collections.Concurrent;
using System.Globalization;
using System.Management.Automation;
using System.Runtime.CompilerServices;
using SeqAlign.Batches;
using SeqAlign.Kernels;
using SeqAlign.Sequences;
using SeqAlign.Statistics;
using SeqAlign.Threading;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>Writes a <see cref="PairStream"/>'s results, errors, notes and progress to the pipeline.</summary>
internal sealed class PairOutput : IPairSink
{
    private const int MostNotesRemembered = 256;

    private readonly PairwiseCmdlet _cmdlet;
    private readonly WorkContext _context;
    private readonly ConcurrentQueue<string> _notes = new();
    private readonly HashSet<string> _notesShown = [];
    private readonly EValueFilter? _filter;
    private bool _isRefusing;

    public PairOutput(PairwiseCmdlet cmdlet, PairComparer comparer)
    {
        _cmdlet = cmdlet;
        bool isVerbose = cmdlet.MyInvocation.BoundParameters.TryGetValue("Verbose", out object? verbose)
            ? LanguagePrimitives.IsTrue(verbose)
            : cmdlet.Preference("Verbose", "VerbosePreference") != ActionPreference.SilentlyContinue;
        _context = new WorkContext(cmdlet.ThrottleLimit, cmdlet.Cancellation) { Note = isVerbose ? _notes.Enqueue : null };
        _filter = cmdlet.CreateFilter(comparer);
        Stream = new PairStream(comparer, cmdlet.Top, _context, this)
        {
            Filter = _filter,
            Advice = new PairAdvice(comparer.Rules, cmdlet.Top is not null, !cmdlet.WasGiven(nameof(cmdlet.Strand)), cmdlet.WriteWarning),
        };
        Kept = new KeptProperties(cmdlet.KeepProperty ?? [], cmdlet.OwnColumns);
    }

    public PairStream Stream { get; }

    public KeptProperties Kept { get; }

    /// <summary>Set for one query and one target, whose answer shows as the alignment itself rather than as a table.</summary>
    public bool IsSingleQuestion { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(object result, PreparedSequence query, PreparedSequence target)
    {
        WriteNotes();
        if (_filter is not null)
        {
            if (_filter.Judge(Hit.Of(result)!, _context) is not { } found)
            {
                return;
            }

            result = new ExtendedResult(result, [new(nameof(found.BitScore), found.BitScore), new(nameof(found.EValue), found.EValue)]);
        }

        object? kept = query.Tag ?? target.Tag;
        _cmdlet.WriteObject(kept is not null || IsSingleQuestion || result is ExtendedResult ? Dress(result, kept) : result);
    }

    public void Refuse(SeqAlignException fault, PreparedSequence query, PreparedSequence target)
    {
        _isRefusing = true;
        _cmdlet.WriteFault(new SeqAlignException(fault.ErrorId, $"'{query.Id}' against '{target.Id}': {fault.Message}", fault),
            new[] { query.Record, target.Record });
        _isRefusing = false;
    }

    public void Pulse()
    {
        WriteNotes();
        if (_cmdlet.IsProgressDue)
        {
            string status = Stream.PairsDone == 0 ? "Aligning" : string.Create(CultureInfo.CurrentCulture, $"{Stream.PairsDone:N0} pairs done");
            _cmdlet.ShowProgress(Stream.KnowsTotal ? status : $"{status}; still reading", _context.Progress);
        }
    }

    /// <summary>A pair's own error comes out of the stream in order, and must not re-enter it.</summary>
    public void UnlessWriting(Action action)
    {
        if (!_isRefusing)
        {
            action();
        }
    }

    private void WriteNotes()
    {
        while (_context.Note is not null && _notes.TryDequeue(out string? note))
        {
            if (_notesShown.Count < MostNotesRemembered ? _notesShown.Add(note) : !_notesShown.Contains(note))
            {
                _cmdlet.WriteVerbose(note);
            }
        }
    }

    private PSObject Dress(object result, object? kept)
    {
        var extended = result as ExtendedResult;
        KeyValuePair<string, object?>[] columns = [.. extended?.Columns ?? [], .. kept as IEnumerable<KeyValuePair<string, object?>> ?? []];
        PSObject dressed = columns.Length == 0 ? new PSObject(result) : ResultColumns.Append(extended?.Result ?? result, columns);

        if (_filter is not null && !IsSingleQuestion)
        {
            dressed.TypeNames.Insert(0, dressed.TypeNames[0] + "#EValue");
        }

        // Repeats can run to thousands, which read better as a table.
        return IsSingleQuestion && (extended?.Result ?? result) is (Alignment and not RepeatedMatch) or EditDistanceAlignment
            ? ResultColumns.AsBlocks(dressed)
            : dressed;
    }
}
