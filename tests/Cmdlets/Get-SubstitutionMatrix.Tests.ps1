Describe 'Get-SubstitutionMatrix' {
    It 'lists the built-in ones with source and scale, and shows one as a grid' {
        Get-SubstitutionMatrix | Out-String | Should -Match 'BLOSUM80 +2 .*Henikoff'
        Get-SubstitutionMatrix blosum62 | Out-String | Should -Match '(?m)^W -3 -3 -4 -4 -2'
        (Get-SubstitutionMatrix BLOSUM62)['W', 'y'] | Should -Be 2
        { Get-SubstitutionMatrix BLOSUM63 -ErrorAction Stop } | Should -Throw -ErrorId 'UnknownMatrix*'
    }
}
