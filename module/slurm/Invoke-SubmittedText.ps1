# Runs a job as it was submitted, where its script has since changed or is out of reach. The tree bears the script's
# path, which gives the job its $PSScriptRoot. This file gives it a script scope, and something to exit from.
param([Management.Automation.Language.ScriptBlockAst] $Tree, [int] $Shard, [int] $ShardCount)

# PowerShell acts on #Requires only in a file.
$Tree.ScriptRequirements.RequiredModules | Where-Object Name | ForEach-Object { Import-Module -FullyQualifiedName $_ }

# The job shares this scope, so the tree is taken out of it first.
. $(Get-Variable Tree -ValueOnly; Remove-Variable Tree).GetScriptBlock() -Shard $Shard -ShardCount $ShardCount
