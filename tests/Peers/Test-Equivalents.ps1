# Checks the table of equivalent calls in docs/scoring.md, and -Count, on real sequences. Optional: CI does not run it.
# Needs a built module, one run of `build.ps1 Benchmark` for the edlib driver, and Debian's emboss, emboss-test, fasta3,
# ncbi-blast+, python3-biopython, minimap2 and mmseqs2-examples.
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
Import-Module (Join-Path $PSScriptRoot '../../SeqAlign.psd1')
$null = . (Join-Path $PSScriptRoot '../Benchmarks/Workloads.ps1')
Set-Location (Join-Path $PSScriptRoot '../../artifacts/benchmarks')

function Get-Number([string] $Pattern) {
    $input | Select-String $Pattern | ForEach-Object { [double] $_.Matches[0].Groups[1].Value }
}
function Invoke-Emboss([string] $Tool) {
    & $Tool a.fa b.fa -auto -stdout -aformat pair @args | Get-Number '^# Score: (\S+)'
}
function Invoke-Biopython([string] $Arguments) {
    $program = "import sys; from Bio.Align import PairwiseAligner as P; print(P($Arguments).score(*sys.argv[1:]))"
    /usr/bin/python3 -c $program $a $b | Get-Number '(.+)'
}
function Invoke-Driver([string] $Job) { Set-Content a.txt $a; Set-Content b.txt $b; (./peers $Job a.txt b.txt 1)[1] }

$globins = (Import-Sequence (Get-DebianFile emboss-test globins.fasta)).Sequence
$human, $orang = (Get-Mitochondrion human), (Get-Mitochondrion orang)
$fingers = @(
    Get-Protein DB.fasta.gz | Where-Object {
        $_.Length -lt 900 -and [regex]::Count($_.Sequence, 'C.{2,4}C.{12}H.{3,5}H') -ge 3 -and $_.Sequence -notmatch 'X'
    }
).Sequence
$inputs = @{
    # BLAST's word search does not find the more distant globins at all.
    Close   = 1..3 | ForEach-Object { , @($globins[0], $globins[$_]) }
    Protein = 1..5 | ForEach-Object { , @($globins[0], $globins[$_]) }
    Dna     = 1..5 |
        ForEach-Object { , @($human.Substring(2000 * $_ + 1600, 700), $orang.Substring(2000 * $_ + 900, 900)) }
    Repeats = 0..4 | ForEach-Object { , @($fingers[$_], $fingers[$_ + 1]) }
}
$emboss = @{ GapOpen = 10; GapExtend = 0.5 }
$checks = @(
    'needle', 'Protein', { Invoke-Emboss needle }, { Invoke-OverlapAlignment $a $b @emboss }
    'needle on DNA', 'Dna', { Invoke-Emboss needle }, { Invoke-OverlapAlignment $a $b -Matrix EDNAFULL @emboss }
    'needle -endweight', 'Protein', { Invoke-Emboss needle -endweight }, { Invoke-GlobalAlignment $a $b @emboss }
    'water', 'Protein', { Invoke-Emboss water }, { Invoke-LocalAlignment $a $b @emboss }
    'blastp', 'Close', { blastp -query a.fa -subject b.fa -comp_based_stats 0 -max_hsps 1 -outfmt '6 score' },
        { Invoke-LocalAlignment $a $b }
    'blastn', 'Dna', { blastn -task blastn -dust no -query a.fa -subject b.fa -max_hsps 1 -outfmt '6 score' },
        { Invoke-LocalAlignment $a $b -Strand Both }
    'Biopython', 'Dna', { Invoke-Biopython 'match_score=1, mismatch_score=0, gap_score=0' },
        { Invoke-GlobalAlignment $a $b -Match 1 -Mismatch 0 -Gap 0 }
    'Biopython blastp', 'Protein', { Invoke-Biopython "scoring='blastp', mode='local'" },
        { Invoke-LocalAlignment $a $b }
    'edlib NW', 'Dna', { Invoke-Driver edlib }, { Get-EditDistance $a $b -CaseSensitive }
    'edlib HW', 'Dna', { Invoke-Driver edlib-infix }, { Get-EditDistance $a $b -CaseSensitive -Mode Fitting }
    'edlib SHW', 'Dna', { Invoke-Driver edlib-prefix }, { Get-EditDistance $a $b -CaseSensitive -Mode Prefix }
    'matcher', 'Repeats', { Invoke-Emboss matcher -alternatives 10 },
        { Invoke-LocalAlignment $a $b -Count 10 -GapOpen 14 -GapExtend 4 }
    # Where a hit has two optimal forms, the programs may bar different pairs. On one pair here that changes the ninth
    # hit.
    'lalign36', 'Repeats',
        {
            lalign36 -q -s BP62 -E 1e6 -K 10 a.fa b.fa | Get-Number 'Waterman-Eggert score: (\d+)' |
                Select-Object -First 8
        }, { Invoke-LocalAlignment $a $b -Count 8 }
)

$failures = 0
for ($i = 0; $i -lt $checks.Count; $i += 4) {
    $name, $kind, $peer, $ours = $checks[$i..($i + 3)]
    $differences = foreach ($pair in $inputs[$kind]) {
        $a, $b = $pair
        Set-Content a.fa '>a', $a
        Set-Content b.fa '>b', $b
        $theirs, $mine = "$(& $peer)", "$(& $ours | ForEach-Object { $_.Score ?? $_.Distance })"
        if ($theirs -ne $mine) { "`n    $name $theirs`n    SeqAlign $mine" }
    }
    $failures += [bool] $differences
    "${name}: $($differences ? "differs$differences" : 'agrees')"
}
exit $failures
