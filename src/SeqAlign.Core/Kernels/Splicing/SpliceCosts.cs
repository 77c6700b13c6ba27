namespace SeqAlign.Kernels.Splicing;

/// <summary>One line of an intron's cost by length, which is the least of three such lines.</summary>
internal readonly record struct IntronLine(int Open, int PerBase)
{
    public int Of(int bases) => Open + (bases * PerBase);
}

/// <summary>What everything but a pair of letters costs in a spliced alignment, in steps. None is negative.</summary>
internal sealed record SpliceCosts
{
    /// <summary>So many that one base of the longest introns costs a whole step.</summary>
    public const int StepsPerPoint = 5000;

    /// <summary>At least <see cref="GapExtend"/>, and above 0.</summary>
    public required int GapOpen { get; init; }

    public required int GapExtend { get; init; }

    /// <summary>For leaving out one or two bases between codons.</summary>
    public int Frameshift { get; init; }

    /// <summary>What a stop codon adds to the gap that it faces.</summary>
    public int Stop { get; init; }

    /// <summary>For a <see cref="Locus.OddSite"/>, whose intron is charged by the long line.</summary>
    public int OddSite { get; init; }

    public required int ShortestIntron { get; init; }

    public required IntronLine Short { get; init; }

    public required IntronLine Medium { get; init; }

    public required IntronLine Long { get; init; }

    public int OfGap(int letters) => GapOpen + ((letters - 1) * GapExtend);

    public int OfIntronLength(int bases) => Math.Min(Short.Of(bases), Math.Min(Medium.Of(bases), Long.Of(bases)));
}
