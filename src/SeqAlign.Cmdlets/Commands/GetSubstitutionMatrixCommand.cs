using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Scoring;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsCommon.Get, "SubstitutionMatrix")]
[OutputType(typeof(SubstitutionMatrix))]
public sealed class GetSubstitutionMatrixCommand : SeqAlignCmdlet
{
    [Parameter(Position = 0, ValueFromPipeline = true)]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(MatrixNameCompleter))]
    public string[] Name { get; set; } = ["*"];

    private protected override void Process()
    {
        foreach (string pattern in Name)
        {
            if (WildcardPattern.ContainsWildcardCharacters(pattern))
            {
                List(new WildcardPattern(pattern, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant));
            }
            else if (BuiltInMatrices.Find(pattern) is { } matrix)
            {
                WriteObject(matrix);
            }
            else
            {
                Run.WriteFault(BuiltInMatrices.Unknown(pattern), pattern);
            }
        }
    }

    /// <summary>
    /// A listing shows as a table rather than as grids. PowerShell remembers type names by object, so each is a copy.
    /// </summary>
    private void List(WildcardPattern pattern)
    {
        foreach (string name in SubstitutionMatrix.BuiltInNames.Where(pattern.IsMatch))
        {
            SubstitutionMatrix matrix = SubstitutionMatrix.Get(name);
            var listed = new PSObject(matrix.WithOrigin(matrix.Source, matrix.Scale));
            listed.TypeNames.Insert(0, listed.TypeNames[0] + "#Listed");
            WriteObject(listed);
        }
    }
}
