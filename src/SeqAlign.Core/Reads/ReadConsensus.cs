using System.Text;
using SeqAlign.Sequences.Qualities;

namespace SeqAlign.Reads;

/// <summary>The winning calls of a contig, with their qualities and the conflicts behind them.</summary>
internal sealed class ReadConsensus
{
    // A winner that leads by less is wrong more than one time in ten.
    private const int ClearMargin = 10;

    // A call this good is seldom a misreading, and more likely another allele or another sample.
    private const int StrongDissent = 30;

    /// <summary>Without real qualities, every conflict is doubtful and the result has none.</summary>
    public ReadConsensus(Contig contig, bool hasQualities)
    {
        var letters = new StringBuilder(contig.Length);
        var quality = new StringBuilder(contig.Length);

        // A base that is left out has no quality to lower, so the next one bears the doubt, as does the one before.
        int ceiling = QualityTrim.HighestQuality;
        foreach (ReadColumn column in contig.Columns)
        {
            if (column.IsConflict)
            {
                Conflicts++;
                if (!hasQualities || column.Margin < ClearMargin || column.Dissent >= StrongDissent)
                {
                    DoubtfulPositions.Add(letters.Length + 1);
                }
            }

            ceiling = Math.Min(ceiling, column.Margin);
            if (column.Presence >= 0)
            {
                letters.Append(column.HasGap && column.Presence == 0 ? 'N' : column.Letter);
                quality.Append((char)('!' + ceiling));
                ceiling = QualityTrim.HighestQuality;
            }
            else if (quality.Length > 0)
            {
                quality[^1] = (char)Math.Min(quality[^1], '!' + ceiling);
            }
        }

        Letters = letters.ToString();
        Quality = hasQualities ? quality.ToString() : null;
    }

    public string Letters { get; }

    public string? Quality { get; }

    public int Conflicts { get; }

    /// <summary>The 1-based positions of conflicts that the qualities do not settle.</summary>
    public SortedSet<int> DoubtfulPositions { get; } = [];
}
