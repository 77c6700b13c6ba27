# Times Import-Sequence beside seqkit, each on one thread, on large files made here. Needs a built module and seqkit.
param([int] $Runs = 4)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$ProgressPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/../../SeqAlign.psd1"
$random = [Random]::new(1)

function Get-RandomText([string] $Alphabet, [int] $Length) { $random.GetString($Alphabet, $Length) }

function Get-BestTime([scriptblock] $Job) {
    (1..$Runs | ForEach-Object { (Measure-Command $Job).TotalSeconds } | Measure-Object -Minimum).Minimum
}

# A block of records, many times over; gzip members may be joined like that too.
function Write-Repeated([string] $Path, [object[]] $Records, [int] $Copies) {
    $Records | Export-Sequence $Path
    $block = [IO.File]::ReadAllBytes($Path)
    2..$Copies | ForEach-Object { [IO.File]::AppendAllBytes($Path, $block) }
}

$proteins = 1..10000 | ForEach-Object {
    $letters = Get-RandomText ARNDCQEGHILKMFPSTWYV $random.Next(50, 850)
    [SeqAlign.SequenceRecord]::new("protein$_", $letters, 'A protein with a description of the usual length OS=Species')
}
$reads = 1..10000 | ForEach-Object {
    [SeqAlign.SequenceRecord]::new("read$_", (Get-RandomText ACGT 150), '1:N:0', (Get-RandomText 'FFF:,#' 150))
}
$chromosome = [SeqAlign.SequenceRecord]::new('chr', (Get-RandomText ACGT 50000000))
$workloads = [ordered] @{
    'proteins.fa' = $proteins, 50
    'proteins.fa.gz' = $proteins, 50
    'genome.fa' = $chromosome, 5
    'reads.fq' = $reads, 75
}

$scratch = [IO.Directory]::CreateTempSubdirectory()
try {
    foreach ($name in $workloads.Keys) {
        $path = Join-Path $scratch $name
        Write-Repeated $path $workloads[$name][0] $workloads[$name][1]
        $ours = Get-BestTime { Import-Sequence $path | Out-Null }
        $reader = Get-BestTime { [Linq.Enumerable]::Count([SeqAlign.SequenceFile]::Read($path)) }
        $theirs = Get-BestTime { seqkit stats --threads 1 $path }
        '{0,-16}{1,5:F0} MB   Import-Sequence {2:F2} s   reader alone {3:F2} s   seqkit stats {4:F2} s' -f
            $name, ((Get-Item $path).Length / 1e6), $ours, $reader, $theirs
        Remove-Item $path
    }
}
finally {
    $scratch.Delete($true)
}
