using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsData.Import, "Alignment", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(MultipleAlignment))]
public sealed class ImportAlignmentCommand : ImportCmdlet
{
    private protected override IEnumerable<object> Read(string path) => Run.Files.ReadAlignments(path);
}
