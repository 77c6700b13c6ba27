BeforeAll {
    Push-Location $TestDrive
    $reference = @{ Id = 'ref'; Sequence = 'GGGGGACGTTGCAATCCGATAGGGGG' }

    # Letters 6 to 20 of the reference, with two more before them and one after, reverse-complemented.
    $read = @{ Id = 'read'; Sequence = 'GATCGGATTGCAACGTAA'; Quality = 'ABCDEFGHIJKLMNOPQR' }
    $hit = Invoke-LocalAlignment $read $reference -Strand Both

    function Get-SamLine([string] $Path) { (Get-Content $Path) -notmatch '^@' -replace "`t", ' ' }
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
        { Import-Alignment ragged.fa -ErrorAction Stop } | Should -Throw -ErrorId 'RaggedAlignment,*' -ExpectedMessage "*ragged.fa, line 3: row 'b'*"
    }
}

Describe 'Export-Alignment' {
    It 'writes SAM with soft clips, and the read and its qualities reversed' {
        $hit | Export-Alignment out.sam
        (Get-Content out.sam)[1] | Should -BeExactly "@SQ`tSN:ref`tLN:26"
        Get-SamLine out.sam | Should -BeExactly 'read 16 ref 6 255 2S15=1S * 0 0 TTACGTTGCAATCCGATC RQPONMLKJIHGFEDCBA NM:i:0 AS:i:30'
    }

    It 'writes hard clips for an alignment that has been through CSV' {
        $hit | Export-Csv hit.csv
        Import-Csv hit.csv | Export-Alignment out.sam
        Get-SamLine out.sam | Should -BeExactly 'read 16 ref 6 255 2H15=1H * 0 0 ACGTTGCAATCCGAT * NM:i:0 AS:i:30'
    }

    It 'gives each read one primary line, its best, wherever that comes' {
        $targets = @{ Id = 'none'; Sequence = 'TTTT' }, @{ Id = 'weak'; Sequence = 'AC' }, @{ Id = 'best'; Sequence = 'ACCA' }
        $targets | Invoke-LocalAlignment -Query ACCA, GGG | Export-Alignment out.sam
        Get-SamLine out.sam | ForEach-Object { (-split $_)[0..2] -join ' ' } | Should -Be 'GGG 4 *', 'ACCA 256 weak', 'ACCA 0 best'
    }

    It 'counts NM as samtools does, and keeps a fractional score out of AS' {
        Invoke-GlobalAlignment acguNACGT ACGTNACGT -Match 0.5 | Export-Alignment out.sam
        Get-SamLine out.sam | Should -BeExactly 'acguNACGT 0 ACGTNACGT 1 255 4=1X4= * 0 0 ACGTNACGT * NM:i:1 ZS:f:4.5'
    }

    It 'writes PAF' {
        $hit | Export-Alignment out.paf
        (Get-Content out.paf) -replace "`t", ' ' | Should -BeExactly 'read 18 1 16 - ref 26 5 20 15 15 255 NM:i:0 AS:i:30 cg:Z:15='
    }

    It 'writes BLAST columns, with statistics where they were piped' {
        $hit | Export-Alignment out.m8 3>&1 | Should -BeLike '*Measure-AlignmentSignificance*'
        $hit | Select-Object *, @{ Name = 'EValue'; Expression = { 1.234e-7 } }, @{ Name = 'BitScore'; Expression = { 28.34 } } | Export-Alignment out.m8 -Append
        (Get-Content out.m8) -replace "`t", ' ' | Should -BeExactly 'read ref 100.000 15 0 0 2 16 20 6 NaN NaN', 'read ref 100.000 15 0 0 2 16 20 6 1.23e-07 28.3'
    }

    It 'writes EMBOSS pair text' {
        Invoke-GlobalAlignment @{ Id = 'run:12'; Sequence = 'WKHEEW' } WRHPEW -GapOpen 10 -GapExtend 0.5 | Export-Alignment out.pair
        $lines = Get-Content out.pair
        $lines -match '^# (Matrix|Gap_|Extend|Similarity)' -replace ' +', ' ' |
            Should -Be '# Matrix: BLOSUM62', '# Gap_penalty: 10', '# Extend_penalty: 0.5', '# Similarity: 5/6 (83.3%)'
        $lines -match '^[^#]' | Should -BeExactly 'run_12             1 WKHEEW      6', '                     |:|.||', 'WRHPEW             1 WRHPEW      6'
    }

    It 'marks conserved Clustal columns, from loose rows' {
        @{ Id = 'a'; Sequence = 'WKCW-' }, @{ Id = 'a'; Sequence = 'WRSPE' } | Export-Alignment out.aln
        (Get-Content out.aln)[3..5] | Should -BeExactly 'a               WKCW-', 'a_2             WRSPE', '                *:.  '
    }

    It 'round-trips a pair through <_>' -ForEach 'rows.fa', 'rows.aln', 'rows.sto.gz' {
        Invoke-GlobalAlignment CGT ACGT | Export-Alignment $_
        (Import-Alignment $_).Sequences.Sequence | Should -BeExactly '-CGT', 'ACGT'
    }

    It 'keeps formulas out of CSV, and numbers and added columns in' {
        [pscustomobject] @{ Id = '=1+1'; Sequence = 'CGT'; Sample = '@x' } | Invoke-GlobalAlignment -Target ACGT -KeepProperty Sample | Export-Alignment out.csv
        Import-Csv out.csv | Export-Alignment again.csv
        $row = Import-Csv out.csv
        $row.QueryId, $row.Score, $row.Identity, $row.AlignedQuery, $row.Sample | Should -BeExactly "'=1+1", '-1', '0.75', "'-CGT", "'@x"
        Get-Content again.csv | Should -BeExactly (Get-Content out.csv)
    }

    It 'appends to CSV under its header, and refuses a result that has more columns' {
        $hit | Select-Object Score, QueryId | Export-Alignment out.csv
        $hit | Select-Object QueryId, Score | Export-Alignment out.csv -Append
        { $hit | Export-Alignment out.csv -Append -ErrorAction Stop } | Should -Throw -ErrorId 'NotExportable,*'
        Get-Content out.csv | Should -BeExactly '"Score","QueryId"', '30,"read"', '30,"read"'
    }

    It 'marks CSV as UTF-8 for Excel only where that matters' {
        Get-EditDistance β b | Export-Alignment out.csv
        (Get-Content out.csv -AsByteStream)[0..2] | Should -Be 0xEF, 0xBB, 0xBF
        Get-EditDistance a b | Export-Alignment out.csv
        (Get-Content out.csv -AsByteStream)[0] | Should -Be 0x22
    }

    It 'follows the culture only with -UseCulture' {
        $before = [cultureinfo]::CurrentCulture
        try {
            $german = [cultureinfo]::InvariantCulture.Clone()
            $german.TextInfo.ListSeparator, $german.NumberFormat.NumberDecimalSeparator = ';', ','
            [cultureinfo]::CurrentCulture = $german
            $row = [pscustomobject] @{ QueryId = 'a'; Score = 0.5 }
            $row | Export-Alignment plain.csv
            $row | Export-Alignment local.csv -UseCulture
        }
        finally { [cultureinfo]::CurrentCulture = $before }
        (Get-Content plain.csv)[1], (Get-Content local.csv)[1] | Should -BeExactly '"a",0.5', '"a";0,5'
    }

    It 'keeps user text as text in a report that loads nothing' {
        $markup = '</script><!--<img src=x>'
        [pscustomobject] @{ Id = $markup; Sequence = 'ACGT'; $markup = $markup } |
            Invoke-GlobalAlignment -Target ACGT -KeepProperty $markup | Export-Alignment out.html -Title $markup
        $page = Get-Content out.html -Raw
        $page | Should -Not -Match '<img|<!--|\b(src|href)="'
        $data = [regex]::Match($page, '(?s)id="data">(.*?)</script>').Groups[1].Value | ConvertFrom-Json
        $data.columns[-1], $data.items[0].values[0], $data.items[0].values[-1] | Should -BeExactly $markup, $markup, $markup
        $data.items[0].rows | Should -Be ACGT, '||||', ACGT
    }

    It 'says how many empty alignments it left out' {
        Invoke-LocalAlignment AAAA CCCC, GGGG | Export-Alignment out.paf 3>&1 | Should -BeLike 'Left out 2 alignments*'
    }

    It 'refuses <Case>' -ForEach @(
        @{ Case = 'an unknown extension'; ErrorId = 'UnknownFormat'; Run = { $hit | Export-Alignment no.xyz } }
        @{ Case = 'a binary format'; ErrorId = 'UnknownFormat'; Run = { $hit | Export-Alignment no.bam -Format Sam } }
        @{ Case = 'appending to SAM'; ErrorId = 'InvalidParameter'; Run = { $hit | Export-Alignment no.sam -Append } }
        @{ Case = 'proteins in SAM'; ErrorId = 'NotExportable'; Run = { Invoke-GlobalAlignment HEAGLE HEAGLE | Export-Alignment no.sam -ErrorAction Stop } }
        @{ Case = 'two references of one name'; ErrorId = 'NotExportable'; Run = {
                Invoke-GlobalAlignment AC @{ Id = 't'; Sequence = 'AC' }, @{ Id = 't'; Sequence = 'ACG' } | Export-Alignment no.sam -ErrorAction Stop }
        }
        @{ Case = 'text in Clustal'; ErrorId = 'NotExportable'; Run = { Get-EditDistance 'a b' ab -IncludeAlignment | Export-Alignment no.aln -ErrorAction Stop } }
        @{ Case = 'a score without rows'; ErrorId = 'NotAnAlignment'; Run = { Invoke-GlobalAlignment AC AC -ScoreOnly | Export-Alignment no.paf -ErrorAction Stop } }
        @{ Case = 'a string'; ErrorId = 'NotAnAlignment'; Run = { 'ACGT' | Export-Alignment no.csv -ErrorAction Stop } }
        @{ Case = 'rows that are only ids'; ErrorId = 'NotAnAlignment'; Run = { @{ Sequences = 'alpha', 'gamma' } | Export-Alignment no.aln -ErrorAction Stop } }
    ) {
        $Run | Should -Throw -ErrorId "$ErrorId,*"
        Get-ChildItem no.*, .seqalign* -Force | Should -BeNullOrEmpty
    }
}

