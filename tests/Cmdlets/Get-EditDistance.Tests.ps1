BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $genome = Get-RandomDna 300 1
    $masked = @{ Id = 'masked'; Sequence = $genome.Remove(100, 40).Insert(100, 'n' * 40) }
}

Describe 'Get-EditDistance and unknown bases' {
    It 'warns once for <_>' -ForEach @(
        { Get-EditDistance $masked $genome }
        { Get-EditDistance $genome $masked -IncludeAlignment }
        { Get-EditDistance $genome $masked -Iupac }
        { Get-EditDistance $genome $masked -Mode Fitting }
        { $genome, $masked, $masked | Get-EditDistance -AllPairs }
    ) {
        Get-Warning $_ | Should -HaveCount 1
        Get-Warning $_ | Should -BeLike "'masked' has 40 unknown bases*Get-AlignmentVariant*"
    }

    It 'does not warn for <_>' -ForEach @(
        { Get-EditDistance $genome $genome.Insert(9, 'N') }
        { Get-EditDistance $masked $genome -Iupac }
        { Get-EditDistance $genome.Substring(0, 25) $masked -Mode Fitting }
        { Get-EditDistance 'Anna and Nanna run in Nunavut' 'Anna and Nanna ran' }
    ) {
        Get-Warning $_ | Should -BeNullOrEmpty
    }
}
