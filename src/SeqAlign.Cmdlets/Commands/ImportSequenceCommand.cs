using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsData.Import, "Sequence", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SequenceRecord))]
public sealed class ImportSequenceCommand : ImportCmdlet
{
    // Reading the clock costs as much as parsing a short record, so it is read only for long ones, and now and then.
    private const int RecordsBetweenChecks = 64;
    private const int LongRecord = 1000;

    [Parameter]
    [ValidateRange(0, ReadTrimmer.HighestQuality)]
    public int? TrimQuality { get; set; }

    private protected override IEnumerable<object> Read(string path)
    {
        // Another program, such as Excel, may hold the file open too.
        const FileShare Shared = FileShare.ReadWrite | FileShare.Delete;
        using FileStream file = new(
            path, FileMode.Open, FileAccess.Read, Shared, bufferSize: 0, FileOptions.SequentialScan);
        long size = file.CanSeek ? file.Length : 0;
        long count = 0;
        foreach (SequenceRecord record in Trim(Run.Files.ReadStream(file, path), path))
        {
            if ((++count % RecordsBetweenChecks == 0 || record.Length > LongRecord) && Run.Progress.IsDue)
            {
                double? share = size > 0 && file.CanSeek ? (double)file.Position / size : null;
                Run.Progress.Show($"{System.IO.Path.GetFileName(path)}: {count:N0} sequences", share);
            }

            yield return record;
        }

        if (count == 0)
        {
            WriteWarning($"{path} holds no sequences.");
        }
    }

    private IEnumerable<SequenceRecord> Trim(IEnumerable<SequenceRecord> reads, string path) => TrimQuality is { } least
        ? new ReadTrimmer(least) { OnWarning = warning => WriteWarning($"{path}: {warning}") }.Trim(reads)
        : reads;
}
