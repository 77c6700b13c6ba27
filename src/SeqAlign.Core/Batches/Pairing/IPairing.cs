using SeqAlign.Sequences;

namespace SeqAlign.Batches.Pairing;

/// <summary>Decides which pairs the input stands for, and gathers them into blocks.</summary>
internal interface IPairing
{
    /// <summary>Whether what was gathered is as much as a block should hold.</summary>
    bool IsFull { get; }

    /// <summary>Hands over what was gathered; <paramref name="isLast"/> where the input has ended.</summary>
    IEnumerable<PairBlock> TakeBlocks(bool isLast);
}

/// <summary>A pairing that takes one sequence at a time.</summary>
internal interface ISequencePairing : IPairing
{
    bool TakesQueries { get; }

    /// <summary>Returns whether the next block grew by it.</summary>
    bool Add(PreparedSequence sequence);
}
