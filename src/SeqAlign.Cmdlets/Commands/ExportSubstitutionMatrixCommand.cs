using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsData.Export, "SubstitutionMatrix", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportSubstitutionMatrixCommand : ExportCmdlet
{
    private MatrixFileWriter? _writer;
    private bool _hasMatrix;

    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    [Alias("InputObject")]
    [ArgumentCompleter(typeof(MatrixNameCompleter))]
    public object? Matrix { get; set; }

    [Parameter]
    public MatrixFormat Format { get; set; }

    private protected override Func<FileWriter> Prepare(string path, WriteOptions options)
    {
        MatrixFormat? format = Run.WasGiven(nameof(Format)) ? Format : null;
        return () => _writer = new MatrixFileWriter(path, format, options, Cancellation);
    }

    private protected override void WriteInput()
    {
        if (_hasMatrix)
        {
            throw new SeqAlignException(
                "InvalidParameter",
                "A file holds one matrix, but several were piped. Export each to a file of its own.");
        }

        _hasMatrix = true;
        WriteRecord(MatrixArgument.Resolve(this, Matrix!), _writer!.Write, Matrix);
    }

    private protected override void Complete()
    {
        if (!_hasMatrix)
        {
            throw new SeqAlignException("MissingInput", $"No matrix was piped, so '{Path}' is not written.");
        }
    }
}
