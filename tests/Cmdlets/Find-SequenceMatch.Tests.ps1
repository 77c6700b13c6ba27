BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $letters = Get-RandomDna 600 23
    $target = @{ Id = 't'; Sequence = $letters }
    $probe = $letters.Substring(200, 22)
    $samples = "$PSScriptRoot/../../docs/samples"
}

Describe 'A probe in a vendor''s notation' {
    It 'is found as a string, a row, a table and FASTA' {
        $written = "VIC-$probe-MGB"
        Set-Content "$TestDrive/probe.csv" 'Name,Sequence', "p,$written"
        Set-Content "$TestDrive/probe.fa" '>p', $written
        $sites = @(
            Find-SequenceMatch $written $target
            Import-Csv "$TestDrive/probe.csv" | Find-SequenceMatch -Target $target
            Find-SequenceMatch -QueryPath "$TestDrive/probe.csv", "$TestDrive/probe.fa" -Target $target
            Invoke-FittingAlignment $written $target
        )
        $sites | ForEach-Object { "$($_.TargetStart) $($_.Cigar)" } | Should -Be (@('201 22=') * 5)
    }

    It 'is refused where a modification may stand for a base' {
        { Find-SequenceMatch "$probe/iNew7/ACGT" $target -ErrorAction Stop } |
            Should -Throw -ErrorId 'InvalidCharacter,*' -ExpectedMessage '*oligo*'
    }
}

Describe 'A query without a site' {
    It 'is not sought in DNA where it is a missing value' {
        Find-SequenceMatch NA $target -WarningVariable warnings 3>$null | Should -BeNullOrEmpty
        $warnings | Should -BeLike '*missing value*-SequenceType*'
        (Find-SequenceMatch NA GGAC -SequenceType Nucleotide).TargetStart | Should -Be 2
        (Find-SequenceMatch NA MKNALE).TargetStart | Should -Be 3
    }

    It 'tells of a tail on the other strand' {
        $primer = Get-ReverseComplement ($probe + (Get-ReverseComplement $letters[222]) * 12)
        Get-Warning { Find-SequenceMatch $primer $target } | Should -BeLike "*201-222 of 't'*last 22 letters*first 12*"
    }

    It 'tells of a mismatch' {
        $changed = $probe.Remove(15, 1).Insert(15, (Get-ReverseComplement $probe[15]))
        Get-Warning { Find-SequenceMatch $changed $target } | Should -BeLike '*has 1 mismatch*MaximumDistance 1*'
    }

    It 'tells of a site across the origin of a circular file' {
        Set-Content "$TestDrive/circle.fa" '>c [topology=circular]', $letters
        $across = $letters.Substring(590) + $letters.Substring(0, 10)
        Get-Warning { Find-SequenceMatch $across -TargetPath "$TestDrive/circle.fa" } |
            Should -BeLike "*'c' is circular*Circular*"
    }

    It 'says nothing where chance would explain a near site' {
        Get-Warning { Find-SequenceMatch GCGGCCGC, (Get-RandomDna 20 5) $target } | Should -BeNullOrEmpty
    }
}

Describe 'Find-SequenceMatch' {
    BeforeAll {
        $plasmid = Import-Sequence "$samples/plasmid.fasta"
    }

    It 'gives a site its columns in order' {
        (Find-SequenceMatch GGRCA AGGGCAT).PSObject.Properties.Name |
            Should -Be QueryId, TargetId, Distance, Strand, TargetStart, TargetEnd, Cigar, AlignedQuery, AlignedTarget
    }

    It 'searches one strand when told, and writes sites as SAM' {
        (Find-SequenceMatch GGRCA TGTCCAGGGCA -Strand Reverse).TargetStart | Should -Be 1
        (Get-Export (Find-SequenceMatch GGGCA TGCCCAGGGCA) sites.sam) -replace '^\S+\t(\d+)\t\S+\t(\d+).*', '$1 $2' |
            Should -Be '16 1', '256 7'
    }

    It 'warns of a protein that is sought in DNA' {
        Find-SequenceMatch MKLEF $plasmid -WarningVariable warnings 3>$null | Should -BeNullOrEmpty
        $warnings | Should -BeLike '*reads as a protein*ConvertTo-Protein*'
    }
}

Describe 'A call that cannot be answered' {
    It 'gives <Id> for <Call>' -ForEach @(
        @{ Id = 'NoReverseStrand'; Call = { Find-SequenceMatch MKLE MKLEF -Strand Both } }
    ) {
        $ErrorActionPreference = 'Stop'
        $Call | Should -Throw -ErrorId "$Id,*"
    }
}
