using SeqAlign.Sequences;

namespace SeqAlign.Reads;

/// <summary>Names the pieces of a sample's assembly, and says what a user must know of each.</summary>
internal sealed class MergedSample(
    string? name, IReadOnlyList<SequenceRecord> reads, ReadAssembly assembly, Action<string>? warn)
{
    private const int MostListed = 5;

    public MergedRead[] Pieces()
    {
        IReadOnlyList<Contig> contigs = assembly.Contigs;
        string IdOf(Contig contig, int index) => name switch
        {
            null => reads[contig.Reads[0]].Id,
            _ => contigs.Count == 1 ? name : FormattableString.Invariant($"{name}_{index + 1}"),
        };
        return [.. contigs.Select((contig, index) => Finish(contig, IdOf(contig, index)))];
    }

    private static string Listed<T>(IReadOnlyCollection<T> items) =>
        string.Join(", ", items.Take(MostListed)) + (items.Count > MostListed ? ", ..." : "");

    private MergedRead Finish(Contig contig, string id)
    {
        if (contig.Reads.Length == 1 || contig.Reads.Length < reads.Count)
        {
            WarnOfBreak(contig, id);
        }

        ContigOverlap? closure = assembly.ClosureOf(contig);
        bool hasQualities = contig.Reads.All(read => reads[read].Quality is not null);
        var consensus = new ReadConsensus(closure?.Close() ?? contig, hasQualities);
        if (closure is not null)
        {
            warn?.Invoke($"The reads of '{id}' end with the {closure.Length} bases that they begin with, so they are "
                + $"taken for a circle of {consensus.Letters.Length}. If the template is linear, with a repeat at both "
                + "ends, the last copy is missing.");
        }

        if (consensus.DoubtfulPositions is { Count: > 0 } doubtful)
        {
            string cause = hasQualities ? "their qualities do not settle it" : "not all of them have qualities";
            warn?.Invoke($"The reads of '{id}' disagree at {(doubtful.Count == 1 ? "position" : "positions")} "
                + $"{Listed(doubtful)}, and {cause}. Check that they are of one template.");
        }

        bool isRna = Nucleotides.IsRna(reads[contig.Reads[0]].Sequence);
        return new MergedRead
        {
            Id = id,
            Reads = contig.Reads.Length,
            Conflicts = consensus.Conflicts,
            Sequence = isRna ? consensus.Letters.Replace('T', 'U') : consensus.Letters,
            Quality = consensus.Quality,
        };
    }

    private void WarnOfBreak(Contig contig, string id)
    {
        string[] ids = [.. contig.Reads.Select(read => $"'{reads[read].Id}'")];
        string subject = ids.Length == 1 ? $"Read {ids[0]}" : $"The merged sequence of {Listed(ids)}";
        string cause = assembly.RefusedOverlapOf(contig) switch
        {
            null => $"overlaps no other read of its sample by {ContigOverlap.ShortestLength} bases",
            { Agrees: false } overlap => $"overlaps another read, but differs from it in {overlap.SureDifferences} of "
                + $"{overlap.SureColumns} good bases, as another template or another copy of a repeat would",
            _ => "overlaps another read only in a repeat, or where a third read disagrees, and its place is uncertain",
        };
        warn?.Invoke($"{subject} {cause}. It comes out alone{(name is null ? "" : $", as '{id}'")}.");
    }
}
