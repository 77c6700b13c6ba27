namespace SeqAlign.Sequences.Annotation;

/// <summary>A gene or other annotated part of a sequence. Its copies keep its id, wherever they come to lie.</summary>
internal sealed record Feature
{
    private const int Codon = Sequences.GeneticCode.CodonLength;

    private static readonly string[] Names = ["label", "gene", "gene_name", "Name", "locus_tag", "product", "ID"];

    public Feature(string type, FeatureLocation location, IReadOnlyList<Qualifier> qualifiers)
    {
        Type = type;
        Location = location;
        Qualifiers = qualifiers;
        int start = location.Extent(int.MaxValue, isCircular: true).Start;
        Id = Names.Select(Find).FirstOrDefault(name => !string.IsNullOrEmpty(name))
            ?? FormattableString.Invariant($"{type}_{start}");
    }

    /// <summary>The first name that it has; otherwise its type and start.</summary>
    public string Id { get; init; }

    /// <summary>As the file has it, such as <c>CDS</c>.</summary>
    public string Type { get; }

    public FeatureLocation Location { get; init; }

    /// <summary>In the file's order. The stated translation is not among them: it follows from the letters.</summary>
    public IReadOnlyList<Qualifier> Qualifiers { get; }

    public string Product => Find("product") ?? "";

    /// <summary>Which of the spliced letters starts the first whole codon: 1, 2 or 3.</summary>
    public int CodonStart { get; init; } = 1;

    /// <summary>The number of NCBI's table.</summary>
    public int GeneticCode { get; init; } = 1;

    /// <summary>The first letter of the translation that the file states; null where it states none.</summary>
    public char? StatedFirstResidue { get; init; }

    public IReadOnlyList<Recoding> Recodings { get; init; } = [];

    public bool IsCds => Is("CDS");

    public bool IsGene => Is("gene");

    /// <summary>Whether it only describes the sequence as a whole.</summary>
    public bool IsSource => Is("source") || Type == "region";

    /// <summary>The first value of a qualifier, by its name in any case; null where there is none.</summary>
    public string? Find(string name) =>
        Qualifiers.FirstOrDefault(qualifier => qualifier.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Value;

    /// <summary>The feature on the reverse complement of its sequence.</summary>
    public Feature Turn(int sequenceLength) =>
        this with { Location = Location.With(Location.Parts.Select(part => part.Turn(sequenceLength))) };

    /// <summary>The feature on a circle, past whose end GFF3 counts on for another round.</summary>
    public Feature WrappedRound(int circleLength) => this with
    {
        Location = Location.With(Location.Parts
            .SelectMany(part => part.SplitAfter(circleLength))
            .Select(part => part.Start > circleLength && part.End - circleLength <= circleLength
                ? part.Shift(-circleLength)
                : part)),
    };

    /// <summary>
    /// What lies in an arc, at its positions there. Each unbroken run of the feature's letters is a feature of its
    /// own, with partial ends where it was cut, and in its old frame.
    /// </summary>
    public IEnumerable<Feature> Within(Arc arc)
    {
        List<FeaturePart> run = [];
        long passed = 0;
        long beforeRun = 0;
        foreach (FeaturePart piece in Location.Parts.SelectMany(arc.Split))
        {
            FeaturePart? placed = arc.Place(piece);
            if (run.Count > 0 && placed is null)
            {
                yield return Piece(run, beforeRun, isCutAfter: true);
                run = [];
            }

            if (placed is not null)
            {
                beforeRun = run.Count == 0 ? passed : beforeRun;
                Extend(run, placed.Value, arc);
            }

            passed += piece.Length;
        }

        if (run.Count > 0)
        {
            yield return Piece(run, beforeRun, isCutAfter: false);
        }
    }

    public override string ToString() => $"{Type} {Id} {Location}";

    /// <summary>Two parts that only the origin kept apart become one.</summary>
    private static void Extend(List<FeaturePart> run, FeaturePart part, Arc arc)
    {
        if (run is [.., var last] && last.IsReverse == part.IsReverse)
        {
            (FeaturePart left, FeaturePart right) = part.IsReverse ? (part, last) : (last, part);
            if (arc.CrossesOrigin && left.End == arc.LettersBeforeOrigin && right.Start == left.End + 1)
            {
                run[^1] = left with { End = right.End, IsOpenRight = right.IsOpenRight };
                return;
            }
        }

        run.Add(part);
    }

    private Feature Piece(List<FeaturePart> run, long lettersBefore, bool isCutAfter)
    {
        run[0] = lettersBefore > 0 ? run[0].OpenAtStart() : run[0];
        run[^1] = isCutAfter ? run[^1].OpenAtEnd() : run[^1];
        int skipped = (int)((CodonStart - 1 - (lettersBefore % Codon) + Codon) % Codon);
        return this with
        {
            Location = Location.With(run),
            CodonStart = skipped + 1,
            Recodings = [.. Recodings.Select(codon => codon with { Offset = codon.Offset - lettersBefore })],
        };
    }

    private bool Is(string type) => Type.Equals(type, StringComparison.OrdinalIgnoreCase);
}
