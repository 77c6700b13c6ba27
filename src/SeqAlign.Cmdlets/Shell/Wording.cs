using System.Collections.Frozen;

namespace SeqAlign.Cmdlets.Shell;

/// <summary>Puts the terms of the library's messages in the cmdlets' words.</summary>
internal static class Wording
{
    /// <summary>The terms that do not simply become the parameter of the same name.</summary>
    private static readonly FrozenDictionary<string, string> Words = new Dictionary<string, string>
    {
        [Term.ReadFilesForPairs.Name] = "read files with -QueryPath or -TargetPath, or pipe them from Import-Sequence",
        [Term.ReadFileOfRows.Name] = "read files with -Path, or pipe them from Get-ChildItem",
        [Term.TakeAsRows.Name] = "pipe them from Import-Alignment",
        [Term.TableReader.Name] = "Import-Csv -Delimiter \"`t\" -Header",
        [Term.CsvReader.Name] = "Import-Csv",
        [Term.ClixmlReader.Name] = "Import-Clixml",
        [Term.JsonReader.Name] = "Get-Content | ConvertFrom-Json",
        [Term.ReadMatrix.Name] = "Import-SubstitutionMatrix",
        [Term.ChooseColumn.Name] = "choose with Import-Csv and Select-Object",
        [Term.GiveSequenceFormat.Name] = "give -Format; Export-Csv writes tables, and Export-Alignment alignments",
        [Term.GiveAlignmentFormat.Name] = "give -Format",
        [Term.JudgeAlignments.Name] = "pipe the alignments through Measure-AlignmentSignificance",
        [Term.AndBothStrands.Name] = "-Strand Both",
        [Term.UseBothStrands.Name] = "Add -Strand Both, or -Strand Forward if that is what you mean",
        [Term.AlignInPlaceOfScore.Name] = "Leave out -ScoreOnly",
        [Term.AlignEdits.Name] = "Add -IncludeAlignment",
        [Term.SearchByEValue.Name] = "search with Invoke-LocalAlignment -MaximumEValue",
        [Term.RepeatThreshold.Name] = "-Threshold",
        [Term.ScoreOnly.Name] = "-ScoreOnly",
        [Term.AlignNearOptimal.Name] = "-Count",
        [Term.FindRepeats.Name] = "Find-RepeatedMatch",
        [Term.AlignMultiple.Name] = "Invoke-MultipleAlignment",
        [Term.ExactMethod.Name] = "-Method Exact",
        [Term.ProgressiveMethod.Name] = "-Method Progressive",
        [Term.GetVariants.Name] = "Get-AlignmentVariant",
        [Term.TranslateSequences.Name] = "ConvertTo-Protein",
        [Term.FittingDistance.Name] = "-Mode Fitting",
        [Term.Compare.Name] = "Compare-Sequence",
        [Term.ListUnknown.Name] = "Get-AlignmentVariant -IncludeUnknown",
        [Term.AlignSpliced.Name] = "Invoke-SplicedAlignment",
        [Term.CutRegion.Name] = "Get-SequenceRegion",
        [Term.AlignPair.Name] = "Invoke-GlobalAlignment",
        [Term.InsertionCost.Name] = "-InsertionCost",
        [Term.DeletionCost.Name] = "-DeletionCost",
        [Term.SubstitutionCost.Name] = "-SubstitutionCost",
        [Term.CostMatrix.Name] = "-CostMatrix",
        [Term.Shuffles.Name] = "-Shuffle",
        [Term.Queries.Name] = "-QueryPath or -Query",
        [Term.Targets.Name] = "-TargetPath or -Target",
        [Term.References.Name] = "-TargetPath",
    }
    .Concat(Enum.GetNames<AlignmentMode>().Select(CmdletOfMode))
    .ToFrozenDictionary();

    public static string ForShell(Message message) => message.Spell(WordOf);

    public static string WordOf(string term) => Words.GetValueOrDefault(term) ?? ParameterOf(term);

    private static string ParameterOf(string option) => "-" + option[(option.LastIndexOf('.') + 1)..];

    private static KeyValuePair<string, string> CmdletOfMode(string mode) =>
        new(Term.AlignIn(mode).Name, $"Invoke-{mode}Alignment");
}
