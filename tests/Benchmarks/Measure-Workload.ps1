# Times one workload beside its peer in a new shell, so that the first call is a user's first call, and writes one JSON line.
param([string] $Name, [string] $Peers)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$global:ProgressPreference = 'SilentlyContinue'
Import-Module (Join-Path $PSScriptRoot '../../SeqAlign.psd1')

function Get-Median([double[]] $Values) { ($Values | Sort-Object)[[int] [Math]::Floor($Values.Count / 2)] }

function Measure-Run([int] $Threads) {
    $script:results = $null
    [GC]::Collect()
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $script:results = @(& $workload.Run $Threads)
    $clock.Elapsed.TotalSeconds
}

$workload = & (. (Join-Path $PSScriptRoot 'Workloads.ps1'))[$Name]
$first = Measure-Run 1

# The runtime recompiles PowerShell's own hot code in the background at first, which would take the second core.
$warming = [Diagnostics.Stopwatch]::StartNew()
do {
    $compiling, $until = [Runtime.JitInfo]::GetCompilationTime(), ($warming.Elapsed.TotalSeconds + 1.5)
    while ($warming.Elapsed.TotalSeconds -lt $until) { $null = (Measure-Run 2), (Measure-Run 1) }
} until (([Runtime.JitInfo]::GetCompilationTime() - $compiling).TotalMilliseconds -lt 40 -or $warming.Elapsed.TotalSeconds -gt 12)
$oneThread = Get-Median (1..3 | ForEach-Object { Measure-Run 1 })
$twoThreads = Get-Median (1..3 | ForEach-Object { Measure-Run 2 })

$queryFile, $targetFile = "$Peers.queries", "$Peers.targets"
Set-Content $queryFile $workload.Queries
Set-Content $targetFile $workload.Targets
$times, $expected = & $Peers $workload.Job $queryFile $targetFile 3
$expected = @($expected)
$peer = Get-Median (-split $times)

if ($results.Count -ne $expected.Count) { throw "$Name gave $($results.Count) results, and $($workload.Peer) $($expected.Count)." }
$queryCount, $targetCount = $workload.Queries.Count, $workload.Targets.Count
$disagreements = 0
for ($i = 0; $i -lt $results.Count; $i++) {
    $place = $workload.IsByTarget ? ($i % $queryCount) * $targetCount + [Math]::Floor($i / $queryCount) : $i
    if (($results[$i].Score ?? $results[$i].Distance) -ne $expected[$place]) { $disagreements++ }
}

[pscustomobject] @{
    Workload = $Name; Peer = $workload.Peer; PeerSeconds = $peer; Seconds = $oneThread; FirstCall = $first
    Goal = $workload.Goal; TwoThreads = $twoThreads; Disagreements = $disagreements
} | ConvertTo-Json -Compress
