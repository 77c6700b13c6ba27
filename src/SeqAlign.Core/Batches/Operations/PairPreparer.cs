using SeqAlign.Model;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Batches.Operations;

/// <summary>Checks records under a scoring, and makes each pair ready on a strand with its scheme.</summary>
internal sealed class PairPreparer(
    ScoringRules rules, Strand strand, Boundary boundary, string mode, TargetCatalog? targets)
{
    // By alphabet and strand, so that results share them.
    private readonly PairSetting?[,] _settings = new PairSetting?[(int)Alphabet.Iupac + 1, 2];

    public ScoringRules Rules => rules;

    public Boundary Boundary => boundary;

    public Strand Strand => strand;

    /// <summary>The strands to try, forward first.</summary>
    public Strand[] Strands => strand == Strand.Both ? [Strand.Forward, Strand.Reverse] : [strand];

    public PreparedSequence Prepare(SequenceRecord record, bool isQuery)
    {
        var sequence = PreparedSequence.From(record);
        rules.CheckLetters(sequence);
        if (isQuery && strand != Strand.Forward)
        {
            rules.CheckLetters(sequence.On(Strand.Reverse));
        }

        return sequence;
    }

    /// <summary>The pair on the strand that scored better, or on the only one that is wanted.</summary>
    public PreparedPair Prepare(ScoredPair pair) => Prepare(pair.Query, pair.Target, pair.Score?.Strand ?? strand);

    public PreparedPair Prepare(PreparedSequence query, PreparedSequence target, Strand side)
    {
        PreparedSequence read = query.On(side);
        Alphabet alphabet = rules.AlphabetOf(read, target);
        ScoringScheme scheme = rules.For(alphabet);
        scheme.CheckRange((long)query.Length + target.Length);
        bool isReverse = side == Strand.Reverse;
        ref PairSetting? setting = ref _settings[(int)alphabet, isReverse ? 1 : 0];
        setting ??= new PairSetting(scheme, rules.Gaps, boundary, mode, isReverse) { Targets = targets };
        return new PreparedPair(read, target, setting);
    }
}
