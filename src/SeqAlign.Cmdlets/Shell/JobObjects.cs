using System.Management.Automation;

namespace SeqAlign.Cmdlets.Shell;

/// <summary>What becomes of objects on their way into or out of a job or a remote session.</summary>
internal static class JobObjects
{
    private const string ComputerName = "PSComputerName";
    private const string ShowsComputerName = "PSShowComputerName";

    /// <summary>Whether PowerShell added a property on the way, and does not ask for it to be shown.</summary>
    public static bool IsBookkeeping(PSObject item, string name) => name switch
    {
        "RunspaceId" or "PSSourceJobInstanceId" or ShowsComputerName => item.Properties[ShowsComputerName] is not null,
        ComputerName => item.Properties[ShowsComputerName]?.Value is false,
        _ => false,
    };

    /// <summary>A file arrives as its properties alone. Null for any other item, and for another computer's.</summary>
    public static FileInfo? FileOf(PSObject item) =>
        item.TypeNames is ["Deserialized.System.IO.FileInfo", ..]
        && item.Properties[ComputerName]?.Value is null or "localhost"
        && item.Properties[nameof(FileInfo.FullName)]?.Value is string path
            ? new FileInfo(path)
            : null;
}
