BeforeAll {
    . "$PSScriptRoot/Support.ps1"
}

Describe 'Scores' {
    It 'adds fractions exactly, and scores past 2^31' {
        (Invoke-GlobalAlignment AAA AAA -Match 0.1 -Mismatch -0.2).Score -eq 0.3 | Should -BeTrue
        (Invoke-LocalAlignment AAA AAA -Match 2000000001).Score | Should -Be 6000000003
    }

    It 'scores a batch as nucleotides when told to' {
        $hits = 'MKV', 'ACG' |
            Invoke-GlobalAlignment -Target ACG -SequenceType Nucleotide -Match 1 -Mismatch -1 -ScoreOnly
        $hits.Score | Should -Be -3, 3
    }
}

Describe 'Gap costs by length' {
    It 'calls a gap function once for each length' {
        $lengths = [Collections.Generic.List[int]]::new()
        $null = 'ACG', 'ACGTA', 'AC' |
            Invoke-GlobalAlignment -Target ACGT -GapFunction { param($k) $lengths.Add($k); $k }
        $lengths | Should -Be 1, 2, 3, 4, 5
    }

    It 'names the length at which a gap function <Fault>' -ForEach @(
        @{ Fault = 'throws'; Function = { param($k) if ($k -eq 2) { throw 'no' } 1 } }
        @{ Fault = 'gives text'; Function = { param($k) $k -eq 2 ? 'two' : 1 } }
        @{ Fault = 'gives NaN'; Function = { param($k) $k -eq 2 ? [double]::NaN : 1 } }
        @{ Fault = 'gives nothing'; Function = { if ($_ -ne 2) { 1 } } }
    ) {
        { Invoke-GlobalAlignment ACGT AT -GapFunction $Function } |
            Should -Throw '*length 2*' -ErrorId 'InvalidGapFunction*'
    }

    It 'refuses only the pair that is too large for cubic time, before calling the function for it' {
        $cost = { param($k) if ($k -gt 300) { throw } $k }
        $hits = ('A' * 50000), 'AA' |
            Invoke-GlobalAlignment -Target ('A' * 300) -ScoreOnly -GapFunction $cost -ErrorVariable faults 2>$null
        $hits.QueryId | Should -Be 'AA'
        $faults[0].FullyQualifiedErrorId | Should -BeLike 'PairTooLarge*'
        "$($faults[0])" | Should -BeLike '*-MaximumGapLength*'
    }

    It 'bounds gaps' {
        (Invoke-GlobalAlignment AAAACCCCGGGG AAAAGGGG -MaximumGapLength 2).GapOpens | Should -Be 2
        Get-ErrorId { Invoke-GlobalAlignment AAAA '' -MaximumGapLength 2 } | Should -Be 'NoAlignment'
    }
}

