namespace SeqAlign;

/// <summary>A representative sequence, with those that joined it.</summary>
public sealed class SequenceCluster
{
    private readonly SequenceRecord _representative;
    private readonly List<string> _memberIds = [];

    internal SequenceCluster(SequenceRecord representative, string letters)
    {
        _representative = representative;
        Sequence = letters;
    }

    /// <summary>The representative's id.</summary>
    public string Id => _representative.Id;

    /// <summary>The representative's description.</summary>
    public string Description => _representative.Description;

    /// <summary>The number of members, with the representative.</summary>
    public int Size => _memberIds.Count;

    /// <summary>The representative's length, which no member passes.</summary>
    public int Length => Sequence.Length;

    /// <summary>The ids of <see cref="GetMemberIds"/>, joined by a comma and a space.</summary>
    public string Members => string.Join(", ", _memberIds);

    /// <summary>The representative's letters, without gaps.</summary>
    public string Sequence { get; }

    /// <summary>The representative's id, and then the others' in the order in which they joined.</summary>
    public IReadOnlyList<string> GetMemberIds() => _memberIds.AsReadOnly();

    /// <summary>The id.</summary>
    public override string ToString() => Id;

    internal void Add(string memberId) => _memberIds.Add(memberId);
}
