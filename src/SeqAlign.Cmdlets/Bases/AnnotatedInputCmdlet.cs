using System.Management.Automation;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Bases;

/// <summary>A cmdlet that streams sequences from files or the pipeline, with the features of -Annotation.</summary>
public abstract class AnnotatedInputCmdlet : SeqAlignCmdlet
{
    private AnnotationFeed? _feed;
    private long _count;

    private protected AnnotatedInputCmdlet() => Input = new SequenceInput(Run, "Sequence");

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(Sequence))]
    [AllowEmptyString]
    public object[] Sequence { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public object[]? Annotation { get; set; }

    private protected SequenceInput Input { get; }

    /// <summary>The value of -Path, which not every cmdlet takes by position.</summary>
    private protected abstract string[] Patterns { get; }

    private protected abstract void Take(SequenceRecord record);

    private protected virtual void TakeFile(string path) => TakeAll(Input.ReadFile(path));

    private protected virtual void TakeItem(object item) => TakeAll(Input.Read(item));

    private protected override void Begin() =>
        _feed = AnnotationArgument.Read(Run, Annotation) is { } annotator ? new AnnotationFeed(annotator) : null;

    private protected sealed override void Process()
    {
        foreach (object item in Sequence)
        {
            if (PropertyBag.Unwrap(item) is FileInfo file)
            {
                TakeFile(file.FullName);
            }
            else
            {
                TakeItem(item);
            }
        }

        TakeFiles(Patterns, literal: false);
        TakeFiles(LiteralPath, literal: true);
    }

    private protected override void End()
    {
        // Without any sequence, the errors so far say more than that no feature fits.
        if (_feed is not null && _count > 0)
        {
            TakeAnnotated(Run.Attempt(_feed.Complete, Annotation));
        }
    }

    private protected void TakeFiles(string[] paths, bool literal)
    {
        foreach (string path in Run.ResolveEach(paths, literal))
        {
            TakeFile(path);
        }
    }

    /// <summary>Counts a sequence or a feature, and shows the count now and then.</summary>
    private protected void ShowProgress(string noun)
    {
        _count++;
        if (Run.Progress.IsDue)
        {
            Run.Progress.Show($"{_count:N0} {noun}", null);
        }
    }

    private void TakeAll(IEnumerable<SequenceRecord> records)
    {
        foreach (SequenceRecord record in records)
        {
            ShowProgress("sequences");
            TakeAnnotated(_feed is null ? [record] : Run.Attempt(() => _feed.Add(record), record));
        }
    }

    private void TakeAnnotated(IReadOnlyList<SequenceRecord>? records)
    {
        foreach (SequenceRecord record in records ?? [])
        {
            Take(record);
        }
    }
}
