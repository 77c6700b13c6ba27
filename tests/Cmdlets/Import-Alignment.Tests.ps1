BeforeAll {
    Push-Location $TestDrive
}
AfterAll { Pop-Location }

Describe 'Import-Alignment' {
    It 'gives each alignment of a file, with dots as gaps' {
        Set-Content two.sto '# STOCKHOLM 1.0', 'a AC.T', 'b ACGT', '//', '# STOCKHOLM 1.0', 'c MK', '//'
        $first, $second = Import-Alignment two.sto
        $first.Sequences.Sequence | Should -BeExactly 'AC-T', 'ACGT'
        $first.Score | Should -Be -1
        $second.Sequences.Id | Should -Be c
    }

    It 'names the line of a row of another length' {
        Set-Content ragged.fa '>a', 'ACGT', '>b', 'AC', '>c', 'ACGT'
        { Import-Alignment ragged.fa -ErrorAction Stop } |
            Should -Throw -ErrorId 'RaggedAlignment,*' -ExpectedMessage "*ragged.fa, line 3: row 'b'*"
    }
}
