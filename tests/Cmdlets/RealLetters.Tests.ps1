BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    Push-Location $TestDrive
    $gene = Get-RandomDna 200 1
    $protein = 'MKWVTFISLLFLFSSAYSRGVFRRDAHKSEVAHRFKDLGEENFKALVLIAFAQYLQQCPFEDHVKLVNEVTEFAKTCVADESAENCDKS'
}
AfterAll { Pop-Location }

Describe 'Ambiguity codes' {
    It 'counts them as mismatches under the default scores, and says so' {
        $hit = Invoke-GlobalAlignment ACGTACGTNRACGTACGT ACGTACGTNRACGTACGT
        $hit.Score, $hit.Cigar, $hit.Matches, $hit.Scoring | Should -Be 29, '8=2X8=', 16, 'match 2 mismatch -3 gap 7/2 iupac'
        ($hit | Copy-ThroughCsv | Measure-Alignment).Score | Should -Be 29
        (Measure-SumOfPairs $hit.AlignedQuery, $hit.AlignedTarget -PerPair).Identity | Should -Be (16 / 18)
        (Invoke-GlobalAlignment NNAC NNAC -GapFunction { 9 } -MaximumGapLength 2).Scoring | Should -Be 'match 2 mismatch -3 gap function up to 2 iupac'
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
        $mixed = @($gene, 'GATTACA', 'GGNTAYWSIMGNYTNGAR', "NNNN$gene", $protein, '') + (1..30 | ForEach-Object { Get-RandomDna (15 + $_) $_ })
        $alone = foreach ($query in $mixed) { foreach ($target in $mixed) { Invoke-FittingAlignment $query $target -Strand Forward 3>$null } }
        $batch = Invoke-FittingAlignment $mixed $mixed -ScoreOnly 3>$null
        "$($batch.Score) $($batch.Scoring)" | Should -Be "$($alone.Score) $($alone.Scoring)"
    }

    It 'keeps the published statistics, also after CSV' {
        $hit = Invoke-LocalAlignment $gene.Insert(20, 'N') $gene
        ($hit, ($hit | Copy-ThroughCsv) | Measure-AlignmentSignificance).Method | Should -Be 'KarlinAltschul', 'KarlinAltschul'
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

Describe 'Warnings' {
    BeforeAll { Set-Content family.fa '>a', 'MKWVTF', 'ISLL', '>b', 'MKWVTF'; Set-Content notes 'ACGT' }

    It 'warns once of <Name>' -ForEach @(
        @{ Name = 'a protein against DNA'; Like = '*Translate*'; Run = { Invoke-LocalAlignment $protein $gene, $gene } }
        @{ Name = 'the same in rows'; Like = '*Translate*'; Run = { @{ Query = $gene; Target = $protein } | Invoke-LocalAlignment } }
        @{ Name = 'two scorings in a ranking'; Like = "*'GATTACA'*'GATC'*'MKLE'*-SequenceType*"; Run = { 'GATC', 'MKLE', 'MKLF' | Invoke-LocalAlignment GATTACA -Top 1 } }
        @{ Name = 'the same in rows'; Like = '*-SequenceType*'; Run = { 'GATC', 'MKLE' | ForEach-Object { @{ Query = 'GATTACA'; Target = $_ } } | Invoke-LocalAlignment -Top 1 } }
        @{ Name = 'the other strand'; Like = '*-Strand Both*'; Run = { Invoke-GlobalAlignment (Get-ReverseComplement $gene) $gene } }
        @{ Name = 'the same for a distance'; Like = '*-Strand Both*'; Run = { $gene | Get-EditDistance (Get-ReverseComplement $gene) } }
        @{ Name = 'FASTA line by line'; Like = '*Import-Sequence*'; Run = { Get-Content family.fa | Invoke-MultipleAlignment } }
        @{ Name = 'the same as text'; Like = '*Import-Sequence*'; Run = { Get-Content family.fa | Get-EditDistance MKW } }
        @{ Name = 'file names as text'; Like = '*-QueryPath*'; Run = { Get-EditDistance family.fa family.fa } }
        @{ Name = 'a file name as letters'; Like = '*-TargetPath*'; Run = { Invoke-GlobalAlignment MKLE notes } }
        @{ Name = 'a ranking of later sequences'; Like = '*-Symmetric*'; Run = { 'AC', 'AG' | Invoke-GlobalAlignment -AllPairs -Top 1 } }
    ) {
        $warnings = @(Get-Warning $Run)
        $warnings.Count | Should -Be 1
        $warnings[0] | Should -BeLike $Like
    }

    It 'is silent on <Name>' -ForEach @(
        @{ Name = 'a stated type'; Run = { Invoke-LocalAlignment $protein $gene -SequenceType Protein } }
        @{ Name = 'a peptide that looks like DNA'; Run = { Invoke-LocalAlignment $protein $protein, GAGAT, ('X' * 30) -Top 1 } }
        @{ Name = 'a stated strand'; Run = { Invoke-GlobalAlignment (Get-ReverseComplement $gene) $gene -Strand Forward } }
        @{ Name = 'a batch of reads'; Run = { (Get-ReverseComplement $gene), $gene | Invoke-GlobalAlignment -Target $gene } }
        @{ Name = 'FASTA as one text'; Run = { Get-Content family.fa -Raw | Invoke-MultipleAlignment } }
        @{ Name = 'text that names no file'; Run = { Get-EditDistance '>a.fa' b.fa } }
        @{ Name = 'a chosen one-way ranking'; Run = { 'AC', 'AG' | Invoke-GlobalAlignment -AllPairs -Top 1 -Symmetric:$false } }
    ) {
        Get-Warning $Run | Should -BeNullOrEmpty
    }
}

Describe 'Bad input' {
    It 'refuses NaN for <Command> -<Parameter>' -ForEach @(
        foreach ($command in Get-Command -Module SeqAlign) {
            $command.Parameters.Values | Where-Object ParameterType -In ([double]), ([Nullable[double]]) |
                ForEach-Object { @{ Command = $command.Name; Parameter = $_.Name } }
        }
    ) {
        $arguments = switch -Wildcard ($Command) {
            '*Significance' { @{ InputObject = Invoke-LocalAlignment ACGT ACGT } }
            '*Repeated*' { @{ Query = 'ACGT'; Target = 'ACGT'; Threshold = 1 } }
            { (Get-Command $_).Parameters.Sequence } { @{ Sequence = 'ACGT', 'ACGT' } }
        }
        $arguments ??= @{ Query = 'ACGT'; Target = 'ACGT' }
        $arguments[$Parameter] = [double]::NaN
        { & $Command @arguments } | Should -Throw "*$Parameter*NaN*"
    }

    It 'tells how to write a stop' {
        { Invoke-GlobalAlignment 'MYVK.MPW' MYVK -ErrorAction Stop } | Should -Throw "*stop, write it as '[*]'*"
    }
}

Describe 'Get-EditDistance' {
    It 'measures Similarity against the query in <_> mode' -ForEach 'Fitting', 'Prefix' {
        (Get-EditDistance AAAAAAAAAA, CCCCCCCCCA, '' ('C' * 1000) -Mode $_).Similarity | Should -Be 0, 0.9, 1
        (Get-EditDistance CCCA ('C' * 1000) -Mode $_ -IncludeAlignment).Similarity | Should -Be 0.75
    }
}

Describe 'Memory' {
    It 'stays flat over <Name>' -ForEach @(
        @{ Name = 'calls in a loop'; Run = { Invoke-GlobalAlignment ('ACGT' * 250) ('AGCT' * 250) } }
        @{ Name = 'new aligners'; Run = { [SeqAlign.Aligner]::new().Align('ACGT' * 250, 'AGCT' * 250) } }
        @{ Name = 'stopped calls'; Run = { Invoke-GlobalAlignment ('ACGT' * 250) (@('AGCT' * 250) * 20) | Select-Object -First 1 } }
    ) {
        $before = [GC]::GetTotalMemory($true)
        foreach ($call in 1..100) { $null = & $Run }
        [GC]::GetTotalMemory($true) - $before | Should -BeLessThan 40MB
    }
}
