BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $samples = Join-Path $PSScriptRoot '../../docs/samples'
    $plasmid = Import-Sequence "$samples/plasmid.gb"
    $read = @{ Id = 'r'; Sequence = 'AACgTT'; Quality = 'ABCDEF' }
    Set-Content "$TestDrive/rows.afa" '>a', 'AC--GTACGT', '>b', 'ACTTGTAC-T'
    $rows = Import-Alignment "$TestDrive/rows.afa"
}

Describe 'A region of a sequence' {
    It 'is <Expected>' -ForEach @(
        @{ Options = @{ Start = 2; End = 4 }; Expected = 'r:2-4 ACg BCD' }
        @{ Options = @{ Start = 5 }; Expected = 'r:5-6 TT EF' }
        @{ Options = @{ End = 4; ReverseComplement = $true }; Expected = 'r:1-4 cGTT DCBA' }
        @{ Options = @{ Start = 1; End = 6 }; Expected = 'r AACgTT ABCDEF' }
        @{ Options = @{ ReverseComplement = $true }; Expected = 'r AAcGTT FEDCBA' }
        @{ Options = @{ Start = 6; End = 2; Circular = $true }; Expected = 'r:6-2 TAA FAB' }
        @{ Options = @{ Start = 3; End = 2; Circular = $true }; Expected = 'r:3-2 CgTTAA CDEFAB' }
    ) {
        $region = $read | Get-SequenceRegion @Options
        "$($region.Id) $($region.Sequence) $($region.Quality)" | Should -BeExactly $Expected
    }

    It 'does not count the numbers of pasted text' {
        (Get-SequenceRegion 4 6 -Sequence "1 acgt`n5 ggcc").Sequence | Should -Be tgg
    }

    It 'keeps a cut gene in its frame' {
        $protein = ($plasmid | Get-SequenceFeature -Name alpha1 | ConvertTo-Protein).Sequence
        $gene = $plasmid | Get-SequenceRegion 395 642 -ReverseComplement | Get-SequenceFeature
        $gene.Location | Should -Be '<1..242'
        ($gene | ConvertTo-Protein).Sequence | Should -BeExactly $protein.Substring(2)
    }

    It 'joins a feature that crossed the origin' {
        (Get-SequenceRegion 891 25 -Path "$samples/plasmid.fasta" -Annotation $plasmid | Get-SequenceFeature).Location |
            Should -Be '11..130'
    }
}

Describe 'A region of an alignment' {
    It 'has some columns, or those of some letters' {
        ($rows | Get-SequenceRegion 2 4).Sequences.Sequence | Should -Be 'C--', CTT
        (Get-SequenceRegion 2 4 -Reference a -Path "$TestDrive/rows.afa").Sequences.Sequence | Should -Be 'C--GT', CTTGT
        ($rows | Get-SequenceRegion 4 6 -ReverseComplement).Sequences.Sequence | Should -Be 'AC-', ACA
    }

    It 'keeps the original numbering' {
        $part = $rows | Get-SequenceRegion 4 9
        "$($part | Format-Alignment)" | Should -Match '(?s)\(4 to 9\).*-GTACG +7.*TGTAC- +8'
        "$($part | Get-SequenceRegion -ReverseComplement | Format-Alignment)" |
            Should -Match '(?s)\(9 to 4\).*CGTAC- +3.*-GTACA +4'
        ($part | Measure-SumOfPairs -PerColumn).Column | Should -Be (4..9)
        ($part | Get-SequenceRegion 5 6).Consensus | Should -Be GT
        ($part | Get-SequenceRegion 5 6 -Reference a).Consensus | Should -Be AC
    }

    It 'is scored as the whole was' {
        $part = Invoke-MultipleAlignment ACGTAC, ACGTAC -Match 7 -Mismatch -1 -Gap 3 | Get-SequenceRegion 2 4
        $part.Score, $part.IsOptimal | Should -Be 21, $false
    }
}

Describe 'A region that is not there' {
    It 'gives <Id> for <Call>' -ForEach @(
        @{ Id = 'InvalidRegion'; Call = { $read | Get-SequenceRegion 2 7 } }
        @{ Id = 'InvalidRegion'; Call = { $read | Get-SequenceRegion 7 } }
        @{ Id = 'InvalidRegion'; Call = { $read | Get-SequenceRegion 4 2 } }
        @{ Id = 'InvalidRegion'; Call = { $plasmid | Get-SequenceRegion 900 2 -Circular:$false } }
        @{ Id = 'InvalidRegion'; Call = { $plasmid | Get-SequenceRegion 1 50 | Get-SequenceRegion 40 2 } }
        @{ Id = 'InvalidRegion'; Call = { $rows | Get-SequenceRegion 2 9 -Reference a } }
        @{ Id = 'InvalidRegion'; Call = { $rows | Get-SequenceRegion 4 9 | Get-SequenceRegion 1 2 } }
        @{ Id = 'ReferenceNotFound'; Call = { $rows | Get-SequenceRegion 2 4 -Reference c } }
        @{ Id = 'NotAnAlignment'; Call = { $read | Get-SequenceRegion 2 4 -Reference r } }
        @{ Id = 'NoReverseStrand'; Call = { 'ACGTEFL' | Get-SequenceRegion 1 4 -ReverseComplement } }
    ) {
        Get-ErrorId $Call | Should -Be $Id
    }

    It 'leaves the other sequences to be cut' {
        ('AC', 'ACGT' | Get-SequenceRegion 2 3 -ErrorAction Ignore).Sequence | Should -Be CG
    }
}
