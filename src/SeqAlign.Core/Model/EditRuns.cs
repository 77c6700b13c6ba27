using System.Buffers;
using System.Runtime.CompilerServices;

namespace SeqAlign.Model;

/// <summary>Collects the columns of a traceback, last first, into runs.</summary>
internal sealed class EditRuns
{
    private const int FirstCapacity = 256;

    private EditRun[] _closed = [];
    private int _count;
    private EditOperation _operation;
    private int _length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prepend(EditOperation operation, int length = 1)
    {
        if (operation != _operation && length > 0)
        {
            Close();
            _operation = operation;
        }

        _length += length;
    }

    /// <summary>Hands over the runs, first to last, and is then empty.</summary>
    public EditRun[] ToArray()
    {
        Close();
        EditRun[] runs = _closed[.._count];
        Array.Reverse(runs);
        ArrayPool<EditRun>.Shared.Return(_closed);
        _closed = [];
        _count = 0;
        return runs;
    }

    private void Close()
    {
        if (_count == _closed.Length)
        {
            EditRun[] full = _closed;
            _closed = ArrayPool<EditRun>.Shared.Rent(Math.Max(FirstCapacity, 2 * _count));
            full.CopyTo(_closed, 0);
            ArrayPool<EditRun>.Shared.Return(full);
        }

        // An empty run is not counted, so the next overwrites it.
        _closed[_count] = new EditRun(_operation, _length);
        _count += Math.Sign(_length);
        _length = 0;
    }
}
