BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $traces = Get-ChildItem "$PSScriptRoot/../../docs/samples/clone-*.ab1"

    function Get-ReadPair([string] $Sample, [int] $Seed) {
        $template = Get-RandomDna 160 $Seed
        @{ Id = "${Sample}_F"; Sequence = $template.Substring(0, 100); Quality = 'I' * 100 }
        @{ Id = "${Sample}_R"; Sequence = Get-ReverseComplement $template.Substring(60); Quality = 'I' * 100 }
    }
}

Describe 'Merge-SequenceRead' {
    It 'gives its columns in order, and shows them' {
        $merged = Get-ReadPair a 1 | Merge-SequenceRead -WarningAction Stop
        $merged.PSObject.Properties.Name | Should -Be Id, Length, Reads, Conflicts, Sequence, Quality
        $merged.Sequence | Should -BeExactly (Get-RandomDna 160 1)
        $merged.Quality | Should -BeExactly ('I' * 60 + 'q' * 40 + 'I' * 60)
        $merged | Out-String | Should -Match '(?s)Id +Length Reads Conflicts Sequence.*a_F +160 +2 +0 [ACGT]{16}'
    }

    It 'takes piped files, records, saved rows and paths alike' {
        $results = @(
            $traces | Merge-SequenceRead
            $traces | Import-Sequence | Merge-SequenceRead
            $traces | Import-Sequence | Copy-ThroughCsv | Merge-SequenceRead
            Merge-SequenceRead "$($traces[0].Directory)/clone-*.ab1"
            Merge-SequenceRead -LiteralPath $traces.FullName
        ) 3>$null
        $results.Reads | Should -Be 2, 2, 2, 2, 2
        $results.Quality | Select-Object -Unique | Should -HaveCount 1
    }

    It 'trims to -MinimumQuality' {
        $read = @{ Id = 'r'; Sequence = 'GATTACA'; Quality = '++III55' }
        (0, 20, 21 | ForEach-Object { $read | Merge-SequenceRead -MinimumQuality $_ 3>$null }).Sequence |
            Should -Be GATTACA, TTACA, TTA
    }

    It 'warns of each read that overlaps no other' {
        $warnings = Get-Warning { (Get-ReadPair a 1) + (Get-ReadPair b 2)[0] | Merge-SequenceRead }
        $warnings[-1] | Should -BeLike "Read 'b_F' overlaps no other*"
    }

    It 'gives what Export-Sequence writes as FASTQ' {
        $merged = Get-ReadPair a 1 | Merge-SequenceRead
        $merged | Export-Sequence "$TestDrive/merged.fastq"
        (Import-Sequence "$TestDrive/merged.fastq").Quality | Should -BeExactly $merged.Quality
    }

    It 'gives nothing for an empty pipeline' { @() | Merge-SequenceRead | Should -BeNullOrEmpty }
}

Describe '-GroupBy' {
    It 'names samples by their ids, in the order in which they first come' {
        $reads = (Get-ReadPair b 1) + (Get-ReadPair a 1)
        $reads[0, 2, 3, 1] | Export-Sequence "$TestDrive/all.fastq"
        $merged = Merge-SequenceRead "$TestDrive/all.fastq" -GroupBy '(.+)_[fr]$'
        $merged | ForEach-Object { "$($_.Id) $($_.Reads)" } | Should -Be 'b 2', 'a 2'
    }

    It 'prefers the name of the file, without its folder' {
        Get-ReadPair a 1 | Export-Sequence "$TestDrive/well_1.fastq"
        (Get-Item "$TestDrive/well_1.fastq" | Merge-SequenceRead -GroupBy '^(.+)_').Id | Should -Be well
    }

    It 'refuses only the sample that is too large' {
        $reads = (Get-ReadPair a 1) * 101 + (Get-ReadPair b 2)
        ($reads | Merge-SequenceRead -GroupBy '(.)_' -ErrorVariable faults 2>$null).Id | Should -Be b
        $faults.FullyQualifiedErrorId | Should -BeLike 'SampleTooLarge,*'
    }

    It 'counts the warnings that it does not show' {
        $reads = 1..205 | ForEach-Object { @{ Id = $_; Sequence = 'ACGT'; Quality = 'IIII' } }
        $warnings = Get-Warning { $reads | Merge-SequenceRead -GroupBy '(.+)' }
        $warnings | Should -HaveCount 201
        $warnings[-1] | Should -BeLike '5 more warnings*'
    }
}

Describe 'Bad input' {
    It 'reports <Id> and merges the rest' -ForEach @(
        @{ Id = 'NotASequence'; Bad = 42 }
        @{ Id = 'InvalidQuality'; Bad = @{ Id = 'a_x'; Sequence = 'ACGT'; Quality = 'I' } }
        @{ Id = 'NoReverseStrand'; Bad = @{ Id = 'a_x'; Sequence = 'MKLE' } }
        @{ Id = 'NoSampleName'; Bad = @{ Id = 'control'; Sequence = 'ACGT' } }
    ) {
        $merged = (Get-ReadPair a 1) + $Bad | Merge-SequenceRead -GroupBy '(.)_' -ErrorVariable faults 2>$null
        $merged.Reads | Should -Be 2
        $faults.FullyQualifiedErrorId | Should -BeLike "$Id,*"
    }

    It 'gives <Id> for <Call>' -ForEach @(
        @{ Id = 'MissingInput'; Call = { Merge-SequenceRead } }
        @{ Id = 'FileNotFound'; Call = { Merge-SequenceRead none.ab1 -ErrorAction Stop } }
        @{ Id = 'InvalidParameter'; Call = { 'ACGT' | Merge-SequenceRead -GroupBy '(' } }
        @{ Id = 'InvalidParameter'; Call = { 'ACGT' | Merge-SequenceRead -GroupBy '_[FR]' } }
        @{ Id = 'SampleTooLarge'; Call = { & { while ($true) { 'ACGT' } } | Merge-SequenceRead } }
    ) {
        $Call | Should -Throw -ErrorId "$Id,*"
    }
}
