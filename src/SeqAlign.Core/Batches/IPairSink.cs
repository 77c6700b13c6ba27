using SeqAlign.Sequences;

namespace SeqAlign.Batches;

/// <summary>Takes what a <see cref="PairStream"/> gives out, always on the thread that feeds the stream.</summary>
internal interface IPairSink
{
    void Write(object result, PreparedSequence query, PreparedSequence target);

    void Refuse(SeqAlignException fault, PreparedSequence query, PreparedSequence target);

    /// <summary>Called often, also while the stream waits, as a chance to show progress.</summary>
    void Pulse();
}
