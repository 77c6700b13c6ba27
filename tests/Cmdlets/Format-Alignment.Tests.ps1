Describe 'Format-Alignment' {
    It 'wraps blocks, and counts down on the reverse strand' {
        $hit = Invoke-GlobalAlignment ('T' * 25) ('A' * 25) -Strand Reverse
        $lines = ($hit | Format-Alignment -Width 35).Text -split '\r?\n'
        $lines -like 'Query *' | Should -Be "Query  25 $('A' * 20) 6", 'Query   5 AAAAA 1'
    }

    It 'cuts a long alignment short on request, and draws a multiple one that was saved' {
        "$(Invoke-GlobalAlignment ('A' * 30) ('A' * 30) | Format-Alignment -MaximumColumns 12)" |
            Should -Match '(?s) A{12} 12.*18 more columns'
        'GATTACA', 'GATACA', 'GCTTACA' | Invoke-MultipleAlignment | Export-Clixml "$TestDrive/family.xml" -Depth 3
        "$(Import-Clixml "$TestDrive/family.xml" | Format-Alignment -MaximumColumns 2)" |
            Should -Match '(?s)GCTTACA +GC 2.*5 more columns'
    }

    It 'marks similar letters in an alignment read back from CSV' {
        "$(Invoke-GlobalAlignment MKIW MRLD | ConvertTo-Csv | ConvertFrom-Csv | Format-Alignment)" |
            Should -Match '\|::\.'
    }
}
