namespace SeqAlign;

/// <summary>Which strand of the query is aligned.</summary>
public enum Strand
{
    /// <summary>The query as given.</summary>
    Forward,

    /// <summary>Its reverse complement.</summary>
    Reverse,

    /// <summary>Whichever scores better; forward on a tie.</summary>
    Both,
}
