# Runs the whole protein search, and compares its hits with parasail's scores and BLAST's statistics. Optional: CI does
# not run it.
# Needs a built module, one run of `build.ps1 Benchmark` for the parasail driver, and Debian's mmseqs2-examples and
# ncbi-blast+.
param([int] $ParasailQueries = 25, [int] $BlastQueries = 100)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
Import-Module (Join-Path $PSScriptRoot '../../SeqAlign.psd1')
$null = . (Join-Path $PSScriptRoot '../Benchmarks/Workloads.ps1')
$databaseFile, $queryFile = 'DB.fasta.gz', 'QUERY.fasta.gz' | ForEach-Object { Get-DebianFile mmseqs2-examples $_ }
Set-Location (Join-Path $PSScriptRoot '../../artifacts/benchmarks')

$run = { Import-Sequence $databaseFile | Invoke-LocalAlignment -QueryPath $queryFile -Top 10 | Export-Csv hits.csv }
$seconds = (Measure-Command $run).TotalSeconds
$hits = Import-Csv hits.csv
'{0} hits in {1:0.0} s, with a peak of {2:0} MB' -f
    $hits.Count, $seconds, ((Get-Process -Id $PID).PeakWorkingSet64 / 1MB)

$database, $queries = (Import-Sequence $databaseFile), (Import-Sequence $queryFile)
$letters = @{}
$database + $queries | ForEach-Object { $letters[$_.Id] = $_.Sequence }

Set-Content queries.txt ($hits.QueryId | ForEach-Object { $letters[$_] })
Set-Content targets.txt ($hits.TargetId | ForEach-Object { $letters[$_] })
$null, $scores = ./peers protein-local queries.txt targets.txt 1
$wrong = @(0..($hits.Count - 1) | Where-Object { $hits[$_].Score -ne $scores[$_] }).Count
"Hits whose score is not parasail's: $wrong"

Set-Content queries.txt $queries[0..($ParasailQueries - 1)].Sequence
Set-Content targets.txt $database.Sequence
$null, $scores = ./peers search queries.txt targets.txt 1
$missed = @(0..($ParasailQueries - 1) | Where-Object {
        [int[]] $all = $scores[($_ * $database.Count)..(($_ + 1) * $database.Count - 1)]
        [Array]::Sort($all)
        "$($all[-1..-10])" -ne "$($hits[(10 * $_)..(10 * $_ + 9)].Score)"
    }).Count
"Of $ParasailQueries queries, those whose ten best scores are not parasail's: $missed"

$size = $database | Measure-Object Length -Sum
$judged = $hits | Measure-AlignmentSignificance -DatabaseLength $size.Sum -DatabaseCount $size.Count
"Hits with an E-value below 1e-5: $(@($judged | Where-Object EValue -LT 1e-5).Count)"

$database | Export-Sequence database.fa -Force
$queries[0..($BlastQueries - 1)] | Export-Sequence some.fa -Force
$null = makeblastdb -in database.fa -dbtype prot
[xml] $report = blastp -query some.fa -db database.fa -comp_based_stats 0 -max_hsps 1 -outfmt 5
$blast = @{}
foreach ($search in $report.BlastOutput.BlastOutput_iterations.Iteration) {
    foreach ($hit in $search.Iteration_hits.Hit) {
        $blast["$((-split $search.'Iteration_query-def')[0]) $((-split $hit.Hit_def)[0])"] = $hit.Hit_hsps.Hsp
    }
}
$shared = $judged | ForEach-Object { @{ Ours = $_; Blast = $blast["$($_.QueryId) $($_.TargetId)"] } } |
    Where-Object Blast
$same = $shared | Where-Object { $_.Ours.Score -eq $_.Blast.Hsp_score }
$bitErrors = $same | ForEach-Object { [Math]::Abs($_.Ours.BitScore - $_.Blast.'Hsp_bit-score') }
$bitError = ($bitErrors | Measure-Object -Maximum).Maximum
$higher = @($shared | Where-Object { [int] $_.Blast.Hsp_score -gt $_.Ours.Score })
'BLAST has {0} of those hits, {1} at the same score and {2} at a higher one; bit scores differ by at most {3:0.###}' -f
    $shared.Count, $same.Count, $higher.Count, $bitError
foreach ($range in @(1e-5, 10), @(1e-50, 1e-5), @(1e-180, 1e-50)) {
    $ratios = $same |
        Where-Object { [double] $_.Blast.Hsp_evalue -gt $range[0] -and [double] $_.Blast.Hsp_evalue -le $range[1] } |
        ForEach-Object { $_.Ours.EValue / $_.Blast.Hsp_evalue } | Sort-Object
    "E from $($range[0]) to $($range[1]), $($ratios.Count) hits: " +
        "ours / BLAST's is {0:G2} at the median, {1:G2} to {2:G2} for 90%, {3:G2} to {4:G2} for all" -f
        $ratios[$ratios.Count * 0.5], $ratios[$ratios.Count * 0.05], $ratios[$ratios.Count * 0.95 - 1], $ratios[0],
            $ratios[-1]
}

exit [int] ($wrong -or $missed -or $bitError -gt 0.06)
