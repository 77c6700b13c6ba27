BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $plasmid = Get-RandomDna 2000 1
    $clone = @{ Id = 'clone'; Sequence = $plasmid.Substring(100, 300) + $plasmid.Substring(800, 150) }
    $samples = "$PSScriptRoot/../../docs/samples"
    $viruses = Invoke-MultipleAlignment -Path "$samples/viruses.fasta" -AddTo "$samples/virus-reference.fasta"
}

Describe 'Get-AlignmentVariant' {
    It 'warns once that clones with a long deletion are only partly aligned, as the VCF does' {
        $hits = $clone, @{ Id = 'twin'; Sequence = $clone.Sequence } | Invoke-LocalAlignment -Target $plasmid
        $warning = Get-Warning { $hits | Get-AlignmentVariant }
        $warning | Should -HaveCount 1
        $warning | Should -BeLike "1?? letters of 'clone' lie outside*Compare-Sequence*"
        Get-Warning { $hits | Copy-ThroughCsv | Get-AlignmentVariant } | Should -Be $warning
        Get-Warning { $hits | Export-Alignment "$TestDrive/clones.vcf" } | Should -Be $warning
    }

    It 'names genes and effects with -Annotation, for <Kind>' -ForEach @(
        @{ Kind = 'a multiple alignment'; Copy = { $viruses } }
        @{ Kind = 'alignments'; Copy = { $hits } }
        @{ Kind = 'saved alignments'; Copy = { $hits | Copy-ThroughCsv } }
        @{ Kind = 'comparisons'; Copy = { $genomes | Compare-Sequence -Target $reference } }
    ) {
        $genomes = Import-Sequence "$samples/viruses.fasta"
        $reference = Import-Sequence "$samples/virus-reference.fasta"
        $hits = $genomes | Invoke-FittingAlignment -Target $reference
        $variants = & $Copy | Get-AlignmentVariant -Annotation "$samples/virus-genes.gff3"
        $variants.ForEach{ "$($_.Change) $($_.Feature) $($_.Effect)" } |
            Should -Be 'G241A orf2 Missense', 'G241A orf2 Missense', 'del411-416  NonCoding', 'A100G orf1 StopLost'
        $variants[0].PSObject.Properties.Name[0, -5, -4, -3, -2, -1] |
            Should -Be QueryId, Change, Feature, Effect, ProteinChange, Quality
    }

    It 'gives an annotation of another id to the only reference, and not to one of two' {
        $letters = (Import-Sequence "$samples/virus-reference.fasta").Sequence
        $north = (Import-Sequence "$samples/viruses.fasta")[0]
        $hits = 'one', 'reference' | ForEach-Object { Invoke-FittingAlignment $north @{ Id = $_; Sequence = $letters } }
        ($hits[0] | Get-AlignmentVariant -Annotation "$samples/virus-genes.gff3").Feature | Should -Be orf2
        ($hits | Get-AlignmentVariant -Annotation "$samples/virus-genes.gff3").Feature | Should -Be '', orf2
    }

    It 'gives the positions of the whole for a region, and refuses its other strand' {
        $region = $viruses | Get-SequenceRegion 200 450 -Reference reference
        filter Get-Place { "$($_.QueryId) $($_.Change) $($_.QueryPosition)" }
        $expected = $viruses | Get-AlignmentVariant | Where-Object Position -GE 200 | Get-Place
        $expected | Should -HaveCount 3
        $region | Get-AlignmentVariant | Get-Place | Should -Be $expected
        @(Get-Export $region region.vcf) -match '^reference\t241\t\.\tG\tA' | Should -HaveCount 1
        Get-ErrorId { $region | Get-SequenceRegion -ReverseComplement | Get-AlignmentVariant } |
            Should -Be ReferenceReversed
    }

    It 'reads a saved hit whose digits a spreadsheet has grouped' {
        $read = $plasmid.Substring(1200, 700)
        $read = $read.Remove(30, 1).Insert(30, ($read[30] -eq 'A' ? 'C' : 'A'))
        $row = Invoke-LocalAlignment $read $plasmid | Copy-ThroughCsv
        $row.Score, $row.TargetStart, $row.TargetEnd, $row.TargetLength =
            1395, 1201, 1900, 2000 | ForEach-Object { $_.ToString('#,0') }
        ($row | Get-AlignmentVariant).Position | Should -Be 1231
        $row | Export-Alignment "$TestDrive/hit.csv"
        Import-Csv "$TestDrive/hit.csv" | ForEach-Object { $_.Score, $_.TargetStart } | Should -Be 1395, 1201
    }

    It 'reads a grouped score of a perfect hit by its scoring' {
        $row = Invoke-LocalAlignment $plasmid $plasmid | Copy-ThroughCsv
        $row.Score = '4,000'
        "$($row | Format-Alignment)" | Should -Match 'Score 4000 '
    }

    It 'refuses a saved span that contradicts its rows, as <_> does' -ForEach 'sam', 'paf', 'm8', 'vcf' {
        $row = Invoke-LocalAlignment $clone $plasmid | Copy-ThroughCsv
        $row.TargetEnd = 350
        { $row | Get-AlignmentVariant -ErrorAction Stop } | Should -Throw -ErrorId 'InconsistentPositions,*'
        $path = "$TestDrive/hit.$_"
        { $row | Export-Alignment $path -ErrorAction Stop } | Should -Throw -ErrorId 'InconsistentPositions,*'
    }
}

