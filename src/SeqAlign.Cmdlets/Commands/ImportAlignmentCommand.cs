using System.Management.Automation;
using SeqAlign.Cmdlets.Binding;
using SeqAlign.Formats;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsData.Import, "Alignment", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(MultipleAlignment))]
public sealed class ImportAlignmentCommand : ImportCmdlet
{
    private protected override IEnumerable<object> Read(string path) => 
        BrokenFiles.Watch(path, AlignmentReader.ReadAll(path, Cancellation).Select(rows => Score(rows, path)));

    private MultipleAlignment Score(IReadOnlyList<SequenceRecord> rows, string path)
    {
        try
        {
            return MultipleAlignment.FromRows(rows, Cancellation);
        }
        catch (SeqAlignException fault)
        {
            throw new SeqAlignException(fault.ErrorId, $"{path}: {fault.Message}", fault);
        }
    }
}
