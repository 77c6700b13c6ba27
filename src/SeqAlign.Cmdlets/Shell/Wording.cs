using System.Text.RegularExpressions;

namespace SeqAlign.Cmdlets.Shell;

/// <summary>The library's messages name its own types and options. This puts them in the cmdlets' words.</summary>
internal static partial class Wording
{
    /// <summary>The names that do not simply become the parameter of the same name. Longer ones come first.</summary>
    private static readonly (string Library, string Shell)[] Phrases =
    [
        ("read files with SequenceFile.Read",
            "read files with -QueryPath or -TargetPath, or pipe them from Import-Sequence"),
        ("read it with SequenceFile.Read", "read files with -Path, or pipe them from Get-ChildItem"),
        ("a reader of tables", "Import-Csv -Delimiter \"`t\" -Header"),
        ("a reader of CSV", "Import-Csv"),
        ("a reader of Clixml", "Import-Clixml"),
        ("a reader of JSON", "Get-Content | ConvertFrom-Json"),
        ("MatrixFile.Read", "Import-SubstitutionMatrix"),
        ("read the table yourself and choose", "choose with Import-Csv and Select-Object"),
        ("give a SequenceFormat; AlignmentFileWriter writes alignments and tables",
            "give -Format; Export-Csv writes tables, and Export-Alignment alignments"),
        ("give an AlignmentFormat", "give -Format"),
        ("judge the alignments with SignificanceTest.Measure",
            "pipe the alignments through Measure-AlignmentSignificance"),
        ("and Strand.Both", "-Strand Both"),
        ("Use Strand.Both to compare both", "Add -Strand Both, or -Strand Forward if that is what you mean"),
        ("Use PairBatch.Align in place of PairBatch.Score", "Leave out -ScoreOnly"),
        ("Measure it with PairBatch.AlignEdits", "Add -IncludeAlignment"),
        ("search with BatchOptions.MaximumEValue", "search with Invoke-LocalAlignment -MaximumEValue"),
        ("The threshold for repeats", "-Threshold"),
        ("PairBatch.Score", "-ScoreOnly"),
        ("PairBatch.AlignNearOptimal", "-Count"),
        ("PairBatch.FindRepeats", "Find-RepeatedMatch"),
        ("MultipleAligner.Align", "Invoke-MultipleAlignment"),
        ("MultipleAlignmentMethod.", "-Method "),
        ("AlignmentReading.GetVariants", "Get-AlignmentVariant"),
        ("Translator.Translate", "ConvertTo-Protein"),
        ("EditDistanceMode.", "-Mode "),
        ("Aligner.Align", "Invoke-GlobalAlignment"),
        ("EditCosts.Insertion", "-InsertionCost"),
        ("EditCosts.Deletion", "-DeletionCost"),
        ("EditCosts.Substitution", "-SubstitutionCost"),
        ("EditCosts.Matrix", "-CostMatrix"),
        ("SignificanceOptions.Shuffles", "-Shuffle"),
        ("SignificanceOptions.Queries", "-QueryPath or -Query"),
        ("SignificanceOptions.Targets", "-TargetPath or -Target"),
        ("WriteOptions.References", "-TargetPath"),
    ];

    public static string ForShell(string message)
    {
        message = AlignerInMode().Replace(message, "Invoke-$1Alignment");
        foreach ((string library, string shell) in Phrases)
        {
            message = message.Replace(library, shell, StringComparison.Ordinal);
        }

        return OptionsType().Replace(message, "-");
    }

    [GeneratedRegex(@"Aligner\.Align in AlignmentMode\.(\w+)")]
    private static partial Regex AlignerInMode();

    [GeneratedRegex(
        @"\b(Scoring|Batch|Significance|(Multiple)?Alignment|EditDistance|Write|LogOdds|Amplicon|SequenceMatch)"
        + @"Options\.(?=[A-Z])")]
    private static partial Regex OptionsType();
}
