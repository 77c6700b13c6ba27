BeforeAll {
    $unit = @{ Match = 1; Mismatch = -1; Gap = 2 }
    $rows = 'MQPILLLV', 'MLR-LL--', 'MK-ILLL-', 'MPPVLILV'
    $aligned = Join-Path $TestDrive 'rows[1].fa'
    Set-Content -LiteralPath $aligned ($rows | ForEach-Object { ">id$($rows.IndexOf($_)) about it", $_ })
}

Describe 'Measure-SumOfPairs' {
    It 'takes rows by position, from the pipeline, from a file and from an alignment' {
        (Measure-SumOfPairs $rows @unit).Score | Should -Be -18
        ($rows | Measure-SumOfPairs @unit).Score | Should -Be -18
        (Measure-SumOfPairs -LiteralPath $aligned @unit).Score | Should -Be -18
        (Measure-SumOfPairs -Path (Join-Path $TestDrive 'rows*.fa') @unit).Score | Should -Be -18
        (Import-Sequence $aligned | Measure-SumOfPairs @unit).Score | Should -Be -18
        (Import-Alignment $aligned | ConvertTo-Json | ConvertFrom-Json | Measure-SumOfPairs @unit).Score | Should -Be -18
    }

    It 'scores each file and each alignment on its own' {
        $results = (Get-Item -LiteralPath $aligned), (Invoke-MultipleAlignment AT, AT) | Measure-SumOfPairs @unit
        $results.Score | Should -Be -18, 2
        $results[0].PSObject.Properties.Name | Should -Be Score, SequenceCount, Length, Scoring
    }

    It 'splits the score by column' {
        $columns = 'AT', 'A.', '-T', 'at' | Measure-SumOfPairs @unit -PerColumn
        $columns[0].PSObject.Properties.Name | Should -Be Column, Residues, Score, Consensus, Conservation
        $columns[0].PSObject.Properties.Value | Should -BeExactly 1, 'AA-a', -3, 'A', 0.75
        $columns.Count | Should -Be 2
    }

    It 'splits the score by pair, without the columns where both have a gap' {
        $pairs = 'A--T', 'A-CT', 'AGCT' | Measure-SumOfPairs -PerPair
        $pairs.Score | Should -Be -3, -5, -1
        $pairs[0].PSObject.Properties.Value | Should -Be 'A--T', 'A-CT', -3, (2 / 3), 3
    }

    It 'takes gap costs by length' {
        $result = 'A--T', 'A-CT', 'AGCT' | Measure-SumOfPairs -GapFunction { param($k) $k * $k }
        $result.Score, $result.Scoring | Should -Be 8, 'match 2 mismatch -3 gap function'
        { 'A--T', 'AGCT' | Measure-SumOfPairs -MaximumGapLength 1 -ErrorAction Stop } | Should -Throw -ErrorId 'NoAlignment,*'
        { 'A--T', 'AGCT' | Measure-SumOfPairs -GapFunction { 'dear' } } | Should -Throw -ErrorId 'InvalidGapFunction,*'
    }

    It 'gives no score for ragged rows' {
        'ACGT', 'ACG' | Measure-SumOfPairs -ErrorVariable faults -ErrorAction SilentlyContinue | Should -BeNullOrEmpty
        $faults.FullyQualifiedErrorId | Should -BeLike 'RaggedAlignment,*'
    }

    It 'refuses both kinds of detail at once' {
        { Measure-SumOfPairs $rows -PerColumn -PerPair } | Should -Throw -ErrorId 'InvalidParameter,*'
    }
}

