BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $samples = "$PSScriptRoot/../../docs/samples"
}

Describe 'Calls that cannot be answered' {
    It 'refuses <Call> with <Id>' -ForEach @(
        @{ Id = 'InvalidScoring'; Call = { Invoke-GlobalAlignment AC AC -Matrix BLOSUM62 -Match 1 } }
        @{ Id = 'InvalidScoring'; Call = { Invoke-GlobalAlignment AC AC -GapFunction { 1 } -Gap 1 } }
        @{ Id = 'ScoreTooLarge'; Call = { Invoke-GlobalAlignment ACGT ACGT -Match 900000001 -MaximumGapLength 2 } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-GlobalAlignment AC AC -Matrix 62 } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-GlobalAlignment AC AC -KeepProperty Sample } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-GlobalAlignment AC AC -AllOptimal -ScoreOnly } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-LocalAlignment AC AC -AllOptimal -Count 2 } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-GlobalAlignment AC AC -AllPairs } }
        @{ Id = 'NotASequence'; Call = { [pscustomobject] @{ Sequence = 5 } | Invoke-GlobalAlignment -Target AC } }
        @{ Id = 'PairTooLarge'; Call = { Invoke-GlobalAlignment ('A' * 2000000) ('C' * 2000000) -AllOptimal } }
        @{ Id = 'FileNotFound'; Call = { Import-Sequence $TestDrive } }
        @{ Id = 'FileError'; Call = { 'ACGT' | Export-Sequence $TestDrive } }
        @{ Id = 'MissingInput'; Call = { @() | Export-SubstitutionMatrix "$TestDrive/none.txt" } }
        @{ Id = 'NotExportable'; Call = { 'ACGT', 'ACT', 'AGT' | Invoke-MultipleAlignment | Export-Alignment "$TestDrive/all.sam" } }
        @{ Id = 'InvalidQuality'; Call = { [pscustomobject] @{ Sequence = 'ACGT'; Quality = 'II' } | Export-Sequence "$TestDrive/a.fq" } }
    ) {
        $ErrorActionPreference = 'Stop'
        $Call | Should -Throw -ErrorId "$Id,*"
    }

    It 'names a file that is <Kind>' -ForEach @(
        @{ Kind = 'xz'; Start = 0xFD, 0x37, 0x7A, 0x58, 0x5A, 0 }
        @{ Kind = 'Zstandard'; Start = 0x28, 0xB5, 0x2F, 0xFD }
        @{ Kind = 'CRAM'; Start = 0x43, 0x52, 0x41, 0x4D, 3 }
    ) {
        [IO.File]::WriteAllBytes("$TestDrive/foreign.fa", $Start + @(0) * 40)
        { Import-Sequence "$TestDrive/foreign.fa" -ErrorAction Stop } | Should -Throw "*$Kind*"
    }

    It 'does not append to UTF-16, and leaves the file as it was' {
        Set-Content "$TestDrive/wide.fa" ">a`nACGT" -Encoding unicode
        { 'GGCC' | Export-Sequence "$TestDrive/wide.fa" -Append -ErrorAction Stop } | Should -Throw '*UTF-16*'
        (Import-Sequence "$TestDrive/wide.fa").Sequence | Should -BeExactly ACGT
    }
}

Describe 'Rarer calls' {
    It 'ranks targets by the sum of their repeats' {
        $motif = 'GATTACAGGCT'
        $targets = "CC${motif}CC", "CC${motif}CCCC${motif}CC", 'CCCCCCCC'
        $hits = $targets | Find-RepeatedMatch -Query $motif -Threshold 10 -Top 1
        $hits.TargetId | Should -Be $targets[1], $targets[1]
        $hits | ForEach-Object { "$($_.QueryStart)-$($_.QueryEnd) $($_.Matches) $($_.Gaps)" } | Should -Be '1-11 11 0', '1-11 11 0'
    }

    It 'places the gaps of a repeat on the right' {
        $hit = Find-RepeatedMatch GATTACAGGGGCTTAGCAT CCGATTACAGGGCTTAGCATCC -Threshold 10 -GapPlacement Right
        $hit.Cigar | Should -BeExactly '10=1I8='
    }

    It 'gives the scores of further hits' {
        $hits = Invoke-LocalAlignment GATTACAGGCT CCGATTACAGGCTCCCCGATTACAGCC -Count 2 -ScoreOnly
        $hits.Score | Should -Be 22, 16
    }

    It 'pairs named sequences among themselves' {
        (Get-EditDistance -Query cat, cart, dog -AllPairs).Distance | Should -Be 1, 3, 4
    }

    It 'keeps the properties that a wildcard matches' {
        $hit = [pscustomobject] @{ Sequence = 'ACGT'; SampleName = 'a'; SampleDay = 2; Other = 3 } |
            Invoke-GlobalAlignment -Target ACGT -KeepProperty Sample*
        $hit.SampleName, $hit.SampleDay | Should -Be a, 2
        $hit.PSObject.Properties.Name | Should -Not -Contain Other
    }

    It 'scores a batch as nucleotides when told to' {
        ('MKV', 'ACG' | Invoke-GlobalAlignment -Target ACG -SequenceType Nucleotide -Match 1 -Mismatch -1 -ScoreOnly).Score |
            Should -Be -3, 3
    }

    It 'counts a matrix from a file as from its rows' {
        $fromRows = Import-Alignment "$samples/motif.aln" | New-SubstitutionMatrix
        (New-SubstitutionMatrix -Path "$samples/motif.aln").Values | Should -BeExactly $fromRows.Values
    }

    It 'writes a character beyond 16 bits as one column' {
        $edit = Get-EditDistance "a`u{1F600}b" "`u{1F600}bc" -IncludeAlignment
        $edit.AlignedQuery, $edit.AlignedTarget | Should -BeExactly "a`u{1F600}b-", "-`u{1F600}bc"
    }
}
