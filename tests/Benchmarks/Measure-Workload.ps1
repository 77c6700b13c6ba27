# Times one workload beside its peer in a new shell, so that the first call is a user's first call, and writes one JSON line.
param([string] $Name, [string] $Peers)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$global:ProgressPreference = 'SilentlyContinue'
Import-Module (Join-Path $PSScriptRoot '../../SeqAlign.psd1')

function Get-Median([double[]] $Values) { ($Values | Sort-Object)[[int] [Math]::Floor($Values.Count / 2)] }

# Streamed results are made and let go, as on their way to a file; otherwise they are all kept in a variable.
function Measure-Run([int] $Threads, [switch] $Streamed) {
    $script:results = $null
    [GC]::Collect()
    $clock = [Diagnostics.Stopwatch]::StartNew()
    if ($Streamed) { & $workload.Run $Threads > $null } else { $script:results = @(& $workload.Run $Threads) }
    $clock.Elapsed.TotalSeconds
}

# The runtime recompiles hot code in the background, mostly PowerShell's own, and that takes a core from two threads.
# So runs go on until there are three in which it hardly did, or there have been fifteen.
function Measure-Median([int] $Threads, [switch] $Streamed) {
    $runs = @()
    while ($runs.Count -lt 15 -and @($runs | Where-Object Disturbance -LT 0.05).Count -lt 3) {
        $compiling = [Runtime.JitInfo]::GetCompilationTime()
        $seconds = Measure-Run $Threads -Streamed:$Streamed
        $runs += @{ Seconds = $seconds; Disturbance = ([Runtime.JitInfo]::GetCompilationTime() - $compiling).TotalSeconds / $seconds }
    }
    Get-Median ($runs | Sort-Object Disturbance -Top 3).Seconds
}

$workload = & (. (Join-Path $PSScriptRoot 'Workloads.ps1'))[$Name]
$first = Measure-Run 1
$streamedSpeedup = $results.Count -gt 1 ? (Measure-Median 1 -Streamed) / (Measure-Median 2 -Streamed) : $null
$oneThread = Measure-Median 1
$twoThreads = Measure-Median 2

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
    Goal = $workload.Goal; Speedup = $oneThread / $twoThreads; StreamedSpeedup = $streamedSpeedup; Disagreements = $disagreements
} | ConvertTo-Json -Compress
