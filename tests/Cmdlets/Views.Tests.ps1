BeforeAll {
    $samples = Join-Path $PSScriptRoot '../../docs/samples'
    $long = 'sp|P69905|HBA_HUMAN_isoform_12345'
    function Show-Table($Result, [int] $Width) {
        'Heading', 'Row' | ForEach-Object { (Format-Alignment $Result -TablePart $_ -Width $Width).Text -split '\r?\n' }
    }
    function Get-Heading($Result, [int] $Width) { -split (Show-Table $Result $Width)[-2] }
    $record = [pscustomobject] @{ Id = $long; Sequence = 'TTTTTTACGTACG'; Sample = 'wild type' }
    $results = @(
        $record | Invoke-LocalAlignment -Target GGACGTACGGG
        $record | Invoke-GlobalAlignment -Target GGACGTACGGG -KeepProperty Sample
        $record | Invoke-FittingAlignment -Target GGACGTACGGG -Detailed
        $record | Invoke-GlobalAlignment -Target GGACGTACGGG -ScoreOnly
        $record | Invoke-LocalAlignment -Target GGACGTACGGG | Measure-AlignmentSignificance
        $record | Get-EditDistance -Target GGACGTACGGG
        $record | Get-EditDistance -Target GGACGTACGGG -IncludeAlignment
        $record | Find-SequenceMatch -Target GGTTTTTTACGTACGGG
        $record | Find-RepeatedMatch -Target GGTTTTTTACGTACGGG -Threshold 5
        $record | Invoke-GlobalAlignment -Target TTTTTTACCTACG | Get-AlignmentVariant
        $record | Invoke-GlobalAlignment -Target TTTTTTACCTACG | Convert-AlignmentPosition 3
        $record, $record | Measure-SumOfPairs -PerPair
        $record | Group-Sequence
        $record | Group-Sequence -PerMember
        $record | Find-Amplicon ACGTACGTAA CCGGTTAACC -IncludeFailure
        Import-Csv "$samples/primer-pairs.csv" | Find-Amplicon -TargetPath "$samples/plasmid.fasta"
        Import-Sequence "$samples/plasmid.fasta"
    )
}

Describe 'A table of results' {
    It 'reads a saved number as the other cmdlets do' {
        $saved = $results[0] | ConvertTo-Csv | ConvertFrom-Csv
        $saved.PSObject.TypeNames.Insert(0, 'SeqAlign.Alignment')
        $saved.Identity = '0,5'
        $saved.Score = '1.234'
        $cells = -split (Show-Table $saved 159)[-1]
        $cells | Should -Contain '1234'
        $cells | Should -Contain (0.5).ToString('0.0%')
    }

    It 'fits <_> columns, under headings that are properties' -ForEach 60, 79, 119, 159 {
        foreach ($result in $results) {
            (Show-Table $result $_ | Select-Object -Last 2 | Measure-Object Length -Maximum).Maximum |
                Should -BeLessOrEqual $_
            $names = Get-Heading $result $_
            $names | Where-Object { -not ($result.PSObject.Properties.Name -like $_) } | Should -BeNullOrEmpty
            'TargetStart' -in $names | Should -Be ('TargetEnd' -in $names)
            'QueryStart' -in $names | Should -Be ('QueryEnd' -in $names)
        }
    }

    It 'shows the mismatches of an amplicon in <Width> columns' -ForEach @(
        @{ Width = 50; Cells = ' 1 \+ 0$' }
        @{ Width = 79; Cells = ' 1 +30 +1 \+ 0$' }
        @{ Width = 159; Cells = ' 1 +30 +1 +0 ' }
    ) {
        $product = Find-Amplicon GATTACAGGC TTGACCGTAG -Target GATTTCAGGCAAAAAAAAAACTACGGTCAA -MaximumMismatch 1
        (Show-Table $product $Width)[1] | Should -Match $Cells
    }

    It 'gives an id the same cells, however its characters are composed' {
        $rows = "`u{304C}`u{D55C}`u{E9}" | ForEach-Object { $_, $_.Normalize('FormD') } | ForEach-Object {
            (Show-Table (Get-EditDistance @{ Id = $_ * 9; Sequence = 'a' } b) 79)[1]
        }
        $rows[1] | Should -BeExactly $rows[0]
    }

    It 'shows a long id whole where there is room, and otherwise both of its ends' {
        (Show-Table $results[0] 159)[1] | Should -BeLike "$long *"
        (Show-Table $results[0] 79)[1] | Should -BeLike 'sp|P699*…*12345 *'
        "$($record, $record | Invoke-MultipleAlignment | Format-Alignment)" | Should -Match 'P69905\S*…\S*12345 '
    }

    It 'shows how little of the query a chance hit covers' {
        Get-Heading $results[0] 79 | Should -Be QueryId, TargetId, Score, Identity, Length, QueryLength, Strand
        (-split (Show-Table $results[0] 79)[1])[4, 5] | Should -Be 7, 13
        "$($results[0] | Format-Alignment)" | Should -Match 'Query covered 53.8%|Query covered 53,8%'
    }

    It 'shows what was asked for, or says that it has no room' {
        (Show-Table $results[1] 79)[1] | Should -BeLike '* wild type'
        Get-Heading $results[2] 79 | Should -Contain TargetDescription
        Get-Heading $results[4] 79 | Should -Contain EValue
        (Show-Table $results[2] 50)[0] | Should -BeLike 'No room for *TargetDescription*'
    }

    It 'shows a saved hit that was judged again' {
        $judged = $results[0] | ConvertTo-Csv | ConvertFrom-Csv | Measure-AlignmentSignificance -SequenceType Nucleotide
        $judged | Out-String -Width 200 | Should -Match '(?s)EValue +Identity.* 14 .* 100[.,]0%'
    }

    It 'never cuts a number' {
        $score = $record | Invoke-GlobalAlignment -Target $record.Sequence -Match 1000001 -ScoreOnly
        (Show-Table $score 40)[1] | Should -Match ' 13000013 '
    }

    It 'has a heading for each kind of result under strict mode' {
        $text = & { Set-StrictMode -Version Latest; $results[0, 0, 5] | Out-String -Width 300 }
        [regex]::Matches($text, 'QueryId').Count | Should -Be 2
    }
}

Describe 'The shell' {
    It 'completes EValue after <_>' -ForEach 'Invoke-LocalAlignment', 'Measure-AlignmentSignificance' {
        (TabExpansion2 "$_ | Where-Object EVal").CompletionMatches.CompletionText | Should -Be EValue
    }

    It 'shows every view in Constrained Language mode' {
        $script = "`$ExecutionContext.SessionState.LanguageMode = 'ConstrainedLanguage'
            Import-Module '$PSScriptRoot/../../SeqAlign.psd1'
            Invoke-GlobalAlignment ACGT AGT | Out-String -Width 200
            'ACGT', 'AGT' | Invoke-MultipleAlignment | Out-String -Width 200
            Get-AlignmentMatrix AC AG | Out-String -Width 200
            'kitten' | Get-EditDistance -Target sitting | Out-String -Width 200"
        $shell = [powershell]::Create()
        try { $shown = $shell.AddScript($script).Invoke() }
        finally { $shell.Dispose() }
        $shown[0] | Should -Match 'Query +1 ACGT 4'
        $shown[1] | Should -Match 'AGT +A-GT 3'
        $shown[2] | Should -Match 'Optimal alignments'
        $shown[3] | Should -Match 'kitten +sitting +3'
    }
}
