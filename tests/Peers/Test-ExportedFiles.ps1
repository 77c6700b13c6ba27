# Has samtools and Biopython read what Export-Alignment writes. Needs a built module, samtools and Biopython.
param([string] $Python = 'python3', [int] $Seed = 1)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
Import-Module "$PSScriptRoot/../../SeqAlign.psd1"
$random = [Random]::new($Seed)

function Get-RandomText([string] $Alphabet, [int] $Length) {
    -join $(for ($i = 0; $i -lt $Length; $i++) { $Alphabet[$random.Next($Alphabet.Length)] })
}

function Get-SimulatedRead([string] $Reference, [int] $Number) {
    $piece = $Reference.Substring($random.Next($Reference.Length - 200), $random.Next(30, 200))
    $changed = -join $piece.ToCharArray().ForEach({
            if ($random.Next(15)) { $_ } else { Get-RandomText ACGTNRa $random.Next(3) }
        })
    $letters = ((Get-RandomText ACGT $random.Next(9)) + $changed + (Get-RandomText ACGT $random.Next(9))).ToCharArray()
    if ($Number % 2) {
        [array]::Reverse($letters)
        $letters = $letters.ForEach({ 'TGCANYt'['ACGTNRa'.IndexOf($_)] })
    }
    [SeqAlign.SequenceRecord]::new("read$Number", -join $letters, 'simulated', (Get-RandomText '@+#5?I' $letters.Count))
}

function Assert-Same([string] $What, [string[]] $Expected, [string[]] $Actual) {
    if (-not $Expected -or ($Expected -join "`n") -cne ($Actual -join "`n")) { throw "$What differ." }
    "$What agree: $($Expected.Count)"
}

function Test-Sam([object[]] $Hits, [object[]] $Reads) {
    $Hits | Export-Alignment hits.sam
    samtools sort -o hits.bam hits.sam
    samtools index hits.bam
    $written = samtools view hits.bam
    $recounted = samtools calmd hits.bam references.fa | samtools view -
    $ourTags = $written -replace '.*(NM:i:\d+).*', '$1'
    Assert-Same '  NM tags of samtools calmd' $ourTags ($recounted -replace '.*(NM:i:\d+).*', '$1')
    samtools fastq hits.sam 2> $null > back.fq
    $asText = { "$($_.Id) $($_.Sequence.ToUpperInvariant()) $($_.Quality)" }
    $readBack = Import-Sequence back.fq | ForEach-Object $asText
    Assert-Same '  Reads from samtools fastq' ($Reads | ForEach-Object $asText) $readBack
}

function Test-Biopython([object[]] $Hits) {
    $rows = $Hits.ForEach({ $_.AlignedQuery, $_.AlignedTarget })
    foreach ($format in 'emboss', 'fasta', 'clustal', 'stockholm') {
        $Hits | Export-Alignment rows.out -Format $format
        Assert-Same "  Rows of $format" $rows (& $Python -W ignore "$PSScriptRoot/read_back.py" $format rows.out)
    }
    $Hits | Export-Alignment hits.m8 -WarningAction Ignore
    $ranges = $Hits.ForEach({ "$($_.QueryStart) $($_.QueryEnd) $($_.TargetStart) $($_.TargetEnd)" })
    Assert-Same '  BLAST ranges' $ranges (& $Python -W ignore "$PSScriptRoot/read_back.py" blast-tab hits.m8)
}

$scratch = [IO.Directory]::CreateTempSubdirectory()
Push-Location $scratch
try {
    # Only the reads have R: samtools takes R against R for a match, which the SAM specification does not.
    $references = 1..3 |
        ForEach-Object { [SeqAlign.SequenceRecord]::new("chr$_", (Get-RandomText (('ACGT' * 10) + 'Na') 1200)) }
    $references | Export-Sequence references.fa
    $reads = 1..100 | ForEach-Object { Get-SimulatedRead $references[$_ % 3].Sequence $_ }
    foreach ($mode in 'Local', 'Fitting', 'Global', 'Overlap', 'Extension') {
        $mode
        $hits = $reads | & "Invoke-${mode}Alignment" -TargetPath references.fa -Strand Both
        Test-Sam $hits $reads
        Test-Biopython ($hits | Where-Object { $_.QueryStart -and $_.TargetStart })
    }
}
finally {
    Pop-Location
    $scratch.Delete($true)
}