Describe 'Files for other programs' {
    BeforeAll {
        $rows = @{ Id = 'Müller (1)'; Sequence = '-CGTACGTAC' }, @{ Id = 'b'; Sequence = 'ACGTAC-TAC' }
        $hits = Invoke-LocalAlignment ACGTACGTACGT, ACGTACGTAC ACGTACGTACGT
    }

    It 'writes <Name> as tree programs want it, and reads it back' -ForEach @(
        @{ Name = 'x.phy'; Text = " 2 10`nMüller__1_  -CGTACGTAC`nb           ACGTAC-TAC`n" }
        @{ Name = 'x.nex'; Text = "#NEXUS`n`nbegin data;`ndimensions ntax=2 nchar=10;`nformat datatype=dna missing=? gap=-;`nmatrix`nMüller__1_  -CGTACGTAC`nb           ACGTAC-TAC`n;`nend;`n" }
    ) {
        $rows | Export-Alignment "$TestDrive/$Name"
        Get-Content "$TestDrive/$Name" -Raw | Should -BeExactly $Text
        (Import-Alignment "$TestDrive/$Name").Sequences.Sequence | Should -Be $rows.Sequence
    }

    It 'keeps one alignment in a NEXUS file' {
        $hits | Export-Alignment "$TestDrive/two.nex" -ErrorVariable failed -ErrorAction SilentlyContinue
        $failed.FullyQualifiedErrorId | Should -BeLike 'NotExportable*'
        @(Import-Alignment "$TestDrive/two.nex").Count | Should -Be 1
    }

    It 'names each Stockholm alignment' {
        $hits | Export-Alignment "$TestDrive/two.sto"
        @(Get-Content "$TestDrive/two.sto") -like '#=GF ID*' | Should -Be '#=GF ID two', '#=GF ID two_ACGTACGTAC'
    }

    It 'starts the letters of Clustal rows at one byte and one character' {
        $rows | Export-Alignment "$TestDrive/accents.aln"
        $one, $other = (Get-Content "$TestDrive/accents.aln")[3, 4]
        $one.Length | Should -Be $other.Length
        [Text.Encoding]::UTF8.GetByteCount($one) | Should -Be ([Text.Encoding]::UTF8.GetByteCount($other))
        (Import-Alignment "$TestDrive/accents.aln").Sequences.Id | Should -BeExactly 'Müller_(1)', b
    }

    It 'takes its own table of rows back through Import-Csv' {
        $rows | Export-Alignment "$TestDrive/rows.csv"
        (Import-Csv "$TestDrive/rows.csv" | Measure-SumOfPairs).Score | Should -Be ($rows | Measure-SumOfPairs).Score
    }

    It 'names its own <Name> when asked for sequences' -ForEach @(
        @{ Name = 'own.csv'; Advice = 'Import-Csv' }, @{ Name = 'own.m8'; Advice = 'BLAST table*Import-Csv' }, @{ Name = 'own.paf'; Advice = 'PAF' }
        @{ Name = 'own.sam'; Advice = 'samtools' }, @{ Name = 'own.pair'; Advice = 'EMBOSS' }, @{ Name = 'own.html'; Advice = 'SeqAlign report' }
    ) {
        $hits | Export-Alignment "$TestDrive/$Name"
        { Import-Sequence "$TestDrive/$Name" -ErrorAction Stop } | Should -Throw "*$Advice*" -ErrorId 'UnsupportedFormat*'
    }
}

Describe 'A report' {
    It 'takes a long fit inside text, without a dot plot' {
        $letters = 'GATTACA' * 40
        Get-EditDistance $letters "See: $letters!" -Mode Fitting -IncludeAlignment | Export-Alignment "$TestDrive/text.html" -ErrorAction Stop
        Get-Content "$TestDrive/text.html" -Raw | Should -Match '"rows":\["GATTACA'
        Get-Content "$TestDrive/text.html" -Raw | Should -Not -Match '"dots":'
    }

    It 'says that a table is too large to draw' {
        Get-AlignmentMatrix ('A' * 101) ('A' * 101) | Export-Alignment "$TestDrive/large.html" -WarningVariable said -WarningAction SilentlyContinue
        "$said" | Should -BeLike 'A report draws tables of up to*'
    }
}
