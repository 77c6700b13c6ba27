using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsCommon.Get, "SequenceFeature", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SequenceFeature))]
public sealed class GetSequenceFeatureCommand : AnnotatedInputCmdlet
{
    private Predicate<string> _isWantedType = _ => true;
    private Predicate<string> _isWantedName = _ => true;
    private bool _hasSequences;
    private bool _hasFeatures;

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[] Type { get; set; } = ["*"];

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[] Name { get; set; } = ["*"];

    private protected override string[] Patterns => Path;

    private protected override void Begin()
    {
        _isWantedType = NamePatterns.ToFilter(Type);
        _isWantedName = NamePatterns.ToFilter(Name);
        base.Begin();
    }

    /// <summary>Bare letters have no features, so unless they are to be annotated, a string is a path.</summary>
    private protected override void TakeItem(object item)
    {
        if (PropertyBag.Unwrap(item) is string text
            && !text.Contains('\n')
            && (Annotation is null || System.IO.Path.HasExtension(text)))
        {
            TakeFiles([text], literal: false);
        }
        else
        {
            base.TakeItem(item);
        }
    }

    private protected override void TakeFile(string path)
    {
        if (Annotation is not null)
        {
            base.TakeFile(path);
            return;
        }

        // A file of features need not hold their sequences.
        using IEnumerator<SequenceFeature> features = ReaderFor(path).Read(path, Cancellation).GetEnumerator();
        while (Run.Attempt(features.MoveNext, path))
        {
            ShowProgress("features");
            Write(features.Current);
        }

        _hasSequences = true;
    }

    private protected override void Take(SequenceRecord record)
    {
        _hasSequences = true;
        foreach (SequenceFeature feature in ReaderFor(record).Of(record))
        {
            Write(feature);
        }
    }

    private protected override void End()
    {
        base.End();
        if (_hasSequences && !_hasFeatures && !Run.HasRefused)
        {
            Run.Warn("The input has no features. GenBank, EMBL, SnapGene, GFF3 and GTF files have them, and so do "
                + "records that come straight from Import-Sequence. -Annotation takes them from another file.");
        }
    }

    private SequenceFeatures ReaderFor(object source) =>
        new() { OnWarning = Run.Warn, OnError = fault => Run.WriteFault(fault, source) };

    private void Write(SequenceFeature feature)
    {
        _hasFeatures = true;
        if (!_isWantedType(feature.Type) || !_isWantedName(feature.Id))
        {
            return;
        }

        if (feature.Feature.Location.HasRemoteParts)
        {
            Run.Warn($"The {feature.Type} '{feature.Id}' of '{feature.SequenceId}' lies partly on other sequences, "
                + "whose letters are given as unknown.");
        }

        if (feature.Start > feature.End && !feature.Host.IsCircular)
        {
            Run.Warn($"The {feature.Type} '{feature.Id}' is read across the origin of '{feature.SequenceId}', "
                + "though its file does not call that a circle.");
        }

        WriteObject(feature);
    }
}
