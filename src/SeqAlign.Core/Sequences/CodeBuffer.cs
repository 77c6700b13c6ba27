using System.Buffers;

namespace SeqAlign.Sequences;

/// <summary>
/// Borrowed room for the codes of some sequences. Arrays of their own would outlive several collections of
/// PowerShell's small young generation, each of which stops every thread to copy them.
/// </summary>
internal sealed class CodeBuffer(long letters, LetterEncoding encoding) : IDisposable
{
    // The shared pool keeps what it is given, which should not be a chromosome.
    private const int MostBorrowed = 1 << 24;

    private readonly ushort[]? _borrowed = letters <= MostBorrowed ? ArrayPool<ushort>.Shared.Rent((int)letters) : null;
    private int _used;

    /// <summary>The codes, which hold until the buffer is disposed.</summary>
    public ReadOnlyMemory<ushort> Add(PreparedSequence sequence)
    {
        if (_borrowed is null)
        {
            return sequence.Encode(encoding);
        }

        Memory<ushort> codes = _borrowed.AsMemory(_used, sequence.Length);
        encoding.Encode(sequence.Letters, codes.Span);
        _used += codes.Length;
        return codes;
    }

    public void Dispose()
    {
        if (_borrowed is not null)
        {
            ArrayPool<ushort>.Shared.Return(_borrowed);
        }
    }
}
