# Writes the reports that report.test.mjs opens.
$ErrorActionPreference = 'Stop'
$root = Join-Path $PSScriptRoot '../..'
Import-Module "$root/SeqAlign.psd1"
$pages = New-Item "$root/artifacts/report" -ItemType Directory -Force

$samples = "$root/docs/samples"
Invoke-LocalAlignment -QueryPath "$samples/queries.fasta" -TargetPath "$samples/proteins.fasta" -MaximumEValue 1e9 |
    Export-Alignment "$pages/search.html"

# The query has a substitution at 101, lacks the target's 201 to 203, and has 1,001 to 1,400 on the other strand.
$random = [Random]::new(1)
$target = $random.GetString('ACGT', 100) + 'A' + $random.GetString('ACGT', 98) + 'ACCGT' +
    $random.GetString('ACGT', 1796)
$complement = @{ A = 'T'; C = 'G'; G = 'C'; T = 'A' }
$inverted = -join $target[1399..1000].ForEach({ $complement["$_"] })
$query = $target.Remove(1000, 400).Insert(1000, $inverted).Remove(200, 3).Remove(100, 1).Insert(100, 'C')
Invoke-GlobalAlignment @{ Id = '</script><img src=x onerror=alert(1)>'; Sequence = $query } $target |
    Export-Alignment "$pages/pair.html"

$rows = [ordered]@{ a1 = 'ACGTACGTACGTAC'; b1 = 'ACTTACGTTCGTAC'; a2 = '--GTACGTACGNAC'; b2 = 'ACTTAC-TTCGTAC' }
$rows.GetEnumerator() | ForEach-Object { @{ Id = $_.Key; Sequence = $_.Value } } | Export-Alignment "$pages/family.html"

Get-AlignmentMatrix AC AGC -GapOpen 2 -GapExtend 2 | Export-Alignment "$pages/table.html"
Get-AlignmentMatrix AC AGGC -Mode Local -GapOpen 3 -GapExtend 1 | Export-Alignment "$pages/affine.html"
