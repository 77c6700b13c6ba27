using System.Runtime.InteropServices;
using SeqAlign.Sequences;
using SeqAlign.Threading;

namespace SeqAlign.Distance.Clusters;

/// <summary>
/// From the longest down, each sequence joins its most similar representative or becomes one. Threads search a round of
/// sequences among the representatives that came before it. Each then meets those of its own round in order, so the
/// result is that of one thread.
/// </summary>
internal sealed class GreedyClusters
{
    private const int RoundPerThread = 64;

    private readonly WorkScope _scope;
    private readonly Search[] _searches;
    private readonly Representatives _representatives;

    /// <param name="letters">The sequences, longest first.</param>
    /// <param name="options">What counts as similar.</param>
    /// <param name="scope">The threads, cancellation and progress.</param>
    public GreedyClusters(string[] letters, GroupingOptions options, WorkScope scope)
    {
        _scope = scope;
        var byLetters = new Dictionary<byte[], Search>(new ClusterLetters());
        List<byte[]> queries = [];
        _searches = Array.ConvertAll(letters, sequence =>
        {
            scope.Cancellation.ThrowIfCancellationRequested();
            byte[] codes = ClusterLetters.Encode(sequence);
            ref Search? search = ref CollectionsMarshal.GetValueRefOrAddDefault(byLetters, codes, out _);
            if (search is null)
            {
                search = new Search(codes, StrandsOf(sequence, codes, options.Strand));
                queries.AddRange(search.Strands);
            }

            return search;
        });

        _representatives = new Representatives(
            [.. queries], letters.Length, options.Mode, options.MinimumSimilarity, scope.Cancellation);
    }

    /// <summary>Representatives are numbered as they are founded, so each one's first member is itself.</summary>
    public Membership[] Run()
    {
        var memberships = new Membership[_searches.Length];
        int roundLength = RoundPerThread * _scope.Threads;
        _scope.Plan(_searches.Length);
        for (int start = 0; start < _searches.Length; start += roundLength)
        {
            int end = Math.Min(_searches.Length, start + roundLength);
            if (_scope.Threads > 1)
            {
                Search[] round = [.. _searches[start..end].Distinct().Where(search => search.Seen == 0)];
                _scope.For(round.Length, index => CatchUp(round[index]));
            }

            for (int index = start; index < end; index++)
            {
                CatchUp(_searches[index]);
                memberships[index] = _searches[index].Best ?? Found(_searches[index].Codes);
                _scope.Advance(1);
            }
        }

        return memberships;
    }

    private static byte[][] StrandsOf(string letters, byte[] codes, Strand strand) => strand switch
    {
        Strand.Forward => [codes],
        Strand.Reverse => [ClusterLetters.Encode(Nucleotides.OtherStrand(letters))],
        _ => [codes, ClusterLetters.Encode(Nucleotides.OtherStrand(letters))],
    };

    private void CatchUp(Search search)
    {
        foreach (byte[] strand in search.Strands)
        {
            search.Best = _representatives.Nearest(strand, search.Seen, search.Best);
        }

        search.Seen = _representatives.Count;
    }

    private Membership Found(byte[] codes)
    {
        _representatives.Add(codes);
        return new Membership(_representatives.Count - 1, Edits: 0, Math.Max(1, codes.Length));
    }

    /// <summary>Copies share one, so that each meets only the representatives founded since the last.</summary>
    private sealed class Search(byte[] codes, byte[][] strands)
    {
        public byte[] Codes => codes;

        public byte[][] Strands => strands;

        /// <summary>How many representatives it has met.</summary>
        public int Seen { get; set; }

        public Membership? Best { get; set; }
    }
}
