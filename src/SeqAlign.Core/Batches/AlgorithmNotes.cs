using System.Collections.Concurrent;

namespace SeqAlign.Batches;

/// <summary>Carries the names of algorithms from the workers to the calling thread, each name once.</summary>
internal sealed class AlgorithmNotes(Action<string> tell)
{
    // Notes on long pairs hold their sizes, so there can be any number of different ones.
    private const int MostRemembered = 256;

    private readonly ConcurrentQueue<string> _waiting = new();
    private readonly HashSet<string> _told = [];

    public void Add(string note) => _waiting.Enqueue(note);

    public void Tell()
    {
        while (_waiting.TryDequeue(out string? note))
        {
            if (_told.Count < MostRemembered ? _told.Add(note) : !_told.Contains(note))
            {
                tell(note);
            }
        }
    }
}
