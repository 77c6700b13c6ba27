using SeqAlign.Model;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Batches.Operations;

/// <summary>
/// Checks records under a scoring, and makes each pair ready on a strand or in a frame, with its scheme.
/// </summary>
internal sealed class PairPreparer(
    ScoringRules rules, Strand strand, Boundary boundary, ResultMode mode, TargetCatalog? targets)
{
    // By alphabet and strand, so that results share them.
    private readonly PairSetting?[,] _settings = new PairSetting?[(int)Alphabet.Iupac + 1, 2];

    public ScoringRules Rules => rules;

    public Boundary Boundary => boundary;

    public Strand Strand => strand;

    public bool IsCircular { get; init; }

    /// <summary>Null where nothing is translated.</summary>
    public GeneticCode? Code { get; init; }

    /// <summary>The strands to try, forward first.</summary>
    public Strand[] Strands => strand == Strand.Both ? [Strand.Forward, Strand.Reverse] : [strand];

    public PreparedSequence Prepare(SequenceRecord record, bool isQuery)
    {
        var sequence = PreparedSequence.From(record);
        if (Code is not null && sequence.IsNucleotide)
        {
            return sequence;
        }

        rules.CheckLetters(sequence);
        if (isQuery && strand != Strand.Forward)
        {
            rules.CheckLetters(sequence.On(Strand.Reverse));
        }

        return sequence;
    }

    /// <summary>
    /// The pair on the strand or in the frame that scored best, or on the only strand that is wanted.
    /// </summary>
    public PreparedPair Prepare(ScoredPair pair) => Code is null
        ? Prepare(pair.Query, Unrolled(pair.Target), pair.Score?.Strand ?? strand)
        : Translate(pair, pair.Score!.Value.Frame);

    /// <summary>The pair on every strand, or in every frame, that is wanted.</summary>
    public PreparedPair[] PrepareAll(ScoredPair pair) => Code is null
        ? Array.ConvertAll(Strands, side => Prepare(pair.Query, Unrolled(pair.Target), side))
        : Array.ConvertAll(GeneticCode.Frames.ToArray(), frame => Translate(pair, frame));

    /// <summary>The letters as they are, but for the query's strand.</summary>
    public PreparedPair Prepare(PreparedSequence query, PreparedSequence target, Strand side)
    {
        PreparedSequence read = query.On(side);
        Alphabet alphabet = rules.AlphabetOf(read, target);
        ScoringScheme scheme = rules.For(alphabet);
        scheme.CheckRange((long)query.Length + target.Length);
        ref PairSetting? setting = ref _settings[(int)alphabet, side == Strand.Reverse ? 1 : 0];
        setting ??= new PairSetting(scheme, rules.Gaps, boundary, mode, side) { Targets = targets };
        return new PreparedPair(read, target, setting);
    }

    /// <summary>A target as it is aligned: a circle is written twice.</summary>
    public PreparedSequence Unrolled(PreparedSequence target) => IsCircular ? target.Twice() : target;

    public PreparedSequence InFrame(PreparedSequence bases, int frame)
    {
        PreparedSequence protein = bases.InFrame(frame, Code!, keepsCase: rules.Options.SoftMask);
        rules.CheckLetters(protein);
        return protein;
    }

    private PreparedPair Translate(ScoredPair pair, int frame)
    {
        AlignmentSide side = Translation.SideOf(pair.Query.Kind, pair.Target.Kind);
        PreparedSequence target = Unrolled(pair.Target);
        PreparedPair proteins = side == AlignmentSide.Query
            ? Prepare(InFrame(pair.Query, frame), target, Strand.Forward)
            : Prepare(pair.Query, InFrame(target, frame), Strand.Forward);
        var translation = new Translation(side, frame) { Code = Code };
        PairSetting setting = proteins.Setting with { Strand = translation.Strand, Translation = translation };
        return proteins with { Setting = setting };
    }
}
