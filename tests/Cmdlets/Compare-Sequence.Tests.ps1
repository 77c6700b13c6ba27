BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $samples = "$PSScriptRoot/../../docs/samples"
    $plasmid = "$samples/plasmid.gb"
    $reads = Get-ChildItem "$samples/*.ab1" | Compare-Sequence -TargetPath $plasmid
    $letters = (Import-Sequence $plasmid).Sequence
    $turned = @{ Id = 'turned'; Sequence = $letters.Substring(400) + $letters.Substring(0, 400) }
}

Describe 'Compare-Sequence' {
    It 'checks a clone by its traces' {
        $reads[0].PSObject.Properties.Name -join ' ' | Should -Be ('QueryId TargetId Verdict Strand TargetStart ' +
            'TargetEnd TargetCoverage Substitutions Insertions Deletions Uncertain Unaligned Changes ProteinChanges')
        $reads.Changes | Should -Be A62G, del500-502
        $reads.Strand | Should -Be Forward, Reverse
        $reads.ProteinChanges | Should -Be '', 'alpha1:A49del'
    }

    It 'follows the topology of the file, unless it is told otherwise' {
        (Compare-Sequence $turned -TargetPath $plasmid).Verdict | Should -Be Same
        (Compare-Sequence $turned $letters -Circular).Verdict | Should -Be Same
        $line = Compare-Sequence $turned -TargetPath $plasmid -Circular:$false -WarningVariable warning 3>$null
        $line.Verdict, $line.Unaligned | Should -Be Partial, 400
        "$warning" | Should -BeLike "'turned' has 1-400 of 'pDemo' in another place*add -Circular."
    }

    It 'gives each query its best reference, whichever side is piped' {
        $references = @{ Id = 'other'; Sequence = Get-RandomDna 900 1 }, @{ Id = 'it'; Sequence = $letters }
        $queries = @{ Id = 'a'; Sequence = $letters.Substring(100, 300) },
            @{ Id = 'b'; Sequence = $references[0].Sequence }
        $queries | Compare-Sequence -Target $references | Get-Pair | Should -Be a/it, b/other
        $references | Compare-Sequence -Query $queries | Get-Pair | Should -Be a/it, b/other
        Compare-Sequence $queries $references | Get-Pair | Should -Be a/it, b/other
    }

    It 'compares each row of a table, and keeps its columns' {
        $rows = 'x', 'y' | ForEach-Object { [pscustomobject] @{ Query = $letters; Target = $letters; Well = $_ } }
        ($rows | Compare-Sequence -KeepProperty Well).Well | Should -Be x, y
    }

    It 'gives the same in shards and on one thread' {
        $edited = Import-Sequence "$samples/edited.fq"
        filter Get-Line { "$($_.QueryId) $($_.Changes)" }
        $whole = $edited | Compare-Sequence -TargetPath "$samples/amplicon.fasta" -ThrottleLimit 1 | Get-Line
        $parts = 1..3 | ForEach-Object {
            $edited | Compare-Sequence -TargetPath "$samples/amplicon.fasta" -Shard $_ -ShardCount 3 | Get-Line
        }
        $whole | Should -HaveCount 12
        $parts | Sort-Object | Should -Be ($whole | Sort-Object)
    }

    It 'leaves a poor call out of its changes and of VCF, until it is trusted' {
        $read = $letters.Substring(200, 100).Remove(50, 1).Insert(50, 'T')
        $poor = [SeqAlign.SequenceRecord]::new('poor', $read, '', ('I' * 50) + '+' + ('I' * 49))
        $doubted = Compare-Sequence $poor -TargetPath $plasmid
        $doubted.Verdict, $doubted.Uncertain | Should -Be Same, 1
        $variant = $doubted | Get-AlignmentVariant -IncludeUncertain
        $variant.Change, $variant.Quality, $variant.Uncertain | Should -Be A251T, 10, $true
        @(Get-Export $doubted poor.vcf) -match '^pDemo' | Should -HaveCount 0
        $trusted = Compare-Sequence $poor -TargetPath $plasmid -MinimumQuality 10
        @(Get-Export $trusted trusted.vcf) -match '^pDemo\t251\t\.\tA\tT' | Should -HaveCount 1
    }

    It 'pipes to the view and to files' {
        ($reads[1] | Format-Alignment).Text | Should -BeLike 'clone-reverse (reverse strand) vs pDemo*Different*---*'
        (Get-Export $reads reads.csv | ConvertFrom-Csv).Changes | Should -Be $reads.Changes
        @(Get-Export $reads reads.sam) -match '^clone-reverse\t.*\d[=M]3D' | Should -HaveCount 1
    }

    It 'reports a protein among bases, and goes on' {
        $found = 'MKVLWEFHQPRSMKVLWEFHQPRS', $letters |
            Compare-Sequence -TargetPath $plasmid -ErrorVariable faults 2>$null
        $found.Verdict | Should -Be Same
        $faults.FullyQualifiedErrorId | Should -BeLike 'MixedSequenceTypes,*'
    }

    It 'gives <Id> for <Case>' -ForEach @(
        @{ Id = 'MissingInput'; Case = 'no reference'; Call = { Compare-Sequence ACGT } }
        @{
            Id = 'AnnotationMismatch'; Case = 'genes beyond the reference'
            Call = { Compare-Sequence ACGT ACGT -Annotation "$samples/virus-genes.gff3" }
        }
        @{
            Id = 'InvalidParameter'; Case = 'an annotation of piped references'
            Call = { 'ACGT' | Compare-Sequence ACGT -Annotation $plasmid }
        }
        @{
            Id = 'NotAnAlignment'; Case = 'the variants of a saved comparison'
            Call = { $reads | Copy-ThroughCsv | Get-AlignmentVariant -ErrorAction Stop }
        }
    ) {
        Get-ErrorId $Call | Should -Be "Terminating $Id"
    }
}
