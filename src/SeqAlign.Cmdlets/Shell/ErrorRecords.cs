using System.Management.Automation;

namespace SeqAlign.Cmdlets.Shell;

/// <summary>The one place where a fault becomes an error record.</summary>
internal static class ErrorRecords
{
    /// <summary>Whether the user's input or files caused this, as opposed to a bug or a stopped pipeline.</summary>
    public static bool IsInputFault(Exception fault) =>
        fault is SeqAlignException or IOException or UnauthorizedAccessException;

    /// <summary>Whether the other records can go on. A broken gap function is a bad parameter, not a record.</summary>
    public static bool IsRecordFault(Exception fault) =>
        IsInputFault(fault) && fault is not SeqAlignException { ErrorId: "InvalidGapFunction" };

    public static ErrorRecord From(Exception fault, object? target)
    {
        string id = fault switch
        {
            SeqAlignException known => known.ErrorId,
            FileNotFoundException or DirectoryNotFoundException => "FileNotFound",
            UnauthorizedAccessException => "AccessDenied",
            _ => "FileError",
        };
        string message = fault is SeqAlignException { Reason: var reason } ? Wording.ForShell(reason) : fault.Message;
        Exception shown = message == fault.Message ? fault : new SeqAlignException(id, message, fault);
        return new ErrorRecord(shown, id, CategoryOf(id), target);
    }

    public static ErrorRecord OutOfMemory(OutOfMemoryException fault)
    {
        const string Advice = "The work does not fit in the memory that this process may use. Take fewer or shorter "
            + "sequences, or a lower -ThrottleLimit where the cmdlet has one.";
        return From(new SeqAlignException("OutOfMemory", Advice, fault), target: null);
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
