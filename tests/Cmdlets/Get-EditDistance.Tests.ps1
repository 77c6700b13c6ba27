BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $genome = Get-RandomDna 300 1
    $masked = @{ Id = 'masked'; Sequence = $genome.Remove(100, 40).Insert(100, 'n' * 40) }
    $samples = "$PSScriptRoot/../../docs/samples"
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

Describe 'Get-EditDistance' {
    It 'takes any text as it is' {
        $result = Get-EditDistance '>a😀b c-1' '>AB c-1' -IncludeAlignment
        $result.Distance, $result.QueryLength, $result.Cigar, $result.AlignedTarget |
            Should -Be 1, 8, '2=1I5=', '>A-B c-1'
        (Get-EditDistance 12345 1245).Distance | Should -Be 1
    }

    It 'finds the nearest, within a bound' {
        'banana', 'sitting', 'mitten' | Get-EditDistance kitten -Top 5 -MaximumDistance 3 | Get-Pair |
            Should -Be 'kitten/mitten', 'kitten/sitting'
    }

    It 'fits on either strand' {
        $result = Get-EditDistance AACCGT TTTACGGTTTTT -Mode Fitting -Strand Both -IncludeAlignment
        $result.Distance, $result.TargetStart, $result.TargetEnd, $result.Strand | Should -Be 0, 4, 9, 'Reverse'
    }

    It 'weighs edits' {
        (Get-EditDistance abc abcd, ab, abd -InsertionCost 2 -DeletionCost 3 -SubstitutionCost 9).Distance |
            Should -Be 3, 2, 5
        Set-Content "$TestDrive/costs.txt" '  O 0', 'O 0 0.25', '0 0.25 0'
        (Get-EditDistance ROOM r00k -CostMatrix "$TestDrive/costs.txt").Distance | Should -Be 1.5
        Get-ErrorId { Get-EditDistance a b -CostMatrix BLOSUM62 } | Should -Be 'Terminating InvalidScoring'
    }

    It 'measures Similarity against the query in <_> mode' -ForEach 'Fitting', 'Prefix' {
        (Get-EditDistance AAAAAAAAAA, CCCCCCCCCA, '' ('C' * 1000) -Mode $_).Similarity | Should -Be 0, 0.9, 1
        (Get-EditDistance CCCA ('C' * 1000) -Mode $_ -IncludeAlignment).Similarity | Should -Be 0.75
    }

    It 'writes a character beyond 16 bits as one column' {
        $edit = Get-EditDistance "a`u{1F600}b" "`u{1F600}bc" -IncludeAlignment
        $edit.AlignedQuery, $edit.AlignedTarget | Should -BeExactly "a`u{1F600}b-", "-`u{1F600}bc"
    }

    It 'matches two lists' {
        $suppliers = Import-Csv "$samples/suppliers.csv"
        $found = Import-Csv "$samples/invoices.csv" |
            Get-EditDistance -QueryProperty Payee -Target $suppliers -TargetProperty Supplier `
            -Top 1 -RankBy Similarity -MinimumSimilarity 0.5 -IgnoreAccent -Transposition -KeepProperty Invoice
        $found | ForEach-Object { "$($_.Invoice) $($_.TargetId) $($_.Distance)" } |
            Should -Be '1041 ACME Corporation 7', "1042 M`u{FC}ller Labortechnik 1"
    }
}

Describe 'A call that cannot be answered' {
    It 'gives <Id> for <Call>' -ForEach @(
        @{ Id = 'InvalidParameter'; Call = { Get-EditDistance a b -Circular } }
        @{ Id = 'InvalidParameter'; Call = { Get-EditDistance a b -RankBy Similarity } }
        @{
            Id = 'InvalidParameter'
            Call = { Get-EditDistance a -TargetPath "$samples/suppliers.csv" -TargetProperty Supplier }
        }
    ) {
        $ErrorActionPreference = 'Stop'
        $Call | Should -Throw -ErrorId "$Id,*"
    }
}
