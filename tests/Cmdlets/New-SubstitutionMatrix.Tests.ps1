BeforeAll {
    $samples = "$PSScriptRoot/../../docs/samples"
    $proteins = Import-Sequence "$samples/proteins.fasta"
    $alpha = (Import-Sequence "$samples/queries.fasta")[0]
    $relative = $proteins | Where-Object Id -EQ 'alpha-3'
}

Describe 'New-SubstitutionMatrix' {
    It 'makes a matrix that goes straight into -Matrix, also after Clixml' {
        $matrix = $proteins | Where-Object Id -Like 'alpha-*' | Invoke-GlobalAlignment -AllPairs |
            New-SubstitutionMatrix -Name Mine
        $hit = Invoke-LocalAlignment $alpha $relative -Matrix $matrix
        $hit.Scoring | Should -Be 'Mine gap 12/1'
        $matrix | Export-Clixml "$TestDrive/matrix.xml"
        (Invoke-LocalAlignment $alpha $relative -Matrix (Import-Clixml "$TestDrive/matrix.xml")).Score |
            Should -Be $hit.Score
    }

    It 'says why there is nothing to count' {
        { 'ACGT', 'ACGA' | New-SubstitutionMatrix -ClusterIdentity 0.6 } |
            Should -Throw '*-ClusterIdentity*' -ErrorId 'NoPairs*'
        { 'AC', 'AC' | New-SubstitutionMatrix -Pseudocount 0 } | Should -Throw '*-Pseudocount*' -ErrorId 'NoPairs*'
    }

    It 'counts a matrix from a file as from its rows' {
        $fromRows = Import-Alignment "$samples/motif.aln" | New-SubstitutionMatrix
        (New-SubstitutionMatrix -Path "$samples/motif.aln").Values | Should -BeExactly $fromRows.Values
    }
}
