using System.Management.Automation;
using SeqAlign.Cmdlets.Binding;
using SeqAlign.Formats;
using SeqAlign.Text;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsData.Import, "Sequence", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SequenceRecord))]
public sealed class ImportSequenceCommand : ImportCmdlet
{
    private protected override IEnumerable<object> Read(string path)
    {
        using FileStream file = TextInput.OpenFile(path);
        long size = file.CanSeek ? file.Length : 0;
        long count = 0;
        foreach (SequenceRecord record in BrokenFiles.Watch(path, SequenceReader.Read(file, path, FileLimits.Default, Cancellation)))
        {
            // Reading the clock costs as much as parsing a short record.
            if ((++count % 64 == 0 || record.Length > 1000) && IsProgressDue)
            {
                ShowProgress(
                    $"{System.IO.Path.GetFileName(path)}: {count:N0} sequences", size > 0 && file.CanSeek ? (double)file.Position / size : null);
            }

            yield return record;
        }

        if (count == 0)
        {
            WriteWarning($"{path} holds no sequences.");
        }
    }
}
