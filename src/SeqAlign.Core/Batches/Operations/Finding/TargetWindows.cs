namespace SeqAlign.Batches.Operations;

/// <summary>
/// Cuts a target into the parts that are searched at once. They grow while they hold few finds, which keeps lanes and
/// cores full, and shrink where they hold many, which bounds memory.
/// </summary>
/// <param name="start">Where the first part starts.</param>
/// <param name="targetLength">Where the last ends.</param>
/// <param name="shortest">Below this, most of the work on a part would lie beyond it.</param>
internal sealed class TargetWindows(int start, int targetLength, int shortest)
{
    private const int FirstLength = 1 << 15;
    private const int LongestLength = 1 << 21;
    private const int GrowthFactor = 4;
    private const int FewFinds = 1 << 13;
    private const int ManyFinds = 1 << 16;

    private int _length = FirstLength;
    private int _start = start;

    public bool IsAtEnd => _start >= targetLength;

    public Range Current => _start..(int)Math.Min(targetLength, (long)_start + Math.Max(_length, shortest));

    /// <param name="finds">How many the current part held.</param>
    public void MoveOn(long finds)
    {
        _start = Current.End.Value;
        _length = finds switch
        {
            < FewFinds => Math.Min(LongestLength, _length * GrowthFactor),
            > ManyFinds => Math.Max(FirstLength, _length / GrowthFactor),
            _ => _length,
        };
    }
}
