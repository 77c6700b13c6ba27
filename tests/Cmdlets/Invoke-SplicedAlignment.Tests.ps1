BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $samples = "$PSScriptRoot/../../docs/samples"
    $mRna, $protein = Import-Sequence "$samples/gene-products.fasta"
    $locus = Import-Sequence "$samples/gene.fasta"
    $pseudogene = Import-Sequence "$samples/pseudogene.fasta"
    $transcript = Invoke-SplicedAlignment $mRna $locus
    $gene = Invoke-SplicedAlignment $protein $locus
}

Describe 'Invoke-SplicedAlignment' {
    It 'gives its columns in order' {
        $gene.PSObject.Properties.Name -join ' ' | Should -Be ('QueryId TargetId Score Identity QueryStart QueryEnd ' +
            'QueryLength TargetStart TargetEnd TargetLength Strand ExonCount Frameshifts Stops Exons Scoring Cigar ' +
            'AlignedQuery AlignedTarget')
        $gene.Exons | Should -Be '201-320, 961-1090, 1401-1510'
        $transcript.Cigar | Should -Be '140=640N130=310N140='
    }

    It 'ranks and filters by the score that it shows' {
        $decoy = @{ Id = 'decoy'; Sequence = Get-RandomDna 2000 1 }
        ($decoy, $locus | Invoke-SplicedAlignment $protein -Top 1).Cigar | Should -Be $gene.Cigar
        (Invoke-SplicedAlignment $protein $decoy, $locus -MinimumScore $gene.Score).TargetId | Should -Be locus
        Invoke-SplicedAlignment $protein $locus -MinimumScore ($gene.Score + 0.1) | Should -BeNullOrEmpty
    }

    It 'warns once of hits that chance can give, unless a minimum is set' {
        $decoys = 1..3 | ForEach-Object { Get-RandomDna 2000 $_ }
        $warnings = @(Get-Warning { Invoke-SplicedAlignment $protein $decoys })
        $warnings.Count | Should -Be 1
        $warnings[0] | Should -BeLike '*like 2 more*unrelated*-MinimumScore*'
        Get-Warning { Invoke-SplicedAlignment $protein $decoys -MinimumScore 0 } | Should -BeNullOrEmpty
    }

    It 'allows no introns on request' {
        (Invoke-SplicedAlignment $mRna $locus -NoIntrons).ExonCount | Should -Be 1
    }

    It 'refuses a protein as the target, an unknown code and too long a locus, and goes on with other targets' {
        Get-ErrorId { Invoke-SplicedAlignment $locus $protein } | Should -Be NotNucleotide
        Get-ErrorId { Invoke-SplicedAlignment $protein $locus -GeneticCode 7 } |
            Should -Be 'Terminating InvalidParameter'
        $found = Invoke-SplicedAlignment $protein ('A' * 10000001), $locus -Top 1 -ErrorVariable faults 2>$null
        $found.TargetId | Should -Be locus
        "$($faults[0])" | Should -BeLike '*Invoke-LocalAlignment -Translate*Get-SequenceRegion*'
    }

    It 'folds introns, and marks frameshifts and stops' {
        $gene | Out-String | Should -Match 'Intron of 310 bases, 1091-1400, GT-AG, inside the next codon'
        Invoke-SplicedAlignment $protein $pseudogene | Out-String |
            Should -Match '(?s)Stops 1.*!.*Frameshift of 1 base,'
        Invoke-SplicedAlignment $mRna, $protein $locus | Out-String | Should -Match 'ExonCount'
    }

    It 'writes GFF3 that reads back to the aligned protein, from <Name>' -ForEach @(
        @{ Name = 'gene'; Turn = $false }, @{ Name = 'gene'; Turn = $true }, @{ Name = 'pseudogene'; Turn = $true }
    ) {
        Import-Sequence "$samples/$Name.fasta" | Get-SequenceRegion -ReverseComplement:$Turn |
            Export-Sequence "$TestDrive/locus.fa"
        $hit = Invoke-SplicedAlignment $protein -TargetPath "$TestDrive/locus.fa"
        $hit | Copy-ThroughCsv | Export-Alignment "$TestDrive/gene.gff3"
        $coding = Get-SequenceFeature "$TestDrive/locus.fa" -Annotation "$TestDrive/gene.gff3" -Type CDS
        (ConvertTo-Protein $coding.Sequence).Sequence | Should -Be $hit.AlignedTarget.Replace('-', '')
    }

    It 'writes introns as N in SAM and PAF, and does not count them as differences' {
        Get-Export $transcript a.sam | Should -Match "\t181\t255\t140=640N130=310N140=\t.*NM:i:0\t.*XS:A:\+$"
        Get-Export $transcript a.paf | Should -Match "\t180\t1540\t410\t410\t.*cg:Z:140=640N"
        Get-ErrorId { $gene | Export-Alignment "$TestDrive/a.sam" 3>$null } | Should -Contain NotExportable
    }

    It 'is refused, live or saved, by <_>' -ForEach @(
        'Get-AlignmentVariant', 'Measure-Alignment', 'Measure-AlignmentSignificance', 'New-SubstitutionMatrix'
        'vcf', 'm8', 'pair', 'fasta', 'aln' |
            ForEach-Object { $_ -replace '^\w+$', 'Export-Alignment $TestDrive/a.$0' }
    ) {
        $command = [scriptblock]::Create("`$input | $_")
        foreach ($row in $transcript, $gene, ($transcript | Copy-ThroughCsv)) {
            Get-ErrorId { $row | & $command 3>$null } | Should -Contain SplicedAlignment
        }
    }

    It 'refuses a saved row that lacks a column or contradicts itself' {
        Get-ErrorId { $gene | Select-Object * -ExcludeProperty Cigar | Convert-AlignmentPosition 1000 } |
            Should -Be MissingColumns
        $saved = $gene | Copy-ThroughCsv
        $saved.Exons = '201-330, 971-1090, 1401-1510'
        Get-ErrorId { $saved | Convert-AlignmentPosition 1000 } | Should -Be InconsistentPositions
    }

    It 'is named once where a translated hit covers part of a protein, unless the DNA ends there' {
        $warnings = @(Get-Warning { Invoke-LocalAlignment $protein $locus, $locus -Translate })
        $warnings.Count | Should -Be 1
        $warnings[0] | Should -BeLike '*of the 120 letters*Invoke-SplicedAlignment*'
        Get-Warning { Invoke-LocalAlignment $protein $mRna, $mRna.Sequence.Substring(50, 150) -Translate } |
            Should -BeNullOrEmpty
    }
}
