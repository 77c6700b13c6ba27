namespace SeqAlign.Analysis.Effects;

/// <summary>The positions of the reference that a difference takes. An insertion takes none.</summary>
/// <param name="Previous">The position before them.</param>
/// <param name="First">The first of them, or else the one after.</param>
/// <param name="Length">How many they are.</param>
/// <param name="Circle">The length after which positions start again; 0 where they do not.</param>
internal readonly record struct Place(int Previous, int First, int Length, int Circle)
{
    /// <summary>That of a difference which has been slid to the right.</summary>
    public static Place Of(Difference difference, ComparedRows rows, int slid = 0) => new(
        rows.TargetPositions.StartOf(difference.Start + slid - 1),
        rows.TargetPositions.StartOf(difference.Start + slid),
        difference.Lost.Length,
        rows.TargetPositions.Circle);

    /// <summary>Ranges that do not cross an origin. Those of an insertion are the letters on either side.</summary>
    public (int First, int Last)[] Pieces() => (First + Length - 1) switch
    {
        _ when Length == 0 => [(Previous, Previous), (First, First)],
        int last when Circle > 0 && last > Circle => [(First, Circle), (1, last - Circle)],
        int last => [(First, last)],
    };
}
