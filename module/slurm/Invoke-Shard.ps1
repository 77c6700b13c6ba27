# One task of seqalign-array.sh. Any error fails the task, so that a shard with results missing never counts as finished.
param([string] $Job, [int] $Shard, [int] $ShardCount, [string] $Path)

$global:ErrorActionPreference = 'Stop'
$global:ProgressPreference = 'SilentlyContinue'
Import-Module (Join-Path $PSScriptRoot '../../SeqAlign.psd1')

# A script without these parameters would accept them in silence, and do the whole job in every shard.
if ('Shard', 'ShardCount' | Where-Object { $_ -notin (Get-Command $Job).Parameters.Keys }) {
    throw "$Job must start with param([int] `$Shard, [int] `$ShardCount), and pass both to its pairwise cmdlet."
}

& $Job -Shard $Shard -ShardCount $ShardCount | Export-Csv -LiteralPath $Path
