# Times one workload beside its peer in a new shell, so that the first call is a user's first call, and writes one JSON
# line.
param([string] $Name, [string] $Peers, [string] $DataPath)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$global:ProgressPreference = 'SilentlyContinue'

# Real genomes have runs of N, and a warning of those would come before the JSON.
$global:WarningPreference = 'SilentlyContinue'
Import-Module (Join-Path $PSScriptRoot '../../SeqAlign.psd1')

$runCount = 3

function Get-Median([double[]] $Values) { ($Values | Sort-Object)[[int] [Math]::Floor($Values.Count / 2)] }

function Measure-Run([int] $Threads) {
    $script:results = $null
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $script:results = @(& $workload.Run $Threads)
    $clock.Elapsed.TotalSeconds
}

$workload = & (. (Join-Path $PSScriptRoot 'Workloads.ps1'))[$Name]
$runs = foreach ($run in 1..$runCount) { Measure-Run 1 }

# These take turns, since later runs are quicker in any case.
$gains = foreach ($run in 1..$runCount) { (Measure-Run 1) / (Measure-Run 2) }

# A peer that would take minutes gets one query in so many, and its time is scaled up.
$stride = $workload.PeerTakesOneIn ?? 1
$queryCount, $targetCount = $workload.Queries.Count, $workload.Targets.Count
$queryFile, $targetFile = "$Peers.queries", "$Peers.targets"
Set-Content $queryFile $(for ($i = 0; $i -lt $queryCount; $i += $stride) { $workload.Queries[$i] })
Set-Content $targetFile $workload.Targets
$times, $expected = & $Peers $workload.Job $queryFile $targetFile $runCount
$expected = @($expected)

if ($results.Count -ne $stride * $expected.Count) {
    throw "$Name gave $($results.Count) results, and $($workload.Peer) $($expected.Count)."
}
$disagreements = 0
for ($i = 0; $i -lt $results.Count; $i += $stride) {
    $place = $workload.IsByTarget ? ($i % $queryCount) * $targetCount + [Math]::Floor($i / $queryCount) : $i / $stride
    if (($results[$i].Score ?? $results[$i].Distance) -ne $expected[$place]) { $disagreements++ }
}

[pscustomobject] @{
    Workload = $Name; Peer = $workload.Peer; PeerSeconds = $stride * (Get-Median (-split $times))
    Seconds = Get-Median $runs; FirstCall = $runs[0]; Speedup = Get-Median $gains; Disagreements = $disagreements
} | ConvertTo-Json -Compress
