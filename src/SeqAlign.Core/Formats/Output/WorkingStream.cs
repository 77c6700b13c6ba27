namespace SeqAlign.Formats.Output;

/// <summary>An unbuffered temporary file or device, whose faults name the user's file.</summary>
/// <remarks>A derived <see cref="FileStream"/> sends spans and copies through the array overloads too.</remarks>
internal sealed class WorkingStream(string path, FileStreamOptions options, WriteFaults faults, string note = "")
    : FileStream(path, options)
{
    public override int Read(byte[] buffer, int offset, int count)
    {
        try
        {
            return base.Read(buffer, offset, count);
        }
        catch (Exception fault) when (WriteFaults.IsDiskFault(fault))
        {
            throw faults.Restate(fault, Name, note);
        }
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        try
        {
            base.Write(buffer, offset, count);
        }
        catch (Exception fault) when (WriteFaults.IsDiskFault(fault))
        {
            throw faults.Restate(fault, Name, note);
        }
    }

    public override void WriteByte(byte value) => Write([value], 0, 1);
}
