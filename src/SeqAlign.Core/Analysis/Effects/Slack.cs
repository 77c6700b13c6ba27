namespace SeqAlign.Analysis.Effects;

/// <summary>A gap in a repeat could lie anywhere in it.</summary>
internal static class Slack
{
    /// <summary>How far a difference could slide to the right before it meets the next; 0 for no gap.</summary>
    public static int Of(IReadOnlyList<Difference> differences, int index, string reference)
    {
        Difference gap = differences[index];
        bool isHalfOfReplacement = index > 0 && differences[index - 1] is { IsGap: true } last && last.End == gap.Start;
        if (!gap.IsGap || isHalfOfReplacement)
        {
            return 0;
        }

        string letters = gap.Lost + gap.Gained;
        int room = (index + 1 < differences.Count ? differences[index + 1].Start : reference.Length) - gap.End;
        int steps = 0;
        while (steps < room && reference[gap.End + steps] == letters[steps % letters.Length])
        {
            steps++;
        }

        return steps;
    }
}
