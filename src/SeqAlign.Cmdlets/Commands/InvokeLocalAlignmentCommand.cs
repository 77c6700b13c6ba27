using System.Management.Automation;
using SeqAlign.Cmdlets.Binding;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "LocalAlignment")]
[OutputType(typeof(Alignment), typeof(AlignmentScore))]
public sealed class InvokeLocalAlignmentCommand() : AlignmentCmdlet(AlignmentMode.Local);
