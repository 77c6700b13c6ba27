using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;

namespace SeqAlign.Cmdlets.Input;

/// <summary>Completes built-in matrix names. Where none fits, PowerShell goes on to complete file names.</summary>
internal sealed class MatrixNameCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters) =>
        SubstitutionMatrix.BuiltInNames.Append("EDNAFULL")
            .Where(name => name.StartsWith(wordToComplete.Trim('\'', '"'), StringComparison.OrdinalIgnoreCase))
            .Select(name => new CompletionResult(name, name, CompletionResultType.ParameterValue, name));
}
