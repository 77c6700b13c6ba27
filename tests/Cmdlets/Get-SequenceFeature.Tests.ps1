BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $samples = Join-Path $PSScriptRoot '../../docs/samples'
    $map = "$samples/plasmid.gb"
    $gff = "$TestDrive/genes.gff3"
    Set-Content $gff "c.1`t.`tCDS`t2`t11`t.`t+`t1`tName=tet[A;transl_table=2", "c.1`t.`tgene`t1`t12`t.`t-`t.`tID=g"
    $contig = @{ Id = 'c'; Sequence = 'ccatgtgaaaac' }
}

Describe 'Get-SequenceFeature' {
    It 'takes <Name>' -ForEach @(
        @{ Name = 'a path'; Run = { Get-SequenceFeature $map } }
        @{ Name = 'a literal path'; Run = { Get-SequenceFeature -LiteralPath $map } }
        @{ Name = 'a piped path'; Run = { $map | Get-SequenceFeature } }
        @{ Name = 'a file'; Run = { Get-Item $map | Get-SequenceFeature } }
        @{ Name = 'a record'; Run = { Import-Sequence $map | Get-SequenceFeature } }
        @{ Name = 'an annotation'; Run = { Get-SequenceFeature "$samples/plasmid.fasta" -Annotation $map } }
        @{ Name = 'features'; Run = { Get-SequenceFeature $map -Annotation (Get-SequenceFeature $map) } }
        @{ Name = 'saved features'; Run = {
                Get-SequenceFeature $map -Annotation (Get-SequenceFeature $map | Copy-ThroughCsv) }
        }
    ) {
        $features = & $Run
        $features.Id | Should -Be orfB, 'alpha1 terminator', alpha1, 'alpha1 promoter', ori
        $features[-1].Start, $features[-1].End, $features[-1].Sequence.Length | Should -Be 901, 20, 120
    }

    It 'filters by type and name' {
        (Get-SequenceFeature $map -Type cds, prom* -Name ALPHA*).Id | Should -Be alpha1, 'alpha1 promoter'
        (Get-SequenceFeature $gff -Name 'tet[A').Location | Should -Be '<2..11'
    }

    It 'pipes as a sequence' {
        $gene = Get-SequenceFeature $map -Name alpha1
        $hit = $gene | Invoke-FittingAlignment -TargetPath $map -Strand Both
        $hit.Strand, $hit.TargetStart, $hit.TargetEnd | Should -Be $gene.Strand, $gene.Start, $gene.End
        $gene | Export-Sequence "$TestDrive/gene.fa"
        (Get-Content "$TestDrive/gene.fa")[0] | Should -Be '>alpha1 alpha protein 1'
    }

    It 'is translated in its frame and code, unless told otherwise' {
        $gene = $contig | Get-SequenceFeature -Annotation (Get-SequenceFeature $gff -Type CDS)
        ($gene | ConvertTo-Protein).Sequence | Should -BeExactly MWK
        ($gene | ConvertTo-Protein -GeneticCode 1).Sequence | Should -BeExactly 'M*K'
        ($gene | ConvertTo-Protein -Frame 1).Sequence | Should -BeExactly HVK
        Get-Warning { $gene | Copy-ThroughCsv | ConvertTo-Protein } | Should -BeLike '*lost its codon_start*'
    }

    It 'warns of input without features, and of letters on other sequences' {
        Get-Warning { Get-SequenceFeature "$samples/plasmid.fasta" } | Should -BeLike '*has no features*'
        Get-Warning { Get-SequenceFeature $map -Name nothing } | Should -BeNullOrEmpty
        (Get-Content $map) -replace 'join\(901', 'join(X1.1:901' | Set-Content "$TestDrive/remote.gb"
        Get-Warning { Get-SequenceFeature "$TestDrive/remote.gb" } | Should -BeLike "*'ori'*other sequences*"
    }

    It 'warns of a feature across the origin of a line' {
        (Get-Content $map) -replace 'circular SYN', 'linear   SYN' | Set-Content "$TestDrive/line.gb"
        Get-Warning { Get-SequenceFeature "$TestDrive/line.gb" } | Should -BeLike "*'ori'*across the origin*"
    }

    It 'gives the features around a bad one' {
        (Get-Content $map) -replace '351\.\.390', '351..' | Set-Content "$TestDrive/bad.gb"
        Get-SequenceFeature "$TestDrive/bad.gb" -ErrorVariable faults 2>$null | Should -HaveCount 4
        $faults.FullyQualifiedErrorId | Should -BeLike 'InvalidFeature,*'
    }

    It 'gives <Id> for <Call>' -ForEach @(
        @{ Id = 'FileNotFound'; Call = { Get-SequenceFeature missing.gb } }
        @{ Id = 'NotASequence'; Call = { Get-SequenceFeature $gff -Type CDS | ConvertTo-Protein } }
        @{ Id = 'AnnotationMismatch'; Call = { 'ACGT' | Get-SequenceFeature -Annotation $gff } }
        @{ Id = 'AnnotationMismatch'; Call = { 'ACGT', 'GGCC' | Get-SequenceFeature -Annotation $gff } }
        @{ Id = 'Terminating FileNotFound'; Call = { $contig | Get-SequenceFeature -Annotation missing.gff } }
        @{ Id = 'Terminating InvalidParameter'; Call = { $contig | Get-SequenceFeature -Annotation 5 } }
        @{ Id = 'Terminating NoFeatures'; Call = { $contig | Get-SequenceFeature -Annotation "$samples/family.fasta" } }
    ) {
        Get-ErrorId $Call | Should -Be $Id
    }
}
