using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsData.Import, "SubstitutionMatrix", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SubstitutionMatrix))]
public sealed class ImportSubstitutionMatrixCommand : ImportCmdlet
{
    private protected override IEnumerable<object> Read(string path)
    {
        yield return MatrixFile.Read(path, Run.Warn, Cancellation);
    }
}
