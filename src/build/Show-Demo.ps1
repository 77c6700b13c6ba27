# A protein search on the synthetic samples, with its hits saved as CSV.
$ErrorActionPreference = 'Stop'
Import-Module (Join-Path $PSScriptRoot '../../SeqAlign.psd1')
$report = Join-Path (New-Item (Join-Path $PSScriptRoot '../../artifacts') -ItemType Directory -Force) 'hits.csv'
Set-Location (Join-Path $PSScriptRoot '../../docs/samples')

Write-Host
Write-Host 'Import-Sequence proteins.fasta | Invoke-LocalAlignment -QueryPath queries.fasta -Top 3 -MaximumEValue 1e-5'
$hits = Import-Sequence proteins.fasta | Invoke-LocalAlignment -QueryPath queries.fasta -Top 3 -MaximumEValue 1e-5
$hits | Out-Host

Write-Host '$hits[1] | Format-Alignment'
$hits[1] | Format-Alignment | Out-Host

$hits | Export-Csv $report
Write-Host "The hits are in $report"
