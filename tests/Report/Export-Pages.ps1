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

function Get-OtherStrand([string] $Letters) { -join $Letters[-1..-$Letters.Length].ForEach({ $complement["$_"] }) }

# The read is of the other strand, and holds a direct repeat.
$repeated = $target.Substring(0, 1000) + $target.Substring(600, 400) + $target.Substring(1000, 400)
Invoke-LocalAlignment (Get-OtherStrand $repeated.Substring(500, 1000)) $repeated -Strand Both |
    Export-Alignment "$pages/repeat.html"

# These have one real difference, at 101. All else is missing data.
$whole = $target.Substring(0, 300)
$changed = $whole.Remove(100, 1).Insert(100, 'C')
$unread = $changed.Remove(150, 60).Insert(150, 'N' * 60)
@{ QueryId = 'q'; TargetId = 't'; AlignedQuery = '-' * 40 + $unread.Substring(40); AlignedTarget = $whole } |
    Measure-Alignment | Export-Alignment "$pages/near.html"
$rows = [ordered]@{
    whole   = $whole
    changed = $unread
    late    = '-' * 50 + $whole.Substring(50)
    early   = $whole.Substring(0, 250) + '-' * 50
}
$rows.GetEnumerator() | ForEach-Object { ">$($_.Key)", $_.Value } | Set-Content "$pages/rows.fasta"
Import-Alignment "$pages/rows.fasta" | Get-SequenceRegion -Start 91 -End 290 | Export-Alignment "$pages/region.html"

# The region starts within a deletion of one row, and before the first letter of another. It is turned.
'>a', 'ACGTACGTACGT', '>b', 'ACG---GTACGT', '>c', '------GTACGT' | Set-Content "$pages/rows.fasta"
Import-Alignment "$pages/rows.fasta" | Get-SequenceRegion -Start 5 -End 11 -ReverseComplement |
    Export-Alignment "$pages/cut.html"

Get-ChildItem "$samples/clone-*.ab1" | Compare-Sequence -TargetPath "$samples/plasmid.gb" |
    Export-Alignment "$pages/clone.html" -Title 'Clone 1'

# Two reads of 101 to 700, with C201A, a poor C301A, del500-502 and ins600:CC.
$plasmid = (Import-Sequence "$samples/plasmid.gb").Sequence.ToUpperInvariant()
$read = $plasmid.Insert(600, 'CC').Remove(499, 3).Remove(300, 1).Insert(300, 'A').Remove(200, 1).Insert(200, 'A').
    Substring(100, 599)
& "$PSScriptRoot/Export-Trace.ps1" "$pages/forward.ab1" $read -PoorBase 201
& "$PSScriptRoot/Export-Trace.ps1" "$pages/reverse.ab1" (Get-OtherStrand $read) -PoorBase 399
Get-ChildItem "$pages/*.ab1" | Compare-Sequence -TargetPath "$samples/plasmid.gb" |
    Export-Alignment "$pages/traces.html"

# Separate calls, with two references that have no features.
$markup = '</script><img src=x>'
$reference = @{ Id = $markup; Sequence = $target }
$genome = $target.Remove(100, 1).Insert(100, 'C').Remove(1000, 100).Insert(1000, 'N' * 100)
$protein = 'MSTNPKPKRQTERNTWRRPQDVKFPGGGQIVGGVYLLPRE'
& {
    Compare-Sequence @{ Id = $markup; Sequence = $genome } $reference
    Compare-Sequence @{ Id = 'foreign'; Sequence = $random.GetString('ACGT', 300) } $reference
    $mutant = @{ Id = 'mutant'; Sequence = $protein.Remove(7, 1).Insert(7, 'W') }
    Compare-Sequence $mutant @{ Id = 'protein'; Sequence = $protein }
    Compare-Sequence @{ Id = 'copy'; Sequence = $genome } $reference | Select-Object QueryId, TargetId, Verdict, Changes
    0..60 | ForEach-Object { @{ Id = "read$_"; Sequence = $target.Substring($_, 300) } } |
        Compare-Sequence -Target $reference
} | Export-Alignment "$pages/mixed.html"

# A gene on the reverse strand, and its pseudogene.
$protein = Import-Sequence "$samples/gene-products.fasta" | Where-Object Id -EQ homologue
$locus = Import-Sequence "$samples/gene.fasta" | Get-SequenceRegion -ReverseComplement
Invoke-SplicedAlignment $protein $locus, (Import-Sequence "$samples/pseudogene.fasta") |
    Export-Alignment "$pages/gene.html"