Describe 'Pairs and rows' {
    BeforeAll {
        $plasmid = Import-Sequence "$samples/plasmid.fasta"
    }

    It 'lists the same variants from pairs and from rows' {
        $fromRows = $viruses | Get-AlignmentVariant -Reference reference -IncludeUnknown
        $fromRows[0].PSObject.Properties.Name |
            Should -Be QueryId, TargetId, Position, Type, Reference, Alternate, Length, QueryPosition, Change
        $fromRows.Type | Should -Be Substitution, Substitution, Deletion, Substitution, Unknown
        $reference = "$samples/virus-reference.fasta"
        $pairwise = Invoke-FittingAlignment -QueryPath "$samples/viruses.fasta" -TargetPath $reference
        $pairwise | Get-AlignmentVariant -IncludeUnknown | ConvertTo-Csv | Should -Be ($fromRows | ConvertTo-Csv)
        Get-Export $pairwise pairs.vcf | Should -Be (Get-Export $viruses rows.vcf)
        Get-Export $pairwise pairs.vcf @{ IncludeUnknown = $true } | Should -HaveCount (1 + 3 + 40 + 50)
    }

    It 'doubts the variants of unrelated sequences, once' {
        $null = Invoke-GlobalAlignment $plasmid, $plasmid (Import-Sequence "$samples/virus-reference.fasta") -Gap 9 |
            Get-AlignmentVariant -WarningVariable warnings 3>$null
        $warnings | Should -HaveCount 1
        $warnings | Should -BeLike '*may not be variants*'
    }
}

Describe 'A call that cannot be answered' {
    BeforeAll {
        $plasmid = Import-Sequence "$samples/plasmid.fasta"
        $reads = Get-ChildItem "$samples/*.ab1" | Invoke-LocalAlignment -Target $plasmid -Circular -Strand Both
        $protein = (Import-Sequence "$samples/family.fasta")[0]
        $gene = Invoke-LocalAlignment $protein $plasmid -Translate
    }

    It 'gives <Id> for <Call>' -ForEach @(
        @{ Id = 'ReferenceNotFound'; Call = { $viruses | Get-AlignmentVariant -Reference west } }
        @{ Id = 'ReferenceNotFound'; Call = { $reads | Get-AlignmentVariant -Reference west } }
        @{ Id = 'NotAnAlignment'; Call = { $gene | Get-AlignmentVariant } }
        @{ Id = 'MissingColumns'; Call = { $reads | Select-Object Aligned* | Get-AlignmentVariant } }
    ) {
        $ErrorActionPreference = 'Stop'
        $Call | Should -Throw -ErrorId "$Id,*"
    }
}
