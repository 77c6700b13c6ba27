namespace SeqAlign.Formats.Output;

/// <summary>Restates the I/O faults of one output in terms of the path that the user gave.</summary>
internal sealed class WriteFaults(string givenPath)
{
    /// <summary>The first fault. Text was lost with it, so the output must not be committed.</summary>
    public Exception? First { get; private set; }

    /// <summary>.NET reports a file that outgrows its size limit as an argument out of range.</summary>
    public static bool IsDiskFault(Exception fault) =>
        fault is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value" };

    /// <summary>Gives a fault of the same kind, which decides the error id.</summary>
    /// <param name="fault">What the system reported.</param>
    /// <param name="workingPath">The file that stood in for the user's, and that the message must not name.</param>
    /// <param name="note">A sentence to add.</param>
    public Exception Restate(Exception fault, string workingPath, string note = "")
    {
        string message = $"Cannot write '{givenPath}': {CauseOf(fault, workingPath)}. {note}".TrimEnd();
        Exception restated = fault switch
        {
            FileNotFoundException => new FileNotFoundException(message, givenPath, fault),
            DirectoryNotFoundException => new DirectoryNotFoundException(message, fault),
            UnauthorizedAccessException => new UnauthorizedAccessException(message, fault),
            _ => new IOException(message, fault),
        };
        First ??= restated;
        return restated;
    }

    private string CauseOf(Exception fault, string workingPath) => fault switch
    {
        ArgumentOutOfRangeException => "The file would pass the size limit of its file system or of this process",
        FileNotFoundException => "It, or the temporary file beside it, was removed meanwhile",
        DirectoryNotFoundException => "Its folder does not exist",
        UnauthorizedAccessException => "Access is denied",
        _ => fault.Message
            .Replace($" : '{workingPath}'", "", StringComparison.Ordinal)
            .Replace($" : '{givenPath}'", "", StringComparison.Ordinal)
            .Replace(workingPath, givenPath, StringComparison.Ordinal)
            .TrimEnd('.'),
    };
}
