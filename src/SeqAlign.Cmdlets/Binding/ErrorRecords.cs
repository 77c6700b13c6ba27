using System.Management.Automation;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>The one place where a fault becomes an error record.</summary>
internal static class ErrorRecords
{
    /// <summary>Whether the user's input or files caused this, as opposed to a bug or a stopped pipeline.</summary>
    public static bool IsInputFault(Exception fault) => fault is SeqAlignException or IOException or UnauthorizedAccessException;

    /// <summary>Whether the other records can go on. A broken gap function is a bad parameter, whichever record it shows on.</summary>
    public static bool IsRecordFault(Exception fault) => IsInputFault(fault) && fault is not SeqAlignException { ErrorId: "InvalidGapFunction" };

    public static ErrorRecord From(Exception fault, object? target)
    {
        string id = fault switch
        {
            SeqAlignException known => known.ErrorId,
            FileNotFoundException or DirectoryNotFoundException => "FileNotFound",
            UnauthorizedAccessException => "AccessDenied",
            _ => "FileError",
        };
        return new ErrorRecord(fault, id, CategoryOf(id), target);
    }

    private static ErrorCategory CategoryOf(string id) => id switch
    {
        "FileNotFound" or "UnknownMatrix" => ErrorCategory.ObjectNotFound,
        "FileExists" => ErrorCategory.ResourceExists,
        "AccessDenied" => ErrorCategory.PermissionDenied,
        "OutOfMemory" => ErrorCategory.ResourceUnavailable,
        "FileError" => ErrorCategory.OpenError,
        "InvalidScoring" or "InvalidParameter" or "MissingInput" => ErrorCategory.InvalidArgument,
        _ when id.EndsWith("TooLarge", StringComparison.Ordinal) => ErrorCategory.LimitsExceeded,
        _ => ErrorCategory.InvalidData,
    };
}
