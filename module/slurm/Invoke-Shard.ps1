# One task of seqalign-array.sh. Any error fails the task, so that a shard with results missing never counts as
# finished. Job is the copy of the script that was taken on submission, and Origin is where the user keeps it.
param([string] $Job, [int] $Shard, [int] $ShardCount, [string] $Path, [string] $Origin = $Job)

$global:ErrorActionPreference = 'Stop'
$global:PSNativeCommandUseErrorActionPreference = $true
$global:ProgressPreference = 'SilentlyContinue'
Import-Module (Join-Path $PSScriptRoot '../../SeqAlign.psd1')

# The variables are private, or the job would start with their values.
$private:text = "$(Get-Content -LiteralPath $Job -Raw)"
$private:faults = $null
$private:tree = [Management.Automation.Language.Parser]::ParseInput($text, $Origin, [ref] $null, [ref] $faults)
if ($faults) { throw "$Origin, line $($faults[0].Extent.StartLineNumber): $($faults[0].Message)" }

# A script without these parameters would accept them in silence, and do the whole job in every shard.
if ('Shard', 'ShardCount' | Where-Object { $_ -notin $tree.ParamBlock.Parameters.Name.VariablePath.UserPath }) {
    throw "$Origin must start with param([int] `$Shard, [int] `$ShardCount), and pass both to its pairwise cmdlet."
}

# PowerShell reads a command's file once, so the text that is compared here is the text that runs.
$private:command = $ExecutionContext.InvokeCommand.GetCommand($Origin, 'ExternalScript')
$private:arguments = @{ Shard = $Shard; ShardCount = $ShardCount }
if ($command.Path -cne $Origin -or -not $text.Equals($command.ScriptContents)) {
    $command = Join-Path $PSScriptRoot 'Invoke-SubmittedText.ps1'
    $arguments.Tree = $tree
}

(Get-Variable Origin).Options = 'Private'
$global:LASTEXITCODE = 0
$private:hasReturned = $false
$private:hasFailed = $false

# A break or continue outside any loop of the job would otherwise end this script too, and with success.
try {
    & $command @arguments | Export-Csv -LiteralPath $Path
    $hasReturned = $true
}
catch {
    $hasFailed = $true
    throw
}
finally {
    if (-not $hasReturned -and -not $hasFailed) {
        throw "$Origin was cut short in shard $Shard by a break or continue outside a loop."
    }
}

if ($LASTEXITCODE -ne 0) {
    throw "$Origin ended shard $Shard with exit code $LASTEXITCODE. If that is no failure, end the job with 'exit 0'."
}
