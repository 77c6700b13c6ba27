using System.Management.Automation;
using SeqAlign.Cmdlets.Binding;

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
            IEnumerable<string> names = WildcardPattern.ContainsWildcardCharacters(pattern)
                ? SubstitutionMatrix.BuiltInNames.Where(new WildcardPattern(pattern, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant).IsMatch)
                : [pattern];
            try
            {
                WriteObject(names.Select(SubstitutionMatrix.Get).ToList(), enumerateCollection: true);
            }
            catch (SeqAlignException fault)
            {
                WriteFault(fault, pattern);
            }
        }
    }
}
