namespace SeqAlign.Analysis;

/// <summary>Positions of a sequence, kept as sorted ranges. Every range is half-open.</summary>
internal sealed class PositionSet
{
    private readonly List<(int Start, int End)> _ranges = [];

    public bool Contains(int position) => ContainsAny(position, position + 1);

    public bool ContainsAny(int start, int end) => start < end && EndOfLastBefore(end) > start;

    public bool ContainsAll(int start, int end) => EndOfLastBefore(start + 1) >= end;

    /// <summary>Adds positions of which the set has none yet.</summary>
    public void Add(int start, int end)
    {
        if (start == end)
        {
            return;
        }

        int place = CountBefore(start);
        if (place < _ranges.Count && _ranges[place].Start == end)
        {
            end = _ranges[place].End;
            _ranges.RemoveAt(place);
        }

        if (place > 0 && _ranges[place - 1].End == start)
        {
            _ranges[place - 1] = (_ranges[place - 1].Start, end);
        }
        else
        {
            _ranges.Insert(place, (start, end));
        }
    }

    /// <summary>The number of ranges that start before a position.</summary>
    private int CountBefore(int position) => ~_ranges.BinarySearch((position, int.MinValue));

    private int EndOfLastBefore(int position) =>
        CountBefore(position) is > 0 and int count ? _ranges[count - 1].End : int.MinValue;
}
