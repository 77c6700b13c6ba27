using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Runtime.CompilerServices;

namespace SeqAlign.Tests;

public class MessageTests
{
    [Fact]
    public void OnlyTermsAreRenamed()
    {
        const string File = "ScoringOptions.Gap.fa";
        Message advice = $"give {Term.Gap} {8}";
        Message message = $"'{File}' has gaps: {advice}.";
        Assert.Equal("'ScoringOptions.Gap.fa' has gaps: give ScoringOptions.Gap 8.", message.Text);
        Assert.Equal("'ScoringOptions.Gap.fa' has gaps: give -Gap 8.", message.Spell(_ => "-Gap"));
    }

    [Fact]
    public void NoMessageLosesItsTermsInAPlainString()
    {
        Module core = typeof(Message).Module;
        using var image = new PEReader(File.OpenRead(core.FullyQualifiedName));
        MetadataReader metadata = image.GetMetadataReader();
        Type[] standIns = [.. Enumerable.Repeat(typeof(int), 8)];
        Type[] interpolated = [.. Enumerable.Range(1, metadata.GetTableRowCount(TableIndex.MethodSpec))
            .Select(MetadataTokens.MethodSpecificationHandle)
            .Where(call => metadata.GetMethodSpecification(call).Method is { Kind: HandleKind.MemberReference } method
                && metadata.GetString(metadata.GetMemberReference((MemberReferenceHandle)method).Name)
                    == nameof(DefaultInterpolatedStringHandler.AppendFormatted))
            .Select(call => core.ResolveMethod(MetadataTokens.GetToken(call), standIns, standIns)!)
            .Select(method => method.GetGenericArguments()[0])];
        Assert.Contains(typeof(int), interpolated);
        Assert.DoesNotContain(typeof(Message), interpolated);
    }
}
