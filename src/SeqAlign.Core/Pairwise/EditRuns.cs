using System.Runtime.CompilerServices;

namespace SeqAlign.Pairwise;

/// <summary>Collects the columns of a traceback, last first, into runs.</summary>
internal sealed class EditRuns
{
    private readonly List<EditRun> _closed = [];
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

    /// <summary>The runs, first to last.</summary>
    public EditRun[] ToArray()
    {
        Close();
        EditRun[] runs = [.. _closed];
        Array.Reverse(runs);
        return runs;
    }

    private void Close()
    {
        if (_length > 0)
        {
            _closed.Add(new EditRun(_operation, _length));
            _length = 0;
        }
    }
}
