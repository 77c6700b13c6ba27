using System.Management.Automation;
using SeqAlign.Cmdlets.Shell;
using SeqAlign.Scoring;

namespace SeqAlign.Cmdlets.Input;

/// <summary>Reads a parameter that takes a built-in name, a file or a matrix object.</summary>
internal static class MatrixArgument
{
    public static SubstitutionMatrix Resolve(PSCmdlet cmdlet, object argument) => PropertyBag.Unwrap(argument) switch
    {
        SubstitutionMatrix matrix => matrix,
        FileInfo file => MatrixFile.Read(file.FullName),
        string name => BuiltInMatrices.Find(name) ?? ReadFile(cmdlet, name),
        PSObject saved when PropertyBag.Text(saved, nameof(SubstitutionMatrix.Values)) is { } values =>
            MatrixFile.Parse(values, PropertyBag.Text(saved, nameof(SubstitutionMatrix.Name)) ?? "matrix"),
        _ => throw new SeqAlignException(
            "InvalidParameter",
            $"A matrix is a built-in name, a file or a matrix object, not {PropertyBag.Describe(argument)}."),
    };

    private static SubstitutionMatrix ReadFile(PSCmdlet cmdlet, string name)
    {
        string path = cmdlet.ResolveCompleted(name);
        return File.Exists(path) ? MatrixFile.Read(path) : throw new SeqAlignException(
            "UnknownMatrix", $"{BuiltInMatrices.Unknown(name).Message} Nor is there a file '{path}'.");
    }
}
