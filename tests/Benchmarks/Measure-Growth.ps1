# Time and peak memory of jobs at a usual size and at ten times that, each in a new shell. Optional: CI does not run it.
# Memory is the peak working set above that of the same shell, idle, with the module loaded.
param([string] $Job = '', [int] $Factor = 0)

$ErrorActionPreference = 'Stop'
$global:ProgressPreference = 'SilentlyContinue'
. (Join-Path $PSScriptRoot '../../src/build/Shell.ps1')
$null = . (Join-Path $PSScriptRoot 'Workloads.ps1')
$folder = New-Item (Join-Path $PSScriptRoot '../../artifacts/benchmarks') -ItemType Directory -Force

# Each job has its two files' sequences for a factor, and its command.
$reads = {
    $amplicon = New-RandomDna 400
    $some = 1..1000 | ForEach-Object { Edit-Dna $amplicon.Substring($_ % 250, 150) 0.02 ([Random]::new($_)) }
    ($some * (100 * $Factor)), $amplicon
}
$genome = {
    $dna = New-RandomDna (5000000 * $Factor)
    @($dna.Substring(1000, 20), -join $dna[2019..2000].ForEach({ 'TGCA'['ACGT'.IndexOf($_)] })), $dna
}
$viruses = {
    $dna = New-RandomDna 10000
    (1..(100 * $Factor) | ForEach-Object { Edit-Dna $dna 0.002 ([Random]::new($_)) }), $dna
}
$jobs = [ordered] @{
    'reads'     = $reads, { Import-Sequence $a | Invoke-FittingAlignment -TargetPath $b }
    'scores'    = $reads, { Import-Sequence $a | Invoke-FittingAlignment -TargetPath $b -ScoreOnly }
    'unrelated' = { (New-RandomDna (10000 * $Factor)), (New-RandomDna (10000 * $Factor) 2) },
        { Invoke-GlobalAlignment -QueryPath $a -TargetPath $b }
    'local'     = { $dna = New-RandomDna (10000 * $Factor); $dna, (Edit-Dna $dna 0.3) },
        { Invoke-LocalAlignment -QueryPath $a -TargetPath $b }
    'similar'   = { $dna = New-RandomDna (100000 * $Factor); $dna, (Edit-Dna $dna 0.01) },
        { Invoke-GlobalAlignment -QueryPath $a -TargetPath $b }
    'edits'     = { $dna = New-RandomDna (100000 * $Factor); $dna, (Edit-Dna $dna 0.01) },
        { Get-EditDistance -QueryPath $a -TargetPath $b -IncludeAlignment }
    'repeats'   = {
        $repeat = New-RandomDna 300 3
        $pieces = 1..(50 * $Factor) |
            ForEach-Object { (New-RandomDna 9700 (10 + $_)) + (Edit-Dna $repeat 0.1 ([Random]::new($_))) }
        $repeat, -join $pieces
    }, { Find-RepeatedMatch -QueryPath $a -TargetPath $b -Threshold 60 }
    'further'   = { $dna = New-RandomDna (500 * $Factor); ($dna * 4), (Edit-Dna ($dna * 4) 0.1) },
        { Invoke-LocalAlignment -QueryPath $a -TargetPath $b -Count 10 }
    'function'  = { $dna = New-RandomDna (1000 * $Factor); $dna, (Edit-Dna $dna 0.1) },
        {
            $cost = { 5 + 2 * [Math]::Log($_) }
            Invoke-GlobalAlignment -QueryPath $a -TargetPath $b -GapFunction $cost -MaximumGapLength 20
        }
    'sites'     = $genome, { Find-SequenceMatch -QueryPath $a -TargetPath $b -MaximumDistance 2 }
    'amplicons' = $genome,
        {
            $forward, $reverse = Import-Sequence $a
            Find-Amplicon $forward.Sequence $reverse.Sequence -TargetPath $b -MaximumMismatch 2
        }
    'frames'    = { [Random]::new(3).GetString('ACDEFGHIKLMNPQRSTVWY', 300), (New-RandomDna (500000 * $Factor)) },
        { Invoke-LocalAlignment -QueryPath $a -TargetPath $b -Translate }
    'variants'  = $viruses, { Invoke-MultipleAlignment -Path $a -AddTo $b | Get-AlignmentVariant }
    'identity'  = $viruses, { Invoke-MultipleAlignment -Path $a -AddTo $b | Get-IdentityMatrix }
}
$a, $b = 'a.fa', 'b.fa' | ForEach-Object { Join-Path $folder $_ }

if ($Factor) {
    Import-Module (Join-Path $PSScriptRoot '../../SeqAlign.psd1')
    $idle = (Get-Process -Id $PID).WorkingSet64
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $count = (& $jobs[$Job][1] | Measure-Object).Count
    return '{0,-10} x{1,-3} {2,8} results {3,7:0.00} s {4,5:0} MB' -f
        $Job, $Factor, $count, $clock.Elapsed.TotalSeconds, (((Get-Process -Id $PID).PeakWorkingSet64 - $idle) / 1MB)
}

foreach ($name in $Job ? $Job -split '[, ]+' : $jobs.Keys) {
    foreach ($Factor in 1, 10) {
        $queries, $targets = & $jobs[$name][0]
        [IO.File]::WriteAllText($a, ">q`n" + ($queries -join "`n>q`n"))
        [IO.File]::WriteAllText($b, ">t`n$targets")
        Invoke-InNewShell $PSCommandPath $name, $Factor
    }
}
