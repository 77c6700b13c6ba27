BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $gene = Get-RandomDna 300 1
    $reversed = @{ Id = 'reversed'; Sequence = Get-ReverseComplement $gene }
    $others = 1..3 | ForEach-Object { @{ Id = "s$_"; Sequence = $gene.Remove(50 * $_, 1) } }
    $blank = @{ Id = 'blank'; Sequence = 'N' * 300 }
    function Get-Turned([hashtable[]] $Sequences, [hashtable] $Options = @{}) {
        $rows = (Invoke-MultipleAlignment $Sequences -Strand Both @Options).Sequences
        ($rows | Where-Object Description -EQ '(reverse complement)').Id
    }
}

Describe 'Invoke-MultipleAlignment -Strand Both' {
    It 'follows the first sequence, and says so where that turns most' {
        Get-Turned (@($reversed) + $others) 3>$null | Should -Be s1, s2, s3
        Get-Warning { Get-Turned (@($reversed) + $others) } | Should -BeLike "3 of the 4 *'reversed'*-FollowMajority*"
    }

    It 'turns the fewest with -FollowMajority, and none that has no strand' {
        Get-Turned (@($reversed, $blank) + $others) @{ FollowMajority = $true } 3>$null | Should -Be reversed
        Get-Turned ($others + $reversed) @{ FollowMajority = $true } | Should -Be reversed
    }

    It 'does not warn for <_>' -ForEach @(
        { Get-Turned ($others + $reversed) }
        { Get-Turned $reversed, $others[0] }
        { Get-Turned $others @{ AddTo = $reversed } }
        { Get-Turned (@($reversed) + $others) @{ FollowMajority = $true } }
        { Get-Turned (@($reversed) + $others) @{ FollowMajority = $false } }
    ) {
        Get-Warning $_ | Should -BeNullOrEmpty
    }

    It 'refuses <_>' -ForEach @(
        { Invoke-MultipleAlignment $others -FollowMajority }
        { Invoke-MultipleAlignment $others -FollowMajority -Strand Both -AddTo $reversed }
    ) {
        $_ | Should -Throw -ErrorId 'InvalidParameter,*'
    }
}