Describe 'Ambiguity codes' {
    BeforeAll {
        $gene = Get-RandomDna 200 1
        $protein = 'MKWVTFISLLFLFSSAYSRGVFRRDAHKSEVAHRFKDLGEENFKALVLIAFAQYLQQCPFEDHVKLVNEVTEFAKTCVADESAENCDKS'
    }

    It 'counts them as mismatches under the default scores, and says so' {
        $hit = Invoke-GlobalAlignment ACGTACGTNRACGTACGT ACGTACGTNRACGTACGT
        $hit.Score, $hit.Cigar, $hit.Matches, $hit.Scoring |
            Should -Be 29, '8=2X8=', 16, 'match 2 mismatch -3 gap 7/2 iupac'
        ($hit | Copy-ThroughCsv | Measure-Alignment).Score | Should -Be 29
        (Measure-SumOfPairs $hit.AlignedQuery, $hit.AlignedTarget -PerPair).Identity | Should -Be (16 / 18)
        (Invoke-GlobalAlignment NNAC NNAC -GapFunction { 9 } -MaximumGapLength 2).Scoring |
            Should -Be 'match 2 mismatch -3 gap function up to 2 iupac'
    }

    It 'reads them literally under given scores' {
        $hit = Invoke-GlobalAlignment ACGTNRACGT ACGTNRACGT -Match 2 -Mismatch -3
        $hit.Score, $hit.Cigar, $hit.Scoring | Should -Be 20, '10=', 'match 2 mismatch -3 gap 7/2'
    }

    It 'ranks the true hit above a run of <_>' -ForEach 'N', 'x' {
        $masked = @{ Id = 'masked'; Sequence = (Get-RandomDna 60 2) + $_ * 150 }
        $related = @{ Id = 'related'; Sequence = $gene.Substring(0, 40) }
        $hits = $masked, $related | Invoke-LocalAlignment -Query ($gene + $_ * 150) -Top 2 -WarningAction Stop
        $hits.TargetId | Should -Be 'related', 'masked'
        $hits[1].Score | Should -BeLessThan 20
    }

    It 'gives each pair of a mixed batch what it gives alone' {
        $mixed = @(
            $gene, 'GATTACA', 'GGNTAYWSIMGNYTNGAR', "NNNN$gene", $protein, ''
        ) + (1..30 | ForEach-Object { Get-RandomDna (15 + $_) $_ })
        $alone = foreach ($query in $mixed) {
            foreach ($target in $mixed) { Invoke-FittingAlignment $query $target -Strand Forward 3>$null }
        }
        $batch = Invoke-FittingAlignment $mixed $mixed -ScoreOnly 3>$null
        "$($batch.Score) $($batch.Scoring)" | Should -Be "$($alone.Score) $($alone.Scoring)"
    }

    It 'keeps the published statistics, also after CSV' {
        $hit = Invoke-LocalAlignment $gene.Insert(20, 'N') $gene
        ($hit, ($hit | Copy-ThroughCsv) | Measure-AlignmentSignificance).Method |
            Should -Be 'KarlinAltschul', 'KarlinAltschul'
    }

    It 'turns a primer with inosine to the other strand' {
        $hit = Invoke-FittingAlignment TCITTIAGICC 'AAAAAAAAAAGGACTCAACGAAAAAAA' -Strand Both
        $hit.Strand, $hit.AlignedQuery, $hit.Score | Should -Be 'Reverse', 'GGICTIAAIGA', 10
    }
}

Describe '-SoftMask' {
    It 'lets masked letters match nothing under <Name>, and keeps them in the output' -ForEach @(
        @{ Name = 'the nucleotide default'; Letters = 'ACGTacgtACGT'; Scoring = @{}; Score = 8 }
        @{ Name = 'given scores'; Letters = 'ACGTacgtACGT'; Scoring = @{ Match = 1; Mismatch = -1 }; Score = 4 }
        @{ Name = 'a nucleotide matrix'; Letters = 'ACGTacgtACGT'; Scoring = @{ Matrix = 'NUC.4.4' }; Score = 36 }
        @{ Name = 'the protein default'; Letters = 'WWWWwwwwWWWW'; Scoring = @{}; Score = 84 }
    ) {
        $hit = Invoke-GlobalAlignment $Letters $Letters -SoftMask @Scoring
        $hit.Score, $hit.Cigar, $hit.AlignedQuery | Should -BeExactly $Score, '4=4X4=', $Letters
        $hit.Scoring | Should -BeLike '* softmask*'
        (Invoke-MultipleAlignment $Letters, $Letters, $Letters -SoftMask @Scoring).Score | Should -Be (3 * $Score)
    }

    It 'does not go with -CaseSensitive' {
        { Invoke-GlobalAlignment A A -SoftMask -CaseSensitive } | Should -Throw -ErrorId 'InvalidScoring,*'
    }
}

Describe 'A call that cannot be answered' {
    It 'gives <Id> for <Call>' -ForEach @(
        @{ Id = 'InvalidScoring'; Call = { Invoke-GlobalAlignment AC AC -Matrix BLOSUM62 -Match 1 } }
        @{ Id = 'InvalidScoring'; Call = { Invoke-GlobalAlignment AC AC -GapFunction { 1 } -Gap 1 } }
        @{ Id = 'ScoreTooLarge'; Call = { Invoke-GlobalAlignment ACGT ACGT -Match 900000001 -MaximumGapLength 2 } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-GlobalAlignment AC AC -Matrix 62 } }
    ) {
        $ErrorActionPreference = 'Stop'
        $Call | Should -Throw -ErrorId "$Id,*"
    }
}
