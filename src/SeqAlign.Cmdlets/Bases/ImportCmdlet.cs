using System.Management.Automation;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Bases;

/// <summary>A cmdlet that reads files. A missing or broken one is a non-terminating error.</summary>
public abstract class ImportCmdlet : SeqAlignCmdlet
{
    private protected ImportCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    /// <summary>The objects of one file, read as they are asked for.</summary>
    private protected abstract IEnumerable<object> Read(string path);

    private protected sealed override void Process()
    {
        bool literal = ParameterSetName == nameof(LiteralPath);
        foreach (string path in Run.ResolveEach(literal ? LiteralPath : Path, literal))
        {
            Import(path);
        }
    }

    // WriteObject runs the rest of the pipeline, whose faults are not this file's, so it stays outside Attempt.
    private void Import(string path)
    {
        using IEnumerator<object> items = Read(path).GetEnumerator();
        Func<object?> next = () => items.MoveNext() ? items.Current : null;
        while (Run.Attempt(next, path) is { } item)
        {
            WriteObject(item);
        }
    }
}
