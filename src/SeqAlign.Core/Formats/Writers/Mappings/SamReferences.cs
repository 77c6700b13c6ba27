using System.Runtime.CompilerServices;
using SeqAlign.Results;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Formats.Writers.Mappings;

/// <summary>
/// The references of a SAM header: every target, hit or not, in input order. Variant callers take one sample's
/// header for all, so files whose headers differ put reads on the wrong reference.
/// </summary>
internal sealed class SamReferences
{
    private readonly OrderedDictionary<string, (string Name, ReferenceSequence Sequence)> _byId = [];
    private readonly HashSet<string> _names = [];

    // How many references have been taken from each call that may still add more.
    private readonly OrderedDictionary<TargetCatalog, int> _growing = [];
    private readonly ConditionalWeakTable<TargetCatalog, TargetCatalog> _finished = [];

    // A genome is hit many times, and summed up once.
    private readonly ConditionalWeakTable<SequenceRecord, StrongBox<ReferenceSequence>> _checksums = [];
    private readonly bool _areGiven;
    private Message? _renamed, _repeated, _unlisted;

    /// <param name="given">The references, where the user named them.</param>
    public SamReferences(TargetCatalog? given)
    {
        _areGiven = given is not null;
        Array.ForEach(given?.References(skipped: 0) ?? [], Add);
    }

    public IEnumerable<Message> Warnings => new[] { _unlisted, _repeated, _renamed }.OfType<Message>();

    /// <summary>The name of an alignment's target. Refuses one whose id already stands for another sequence.</summary>
    public string NameOf(Alignment alignment)
    {
        PairOrigin? origin = alignment.Facts.Origin;
        ReferenceSequence target = origin?.Target is { } record
            ? _checksums.GetValue(record, Summarise).Value
            : new ReferenceSequence(alignment.TargetId, alignment.TargetLength, Checksum: null);
        if (!_areGiven)
        {
            Take(origin?.Targets);
            Add(target);
        }

        if (!_byId.TryGetValue(target.Id, out (string Name, ReferenceSequence Sequence) listed))
        {
            throw Refusal(
                $"The target {Excerpt.Of(target.Id)} is not among the references in {Term.References}.");
        }

        return AreSame(listed.Sequence, target)
            ? listed.Name
            : throw Refusal($"{Clash(listed.Sequence, target)} SAM needs a name of its own for each.");
    }

    public IEnumerable<string> HeaderLines()
    {
        Array.ForEach([.. _growing.Keys], Take);
        return _byId.Values.Select(reference => $"@SQ\tSN:{reference.Name}\tLN:{reference.Sequence.Length}");
    }

    private static StrongBox<ReferenceSequence> Summarise(SequenceRecord record) =>
        new(ReferenceSequence.Of(record.Id, Letters.Clean(record.Sequence, record.Id)));

    private static bool AreSame(ReferenceSequence one, ReferenceSequence other) =>
        one.Length == other.Length
        && (one.Checksum is null || other.Checksum is null || one.Checksum == other.Checksum);

    private static string Clash(ReferenceSequence one, ReferenceSequence other) =>
        $"Two different targets are named {Excerpt.Of(one.Id)}, of {one.Length} and {other.Length} letters.";

    private static SeqAlignException Refusal(Message message) => new("NotExportable", message);

    private void Take(TargetCatalog? targets)
    {
        if (targets is null or { LacksNames: true })
        {
            string cause = targets is null
                ? "saved or copied results do not tell the others"
                : FormattableString.Invariant(
                    $"only {TargetCatalog.MostStreamedNames:N0} piped targets are remembered");
            _unlisted ??= $"The SAM header may lack targets that were not hit, since {cause}. Samples that are called "
                + $"together need equal headers: name the references with {Term.References}.";
        }

        if (targets is null || _finished.TryGetValue(targets, out _))
        {
            return;
        }

        bool isComplete = targets.IsComplete;
        int taken = _growing.GetValueOrDefault(targets);
        ReferenceSequence[] more = targets.References(taken);
        Array.ForEach(more, Add);
        _growing[targets] = taken + more.Length;
        if (isComplete)
        {
            _growing.Remove(targets);
            _finished.Add(targets, targets);
        }
    }

    private void Add(ReferenceSequence sequence)
    {
        if (_byId.TryGetValue(sequence.Id, out (string Name, ReferenceSequence Sequence) listed))
        {
            _repeated ??= AreSame(listed.Sequence, sequence)
                ? null
                : $"{Clash(listed.Sequence, sequence)} The SAM header lists only the first.";
            return;
        }

        string word = FieldText.AsciiWord(sequence.Id);
        string stem = word[0] is '*' or '=' ? "_" + word : word;
        string name = stem;
        for (int number = 2; !_names.Add(name); number++)
        {
            name = $"{stem}_{number}";
        }

        if (name != stem)
        {
            _renamed ??= $"SAM names hold only ASCII and no spaces, which leaves the id {Excerpt.Of(sequence.Id)} the "
                + $"same as an earlier one. It is written as '{name}'.";
        }

        _byId.Add(sequence.Id, (name, sequence));
    }
}
