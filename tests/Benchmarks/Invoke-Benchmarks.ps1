# Runs the workloads beside their peers and prints the ratios. docs/performance.md has the method and what to install.
param([string] $Workload = '', [string] $DataPath = '')

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
. (Join-Path $PSScriptRoot '../../src/build/Shell.ps1')

$known = @((. (Join-Path $PSScriptRoot 'Workloads.ps1')).Keys) + 'words'
$names = $Workload ? $Workload -split '[, ]+' : $known.Where({ $DataPath -or $_ -notin $workloadsFromFolder })
if ($unknown = $names | Where-Object { $_ -notin $known }) {
    throw "There is no workload '$unknown'. Choose from: $($known -join ', ')."
}
if (-not $DataPath -and ($missing = $names | Where-Object { $_ -in $workloadsFromFolder })) {
    throw "'$missing' needs -DataPath. docs/performance.md names the files that the folder must hold."
}

$peers = Join-Path (New-Item (Join-Path $PSScriptRoot '../../artifacts/benchmarks') -ItemType Directory -Force) 'peers'
try {
    cc -O2 -I/usr/include/wfa2lib -o $peers (Join-Path $PSScriptRoot 'peers.c') -lparasail -ledlib -lwfa2 -lm -fopenmp
}
catch { throw 'The peers did not compile. On Debian: apt-get install gcc libparasail-dev libedlib-dev libwfa2-dev' }

$rows = foreach ($name in $names) {
    Write-Host "Measuring $name"
    $json = $name -eq 'words' ?
        (dotnet run --project (Join-Path $PSScriptRoot 'Words') --configuration Release) :
        (Invoke-InNewShell "$PSScriptRoot/Measure-Workload.ps1" @($name; $peers; if ($DataPath) { $DataPath }))
    $json | ConvertFrom-Json
}

$rows | Format-Table Workload, Peer,
    @{ Label = 'Peer s'; Expression = 'PeerSeconds'; FormatString = '0.000' },
    @{ Label = 'Ours s'; Expression = 'Seconds'; FormatString = '0.000' },
    @{ Label = 'First s'; Expression = 'FirstCall'; FormatString = '0.000' },
    @{ Label = 'Ratio'; Expression = { $_.PeerSeconds / $_.Seconds }; FormatString = '0.0x' },
    @{ Label = '2 threads'; Expression = 'Speedup'; FormatString = '0.00x' },
    @{ Label = 'Scores'; Expression = { $_.Disagreements ? "$($_.Disagreements) differ" : 'agree' } } |
        Out-String -Width 120

exit [int] [bool] ($rows | Where-Object Disagreements)
