BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $samples = "$PSScriptRoot/../../docs/samples"
    $proteins = Import-Sequence "$samples/proteins.fasta"
    $queries = Import-Sequence "$samples/queries.fasta"
}

Describe 'Measure-Alignment' {
    It 'measures given rows, and alignments under another scoring' {
        (Measure-Alignment AC--GT A--TGT -Match 1 -Mismatch -1 -Gap 1).Cigar | Should -Be '1=1I1D2='
        (Measure-Alignment ACCCGT A---GT -GapFunction { param($k) $k * $k }).Score | Should -Be -3
        $hit = Invoke-LocalAlignment TTGATTACA GATTACAGG | ConvertTo-Csv | ConvertFrom-Csv | Measure-Alignment -Match 5
        $hit.Score, $hit.QueryStart, $hit.Mode | Should -Be 35, 3, 'Local'
        Get-ErrorId { Measure-Alignment ACGT ACG } | Should -Be 'RaggedAlignment'
    }

    It 'rescores every hit of a search to its own score' {
        $hits = $proteins | Invoke-LocalAlignment -Query $queries
        ($hits | Measure-Alignment).Score | Should -Be $hits.Score
    }
}