Describe 'Invoke-MultipleAlignment' {
    It 'proves the optimum under linear gaps, and is progressive otherwise' {
        $exact = 'AT', 'A', 'T', 'AT', 'AT' | Invoke-MultipleAlignment @unit
        $exact.PSObject.Properties.Name | Should -Be Score, SequenceCount, Length, Method, IsOptimal, Scoring, Consensus, Sequences
        $exact.Score, $exact.Method, $exact.IsOptimal, $exact.Consensus | Should -Be -4, 'Exact', $true, 'AT'
        $progressive = Invoke-MultipleAlignment $rows
        $progressive.Method, $progressive.IsOptimal | Should -Be 'Progressive', $false
        $progressive.Score | Should -Be ($progressive | Measure-SumOfPairs).Score
    }

    It 'gives two sequences their optimal global alignment' {
        $pair = Invoke-MultipleAlignment HEAGAWGHEE, PAWHEAE
        $pair.Score, $pair.IsOptimal | Should -Be (Invoke-GlobalAlignment HEAGAWGHEE PAWHEAE).Score, $true
    }

    It 'follows a gap function' {
        $affine = Invoke-MultipleAlignment $rows -GapOpen 3 -GapExtend 0.5
        $function = Invoke-MultipleAlignment $rows -GapFunction { param($k) 2.5 + $k / 2 }
        $function.Sequences.Sequence | Should -Be $affine.Sequences.Sequence
        $function.Score, $function.Scoring | Should -Be $affine.Score, 'BLOSUM62 gap function'
        (Invoke-MultipleAlignment GATTACA, GATACA -GapFunction { 4 }).IsOptimal | Should -BeFalse
    }

    It 'keeps order, case, descriptions, empty sequences and repeated ids' {
        $result = ">a one`nGATTaca`n>a two`n>b`nGATTACA`n>a`nGA-TTCA" | Invoke-MultipleAlignment
        $result.Sequences.Id | Should -Be a, a, b, a
        $result.Sequences[1].Description | Should -Be two
        $result.Sequences.Sequence | Should -BeExactly 'GATTaca', '-------', 'GATTACA', 'GATT-CA'
    }

    It 'takes one sequence, and gives nothing for an empty pipeline' {
        (Invoke-MultipleAlignment GATTACA).Sequences.Sequence | Should -Be GATTACA
        (Invoke-MultipleAlignment '', '').Length | Should -Be 0
        @() | Invoke-MultipleAlignment | Should -BeNullOrEmpty
    }

    It 'joins files, alignments and loose sequences into one alignment' {
        ((Get-Item -LiteralPath $aligned), (Import-Alignment $aligned), @{ Name = 'x'; Sequence = 'MKILLV' } | Invoke-MultipleAlignment).SequenceCount | Should -Be 9
    }

    It 'adds to an alignment, to a file and to rows, which come first' {
        foreach ($old in (Import-Alignment $aligned), $aligned, (Get-Item -LiteralPath $aligned), $rows) {
            ('MQPILLV' | Invoke-MultipleAlignment -AddTo $old).Sequences.Sequence | Select-Object -SkipLast 1 | Should -Be $rows
        }
        (@() | Invoke-MultipleAlignment -AddTo $aligned).Sequences.Sequence | Should -Be $rows
    }

    It 'keeps the length of one sequence, and says what that cost' {
        $grown = 'GATTACAGGGCATCTGA' | Invoke-MultipleAlignment -AddTo GATTACACATCTGA -KeepLength -WarningVariable warnings 3>$null
        $grown.Sequences.Sequence | Should -Be GATTACACATCTGA, GATTACACATCTGA
        $warnings | Should -Be "-KeepLength dropped 3 inserted letters of 'GATTACAGGGCATCTGA'."
    }

    It 'warns of a reversed row unless -Strand is given, and turns it with Both' {
        $text = ">a`nGCACGACTAGCGGTGCGTAAGATGTACCAT`n>b its note`nATGGTACATCTTACGCACCGCTAGTCGTGC"
        $null = Invoke-MultipleAlignment $text -WarningVariable warnings 3>$null
        $null = Invoke-MultipleAlignment $text -Strand Forward -WarningVariable +warnings
        $turned = (Invoke-MultipleAlignment $text -Strand Both -WarningVariable +warnings).Sequences
        $warnings | Should -HaveCount 1
        $warnings | Should -BeLike "*'b'*Add -Strand Both*"
        $turned[1].Id, $turned[1].Description, $turned[1].Sequence | Should -Be b, 'its note (reverse complement)', $turned[0].Sequence
    }

    It 'reads the dots of gffread as stops' {
        (Invoke-MultipleAlignment ">a`nMKTAYIAK.RQISF`n>b`nMKTAYIAKQRQISFV" -WarningVariable warnings 3>$null).Sequences[0].Sequence | Should -Be 'MKTAYIAK*RQISF-'
        $warnings | Should -BeLike "A '.' in 'a' was read as a stop*"
    }

    It 'reports <Id> and aligns the rest' -ForEach @(
        @{ Bad = 'AC!T'; Id = 'InvalidCharacter' }
        @{ Bad = 'family.fasta'; Id = 'InvalidCharacter' }
        @{ Bad = 42; Id = 'NotASequence' }
        @{ Bad = $null; Id = 'NotASequence' }
    ) {
        ('ACGT', $Bad, 'AGT' | Invoke-MultipleAlignment -ErrorVariable faults -ErrorAction SilentlyContinue).SequenceCount | Should -Be 2
        $faults.FullyQualifiedErrorId | Should -BeLike "$Id,*"
    }

    It 'stops with <Id>' -ForEach @(
        @{ Id = 'MissingInput'; Call = { Invoke-MultipleAlignment } }
        @{ Id = 'FileNotFound'; Call = { Invoke-MultipleAlignment -Path (Join-Path $TestDrive none.fa) -ErrorAction Stop } }
        @{ Id = 'InvalidScoring'; Call = { Invoke-MultipleAlignment AC, AG -Gap 1 -GapOpen 2 } }
        @{ Id = 'NoReverseStrand'; Call = { Invoke-MultipleAlignment MKLE, MKIE -Strand Both } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-MultipleAlignment AC, AG -KeepLength } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-MultipleAlignment AC -AddTo AG -Method Exact -Gap 1 } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-MultipleAlignment AC -AddTo '--' } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-MultipleAlignment AC -AddTo AG, 42 -ErrorAction SilentlyContinue } }
        @{ Id = 'RaggedAlignment'; Call = { Invoke-MultipleAlignment AC -AddTo AG, AGT } }
        @{ Id = 'FileNotFound'; Call = { Invoke-MultipleAlignment AC -AddTo none.afa } }
        @{ Id = 'ExactNeedsLinearGap'; Call = { Invoke-MultipleAlignment AC, AG, A -Method Exact } }
        @{ Id = 'ExactAlignmentTooLarge'; Call = { Invoke-MultipleAlignment ('A' * 900), ('C' * 900), ('G' * 900) -Method Exact -Gap 2 -MaximumMemory 1MB } }
    ) {
        $Call | Should -Throw -ErrorId "$Id,*"
    }

    It 'shows as wrapped blocks with a conservation line' {
        $alignment = ">first`nMKTAYIAKQRQISFVKSHFSRQLEE`n>second`nMRTAYIAKQRQISFVKSHFAQLEW" | Invoke-MultipleAlignment
        ($alignment | Format-Alignment -Width 31).Text -split '\r?\n' | Select-Object -Skip 3 -First 7 | Should -BeExactly @(
            'first   MKTAYIAKQRQISFVKSHFS 20'
            'second  MRTAYIAKQRQISFVKSHFA 20'
            '        *:*****************:'
            ''
            'first   RQLEE 25'
            'second  -QLEW 24'
            '         ***'
        )
        $alignment | Out-String | Should -Match '2 sequences, 25 columns'
    }

    It 'does not flood the terminal with a large alignment' {
        Invoke-MultipleAlignment (, ('ACGT' * 500) * 300) | Out-String -Width 200 | Should -Match '^\s*300 sequences, 2000 columns, score 179400000: too large to show'
    }
}

Describe 'A few bases' {
    It 'keep a gap inside, and are not shifted along an end' {
        ('GATTACA', 'GATACA', 'GCTTACA' | Invoke-MultipleAlignment).Sequences[1].Sequence | Should -Be 'GA-TACA'
    }

    It 'still hold a fragment in one piece' {
        ('ACGTTGCATGCAAGT', 'TTGCATG', 'ACGTT' | Invoke-MultipleAlignment).Sequences[2].Sequence | Should -Be 'ACGTT----------'
    }
}
