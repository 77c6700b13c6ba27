BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $gene = Get-RandomDna 100 5
    $set = @(
        @{ Id = 'part'; Sequence = $gene.Substring(20, 50) }
        @{ Id = 'gene'; Sequence = $gene; Description = 'whole' }
        @{ Id = 'near'; Sequence = $gene.Remove(80, 3).Insert(80, 'NNN') }
        @{ Id = 'copy'; Sequence = $gene.ToLower().Insert(9, '--') }
        @{ Id = 'turned'; Sequence = Get-ReverseComplement $gene }
    )
}

Describe 'Group-Sequence' {
    It 'gives <Members>' -ForEach @(
        @{ Options = @{}; Members = 'gene, copy, part | near | turned' }
        @{ Options = @{ Mode = 'Global' }; Members = 'gene, copy | near | turned | part' }
        @{ Options = @{ Strand = 'Both' }; Members = 'gene, copy, turned, part | near' }
        @{ Options = @{ MinimumSimilarity = 0.97 }; Members = 'gene, near, copy, part | turned' }
    ) {
        ($set | Group-Sequence @Options).Members -join ' | ' | Should -Be $Members
    }

    It 'gives members in input order, with the similarity of Get-EditDistance' {
        $members = Group-Sequence $set -MinimumSimilarity 0.9 -PerMember
        $members.Id | Should -Be $set.Id
        $members.RepresentativeId | Should -Be gene, gene, gene, gene, turned
        $members[2].Similarity | Should -Be (Get-EditDistance $set[2] $gene -Mode Fitting).Similarity
    }

    It 'saves its representatives, and reads files and alignments' {
        $set | Group-Sequence | Export-Sequence "$TestDrive/kept.fa"
        $clusters = Group-Sequence -Path "$TestDrive/kept.fa"
        $clusters.Size | Should -Be 1, 1, 1
        $clusters[0].Description, $clusters[0].Sequence | Should -Be 'whole', $gene
        (Invoke-MultipleAlignment $set[0, 1] | Group-Sequence).Members | Should -Be 'gene, part'
    }

    It 'leaves a bad record out' {
        Get-ErrorId { 'AC#T', 'ACGT' | Group-Sequence } | Should -Be InvalidCharacter
        Get-ErrorId { 'MEFL', 'ACGT' | Group-Sequence -Strand Both } | Should -Be NoReverseStrand
        ('AC#T', 'ACGT' | Group-Sequence 2>$null).Id | Should -Be ACGT
        @() | Group-Sequence | Should -BeNullOrEmpty
    }

    It 'refuses a bad call' {
        Get-ErrorId { Group-Sequence ACGT -MinimumSimilarity 97 } | Should -Be 'Terminating InvalidParameter'
        Get-ErrorId { Group-Sequence ACGT -Mode Prefix } | Should -Be 'Terminating InvalidParameter'
        Get-ErrorId { Group-Sequence } | Should -Be 'Terminating MissingInput'
    }
}
