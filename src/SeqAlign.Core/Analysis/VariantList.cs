namespace SeqAlign.Analysis;

/// <summary>Lists what an alignment says of a query's differences, with each gap where the alignment put it.</summary>
internal static class VariantList
{
    // Unrelated DNA that is forced into an alignment has about 60%, with each gap as one difference.
    private const double LeastPlausibleIdentity = 0.7;
    private const int FewestJudged = 50;

    private enum Kind
    {
        Same,
        Substitution,
        Deletion,
        Insertion,
        Unknown,
    }

    /// <summary>In the reference's order, also where the alignment crosses its origin.</summary>
    public static Variant[] Of(ComparedRows rows, bool includeUnknown)
    {
        List<Variant> variants = [];
        for (int column = 0, query = 0, target = 0, length; column < rows.Query.Length; column += length)
        {
            Kind kind = KindOf(rows, column);
            length = 1;
            int longest = kind == Kind.Substitution ? 1 : rows.Query.Length - column;
            while (length < longest && KindOf(rows, column + length) == kind)
            {
                length++;
            }

            if (kind != Kind.Same && (includeUnknown || kind != Kind.Unknown))
            {
                variants.Add(Describe(rows, kind, column..(column + length), query, target));
            }

            query += kind == Kind.Deletion ? 0 : length;
            target += kind == Kind.Insertion ? 0 : length;
        }

        return [.. variants.OrderBy(variant => variant.Position)];
    }

    /// <summary>
    /// A warning where nucleotides differ too much for their differences to be variants; otherwise null.
    /// </summary>
    public static string? Doubt(ComparedRows rows)
    {
        int same = 0, compared = 0;
        for (int column = 0; rows.IsNucleotide && column < rows.Query.Length; column++)
        {
            Kind kind = KindOf(rows, column);
            same += kind == Kind.Same ? 1 : 0;
            bool opensGap = kind is Kind.Deletion or Kind.Insertion && KindOf(rows, column - 1) != kind;
            compared += opensGap || kind is Kind.Same or Kind.Substitution ? 1 : 0;
        }

        return compared < FewestJudged || same >= LeastPlausibleIdentity * compared
            ? null
            : $"'{rows.QueryId}' is only {100L * same / compared}% identical to '{rows.TargetId}', "
                + "so these differences may not be variants. Check that the two are related, on one strand, and start "
                + "at the same place.";
    }

    private static Kind KindOf(ComparedRows rows, int column) => (rows.Query[column], rows.Target[column]) switch
    {
        (ComparedRows.Gap, _) => Kind.Deletion,
        (_, ComparedRows.Gap) => Kind.Insertion,
        var (query, target) when rows.IsUnknown(query) || rows.IsUnknown(target) => Kind.Unknown,
        var (query, target) => rows.AreSame(query, target) ? Kind.Same : Kind.Substitution,
    };

    /// <summary>So many letters of the query and of the target lie before these columns.</summary>
    private static Variant Describe(ComparedRows rows, Kind kind, Range columns, int query, int target)
    {
        string reference = kind == Kind.Insertion ? "" : rows.Target[columns];
        string alternate = kind == Kind.Deletion ? "" : rows.Query[columns];
        int position = rows.TargetPositions.StartOf(kind == Kind.Insertion ? target - 1 : target);
        string range = reference.Length > 1
            ? $"{position}-{rows.TargetPositions.StartOf(target + reference.Length - 1)}"
            : $"{position}";
        return new Variant
        {
            QueryId = rows.QueryId,
            TargetId = rows.TargetId,
            Position = position,
            Type = kind.ToString(),
            Reference = reference,
            Alternate = alternate,
            QueryPosition = rows.QueryPositions.StartOf(kind == Kind.Deletion ? query - 1 : query),
            Change = kind switch
            {
                Kind.Substitution => $"{reference}{position}{alternate}",
                Kind.Deletion => $"del{range}",
                Kind.Insertion => $"ins{position}:{alternate}",
                _ => $"unknown{range}",
            },
        };
    }
}
