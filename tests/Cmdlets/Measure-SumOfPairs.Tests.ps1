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
        (Import-Alignment $aligned | ConvertTo-Json | ConvertFrom-Json | Measure-SumOfPairs @unit).Score |
            Should -Be -18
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
        { 'A--T', 'AGCT' | Measure-SumOfPairs -MaximumGapLength 1 -ErrorAction Stop } |
            Should -Throw -ErrorId 'NoAlignment,*'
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
