using System.Buffers;
using System.Text;

namespace SeqAlign.Formats.Writers;

/// <summary>A CIGAR and its NM tag as samtools counts them: case is ignored, U is T, and N differs from everything, itself included.</summary>
internal readonly record struct SamColumns(string Cigar, int Differences)
{
    private static readonly SearchValues<char> Known = SearchValues.Create("ACGTRYSWKMBDHV");

    public static SamColumns Of(Alignment alignment)
    {
        (string query, string target) = (alignment.AlignedQuery, alignment.AlignedTarget);
        var cigar = new StringBuilder();
        int differences = 0;
        for (int start = 0, end; start < query.Length; start = end)
        {
            char operation = Operation(query[start], target[start]);
            end = start + 1;
            while (end < query.Length && Operation(query[end], target[end]) == operation)
            {
                end++;
            }

            cigar.Append(end - start).Append(operation);
            differences += operation == '=' ? 0 : end - start;
        }

        return new SamColumns(cigar.ToString(), differences);
    }

    /// <summary>A letter as BAM can store it.</summary>
    public static char Base(char letter) => (char)(letter & ~0x20) switch
    {
        'U' => 'T',
        var upper => Known.Contains(upper) ? upper : 'N',
    };

    /// <summary>The score as an optional field: AS holds only 32-bit integers, so any other goes in a local tag.</summary>
    public static string ScoreTag(double score) =>
        (double.IsInteger(score) && Math.Abs(score) <= int.MaxValue ? "AS:i:" : "ZS:f:") + FieldText.Number(score);

    private static char Operation(char query, char target) =>
        query == '-' ? 'D' : target == '-' ? 'I' : Base(query) == Base(target) && Base(query) != 'N' ? '=' : 'X';
}
