namespace SeqAlign;

/// <summary>The sequence of overlapping reads.</summary>
public sealed class MergedRead
{
    internal MergedRead()
    {
    }

    /// <summary>The sample's name, numbered where it gave several pieces, or else the id of the first read.</summary>
    public string Id { get; internal init; } = "";

    /// <summary>The number of bases.</summary>
    public int Length => Sequence.Length;

    /// <summary>The number of reads that were merged.</summary>
    public int Reads { get; internal init; }

    /// <summary>The number of places where reads call different bases, or only some of them have a base.</summary>
    public int Conflicts { get; internal init; }

    /// <summary>The bases in upper case, on the strand of the first read.</summary>
    public string Sequence { get; internal init; } = "";

    /// <summary>FASTQ qualities, one character for each base; null where a read had none.</summary>
    public string? Quality { get; internal init; }

    /// <summary>The same bases and qualities as a record, to align or to write.</summary>
    public SequenceRecord ToRecord() => new(Id, Sequence, quality: Quality);

    /// <summary>The id.</summary>
    public override string ToString() => Id;
}
