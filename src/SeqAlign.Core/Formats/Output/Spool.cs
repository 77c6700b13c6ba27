namespace SeqAlign.Formats.Output;

/// <summary>Holds a file's body on disk until its header, which depends on all of the body, can be written.</summary>
internal sealed class Spool : IDisposable
{
    private readonly FileStream _file;
    private readonly StreamWriter _text;

    public Spool(OutputFile output)
    {
        _file = output.CreateScratch();
        _text = new StreamWriter(_file, OutputFile.Utf8, OutputFile.BufferLength, leaveOpen: true)
        {
            NewLine = "\n",
        };
    }

    public TextWriter Text => _text;

    /// <summary>Ends the writing, and gives the lines back without their line feeds.</summary>
    public IEnumerable<string> ReadLines(CancellationToken cancellation)
    {
        _text.Dispose();
        _file.Position = 0;
        using var reader = new StreamReader(
            _file, OutputFile.Utf8, detectEncodingFromByteOrderMarks: false, OutputFile.BufferLength);
        while (reader.ReadLine() is { } line)
        {
            cancellation.ThrowIfCancellationRequested();
            yield return line;
        }
    }

    public void Dispose() => _file.Dispose();
}
