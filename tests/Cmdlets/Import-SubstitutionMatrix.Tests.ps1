BeforeAll {
    Push-Location $TestDrive
}
AfterAll { Pop-Location }

Describe 'Import-SubstitutionMatrix' {
    It 'round-trips a matrix through <_> and scores with it' -ForEach 'm.txt', 'm.csv', 'm.csv.gz' {
        Get-SubstitutionMatrix PAM250 | Export-SubstitutionMatrix $_
        $matrix = Import-SubstitutionMatrix $_
        $matrix.Letters | Should -BeExactly (Get-SubstitutionMatrix PAM250).Letters
        $matrix['W', 'W'] | Should -Be 17
        (Invoke-GlobalAlignment WC WC -Matrix $_).Score | Should -Be 29
    }
}
