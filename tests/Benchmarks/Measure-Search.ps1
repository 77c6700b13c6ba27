# Times a whole protein search beside blastp and DIAMOND, once each on all cores, and compares their ten best hits of
# each query.
# Needs a built module, and Debian's mmseqs2-examples, ncbi-blast+ and diamond-aligner.

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$global:ProgressPreference = 'SilentlyContinue'
Import-Module (Join-Path $PSScriptRoot '../../SeqAlign.psd1')
$null = . (Join-Path $PSScriptRoot 'Workloads.ps1')
$databaseFile, $queryFile = 'DB.fasta.gz', 'QUERY.fasta.gz' | ForEach-Object { Get-DebianFile mmseqs2-examples $_ }
Set-Location (New-Item (Join-Path $PSScriptRoot '../../artifacts/benchmarks') -ItemType Directory -Force)
$threads = [Environment]::ProcessorCount

$seconds = (Measure-Command {
        Import-Sequence $databaseFile | Invoke-LocalAlignment -QueryPath $queryFile -Top 10 -MaximumEValue 1e-5 |
            Export-Csv hits.csv
    }).TotalSeconds
$ours = Import-Csv hits.csv
'SeqAlign: {0} hits in {1:0.0} s, with a peak of {2:0} MB' -f
    $ours.Count, $seconds, ((Get-Process -Id $PID).PeakWorkingSet64 / 1MB)
$oursByQuery = $ours | Group-Object QueryId -AsHashTable -AsString

Import-Sequence $databaseFile | Export-Sequence database.fa -Force
Import-Sequence $queryFile | Export-Sequence queries.fa -Force

# A peer's hit is displaced where SeqAlign has ten others for that query that score at least as much.
function Compare-Peer([string] $Name, [scriptblock] $Search) {
    $seconds = (Measure-Command { & $Search > peer.tsv }).TotalSeconds
    $hits = Import-Csv peer.tsv -Delimiter "`t" -Header QueryId, TargetId, Score | Group-Object QueryId |
        ForEach-Object { $_.Group | Select-Object -First 10 }
    $fates = foreach ($hit in $hits) {
        $own = @($oursByQuery[$hit.QueryId])
        if ($hit.TargetId -in $own.TargetId) { 'shared' }
        elseif ($own.Count -eq 10 -and [int] $own[-1].Score -ge $hit.Score) { 'displaced' }
        else { 'missing' }
    }
    $counts = $fates | Group-Object -NoElement | ForEach-Object { "$($_.Count) $($_.Name)" }
    '{0}: {1} hits in {2:0.0} s; {3}' -f $Name, $hits.Count, $seconds, ($counts -join ', ')
}

Compare-Peer blastp {
    $null = makeblastdb -in database.fa -dbtype prot
    blastp -query queries.fa -db database.fa -comp_based_stats 0 -evalue 1e-5 -max_hsps 1 -num_threads $threads `
        -outfmt '6 qseqid sseqid score'
}
foreach ($sensitivity in '--ultra-sensitive', $null) {
    Compare-Peer "DIAMOND $sensitivity".Trim() {
        diamond makedb --quiet --in database.fa --db database
        diamond blastp --quiet -q queries.fa -d database $sensitivity --comp-based-stats 0 -e 1e-5 -k 10 -p $threads `
            -f 6 qseqid sseqid score
    }
}
