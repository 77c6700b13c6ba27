BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    Push-Location $TestDrive
    $panel = 1..3 | ForEach-Object { @{ Id = "ref$_"; Sequence = Get-RandomDna 80 $_ } }
    function Get-SamField([string] $Path, [int[]] $Index) {
        (@(Get-Content $Path) -notmatch '^@')[0].Split("`t")[$Index]
    }
    $samples = "$PSScriptRoot/../../docs/samples"
    $plasmid = Import-Sequence "$samples/plasmid.fasta"
    $reads = Get-ChildItem "$samples/*.ab1" | Invoke-LocalAlignment -Target $plasmid -Circular -Strand Both
    $viruses = Invoke-MultipleAlignment -Path "$samples/viruses.fasta" -AddTo "$samples/virus-reference.fasta"
}
AfterAll { Pop-Location }

Describe 'Export-Alignment' {
    BeforeAll {
        $reference = @{ Id = 'ref'; Sequence = 'GGGGGACGTTGCAATCCGATAGGGGG' }
        $read = @{ Id = 'read'; Sequence = 'GATCGGATTGCAACGTAA'; Quality = 'ABCDEFGHIJKLMNOPQR' }
        $hit = Invoke-LocalAlignment $read $reference -Strand Both
        function Get-SamLine([string] $Path) { (Get-Content $Path) -notmatch '^@' -replace "`t", ' ' }
    }

    It 'writes SAM with soft clips, and the read and its qualities reversed' {
        $hit | Export-Alignment out.sam
        (Get-Content out.sam)[1] | Should -BeExactly "@SQ`tSN:ref`tLN:26"
        Get-SamLine out.sam |
            Should -BeExactly 'read 16 ref 6 255 2S15=1S * 0 0 TTACGTTGCAATCCGATC RQPONMLKJIHGFEDCBA NM:i:0 AS:i:30'
    }

    It 'writes hard clips for an alignment that has been through CSV' {
        $hit | Export-Csv hit.csv
        Import-Csv hit.csv | Export-Alignment out.sam
        Get-SamLine out.sam | Should -BeExactly 'read 16 ref 6 255 2H15=1H * 0 0 ACGTTGCAATCCGAT * NM:i:0 AS:i:30'
    }

    It 'gives each read one primary line, its best, wherever that comes' {
        $targets = @{ Id = 'none'; Sequence = 'TTTT' }, @{ Id = 'weak'; Sequence = 'AC' },
            @{ Id = 'best'; Sequence = 'ACCA' }
        $targets | Invoke-LocalAlignment -Query ACCA, GGG | Export-Alignment out.sam
        Get-SamLine out.sam | ForEach-Object { (-split $_)[0..2] -join ' ' } |
            Should -Be 'GGG 4 *', 'ACCA 256 weak', 'ACCA 0 best'
    }

    It 'counts NM as samtools does, and keeps a fractional score out of AS' {
        Invoke-GlobalAlignment acguNACGT ACGTNACGT -Match 0.5 | Export-Alignment out.sam
        Get-SamLine out.sam | Should -BeExactly 'acguNACGT 0 ACGTNACGT 1 255 4=1X4= * 0 0 ACGTNACGT * NM:i:1 ZS:f:4.5'
    }

    It 'writes PAF' {
        $hit | Export-Alignment out.paf
        (Get-Content out.paf) -replace "`t", ' ' |
            Should -BeExactly 'read 18 1 16 - ref 26 5 20 15 15 255 NM:i:0 AS:i:30 cg:Z:15='
    }

    It 'writes BLAST columns, with statistics where they were piped' {
        $hit | Export-Alignment out.m8 3>&1 | Should -BeLike '*Measure-AlignmentSignificance*'
        $eValue = @{ Name = 'EValue'; Expression = { 1.234e-7 } }
        $bitScore = @{ Name = 'BitScore'; Expression = { 28.34 } }
        $hit | Select-Object *, $eValue, $bitScore | Export-Alignment out.m8 -Append
        (Get-Content out.m8) -replace "`t", ' ' |
            Should -BeExactly 'read ref 100.000 15 0 0 2 16 20 6 NaN NaN',
            'read ref 100.000 15 0 0 2 16 20 6 1.23e-07 28.3'
    }

    It 'writes EMBOSS pair text' {
        Invoke-GlobalAlignment @{ Id = 'run:12'; Sequence = 'WKHEEW' } WRHPEW -GapOpen 10 -GapExtend 0.5 |
            Export-Alignment out.pair
        $lines = Get-Content out.pair
        $lines -match '^# (Matrix|Gap_|Extend|Similarity)' -replace ' +', ' ' |
            Should -Be '# Matrix: BLOSUM62', '# Gap_penalty: 10', '# Extend_penalty: 0.5', '# Similarity: 5/6 (83.3%)'
        $lines -match '^[^#]' |
            Should -BeExactly 'run_12             1 WKHEEW      6', '                     |:|.||',
            'WRHPEW             1 WRHPEW      6'
    }

    It 'marks conserved Clustal columns, from loose rows' {
        @{ Id = 'a'; Sequence = 'WKCW-' }, @{ Id = 'a'; Sequence = 'WRSPE' } | Export-Alignment out.aln
        (Get-Content out.aln)[3..5] |
            Should -BeExactly 'a               WKCW-', 'a_2             WRSPE', '                *:.  '
    }

    It 'round-trips a pair through <_>' -ForEach 'rows.fa', 'rows.aln', 'rows.sto.gz' {
        Invoke-GlobalAlignment CGT ACGT | Export-Alignment $_
        (Import-Alignment $_).Sequences.Sequence | Should -BeExactly '-CGT', 'ACGT'
    }

    It 'keeps formulas out of CSV, and numbers and added columns in' {
        [pscustomobject] @{ Id = '=1+1'; Sequence = 'CGT'; Sample = '@x' } |
            Invoke-GlobalAlignment -Target ACGT -KeepProperty Sample | Export-Alignment out.csv
        Import-Csv out.csv | Export-Alignment again.csv
        $row = Import-Csv out.csv
        $row.QueryId, $row.Score, $row.Identity, $row.AlignedQuery, $row.Sample |
            Should -BeExactly "'=1+1", '-1', '0.75', "'-CGT", "'@x"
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
        $data.columns[-1], $data.items[0].values[0], $data.items[0].values[-1] |
            Should -BeExactly $markup, $markup, $markup
        $data.items[0].rows | Should -Be ACGT, '||||', ACGT
    }

    It 'says how many empty alignments it left out' {
        Invoke-LocalAlignment AAAA CCCC, GGGG | Export-Alignment out.paf 3>&1 | Should -BeLike 'Left out 2 alignments*'
    }

    It 'refuses <Case>' -ForEach @(
        @{ Case = 'an unknown extension'; ErrorId = 'UnknownFormat'; Run = { $hit | Export-Alignment no.xyz } }
        @{ Case = 'a binary format'; ErrorId = 'UnknownFormat'; Run = { $hit | Export-Alignment no.bam -Format Sam } }
        @{ Case = 'appending to SAM'; ErrorId = 'InvalidParameter'; Run = { $hit | Export-Alignment no.sam -Append } }
        @{
            Case = 'proteins in SAM'
            ErrorId = 'NotExportable'
            Run = { Invoke-GlobalAlignment HEAGLE HEAGLE | Export-Alignment no.sam -ErrorAction Stop }
        }
        @{ Case = 'two references of one name'; ErrorId = 'NotExportable'; Run = {
                Invoke-GlobalAlignment AC @{ Id = 't'; Sequence = 'AC' }, @{ Id = 't'; Sequence = 'ACG' } |
                    Export-Alignment no.sam -ErrorAction Stop }
        }
        @{
            Case = 'text in Clustal'
            ErrorId = 'NotExportable'
            Run = { Get-EditDistance 'a b' ab -IncludeAlignment | Export-Alignment no.aln -ErrorAction Stop }
        }
        @{
            Case = 'a score without rows'
            ErrorId = 'NotAnAlignment'
            Run = { Invoke-GlobalAlignment AC AC -ScoreOnly | Export-Alignment no.paf -ErrorAction Stop }
        }
        @{ Case = 'a string'; ErrorId = 'NotAnAlignment'; Run = { 'ACGT' | Export-Alignment no.csv -ErrorAction Stop } }
        @{
            Case = 'rows that are only ids'
            ErrorId = 'NotAnAlignment'
            Run = { @{ Sequences = 'alpha', 'gamma' } | Export-Alignment no.aln -ErrorAction Stop }
        }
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
        @{
            Name = 'x.nex'
            Text = "#NEXUS`n`nbegin data;`ndimensions ntax=2 nchar=10;`nformat datatype=dna missing=? gap=-;`n" +
                "matrix`nMüller__1_  -CGTACGTAC`nb           ACGTAC-TAC`n;`nend;`n"
        }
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
        @{ Name = 'own.csv'; Advice = 'Import-Csv' }
        @{ Name = 'own.m8'; Advice = 'BLAST table*Import-Csv' }
        @{ Name = 'own.paf'; Advice = 'PAF' }
        @{ Name = 'own.sam'; Advice = 'samtools' }
        @{ Name = 'own.pair'; Advice = 'EMBOSS' }
        @{ Name = 'own.html'; Advice = 'SeqAlign report' }
    ) {
        $hits | Export-Alignment "$TestDrive/$Name"
        { Import-Sequence "$TestDrive/$Name" -ErrorAction Stop } |
            Should -Throw "*$Advice*" -ErrorId 'UnsupportedFormat*'
    }
}

Describe 'A report' {
    It 'takes a long fit inside text, without a dot plot' {
        $letters = 'GATTACA' * 40
        Get-EditDistance $letters "See: $letters!" -Mode Fitting -IncludeAlignment |
            Export-Alignment "$TestDrive/text.html" -ErrorAction Stop
        Get-Content "$TestDrive/text.html" -Raw | Should -Match '"rows":\["GATTACA'
        Get-Content "$TestDrive/text.html" -Raw | Should -Not -Match '"dots":'
    }

    It 'says that a table is too large to draw' {
        Get-AlignmentMatrix ('A' * 101) ('A' * 101) |
            Export-Alignment "$TestDrive/large.html" -WarningVariable said -WarningAction SilentlyContinue
        "$said" | Should -BeLike 'A report draws tables of up to*'
    }
}

Describe 'The SAM header' {
    BeforeAll {
        $read = @{ Id = 'read'; Sequence = 'TT' + $panel[2].Sequence.Substring(23, 30); Quality = 'AB' + 'I' * 30 }
        $hit = Invoke-LocalAlignment $read $panel -Top 1
        function Get-Reference([string] $Path) {
            (Get-Content $Path) -like '@SQ*' | ForEach-Object { $_.Split("`t")[1].Substring(3) }
        }
    }

    It 'lists every target in input order, with <Name>' -ForEach @(
        @{ Name = 'named targets'; Run = { $read | Invoke-FittingAlignment -Target $panel -Top 1 } }
        @{ Name = 'piped targets'; Run = { $panel | Invoke-LocalAlignment -Query $read -MinimumScore 50 } }
        @{ Name = 'a shard'; Run = { $panel | Invoke-LocalAlignment -Query $read -Shard 2 -ShardCount 2 } }
        @{ Name = 'edit distances'; Run = { Get-EditDistance $read $panel -Mode Fitting -Top 1 -IncludeAlignment } }
        @{ Name = 'an added column'; Run = { Invoke-LocalAlignment $read $panel -Top 1 | Add-Member A 1 -PassThru } }
        @{ Name = 'details'; Run = { Invoke-LocalAlignment $read $panel -Top 1 -Detailed | Add-Member A 1 -PassThru } }
    ) {
        & $Run | Export-Alignment out.sam -WarningAction Stop
        Get-Reference out.sam | Should -Be ref1, ref2, ref3
    }

    It 'takes the references of saved results from -TargetPath, and otherwise warns' {
        Get-Warning { $hit | Copy-ThroughCsv | Export-Alignment out.sam } | Should -BeLike '*-TargetPath*'
        $panel | Export-Sequence panel.fa
        $hit | Copy-ThroughCsv | Export-Alignment out.sam -TargetPath panel.fa -WarningAction Stop
        Get-Reference out.sam | Should -Be ref1, ref2, ref3
        { Invoke-LocalAlignment ACGT ACGT | Export-Alignment no.sam -TargetPath panel.fa -ErrorAction Stop } |
            Should -Throw '*not among*'
    }

    It 'refuses a hit on the second of two references of one name and length' {
        $twins = $panel[0], @{ Id = 'ref1'; Sequence = $panel[2].Sequence }
        { Invoke-LocalAlignment $read $twins -Top 1 | Export-Alignment no.sam -ErrorAction Stop } |
            Should -Throw "*'ref1'*" -ErrorId 'NotExportable,*'
    }

    It 'keeps apart names that differ only beyond ASCII' {
        $alleles = @{ Id = 'HLA-α'; Sequence = $panel[0].Sequence }, @{ Id = 'HLA-β'; Sequence = $panel[2].Sequence }
        Get-Warning { Invoke-LocalAlignment $read $alleles -Top 1 | Export-Alignment out.sam } |
            Should -BeLike '*HLA-β*HLA-__2*'
        Get-Reference out.sam | Should -Be 'HLA-_', 'HLA-__2'
        Get-SamField out.sam 2 | Should -Be 'HLA-__2'
    }
}

Describe 'What a result holds' {
    BeforeAll {
        $read = @{ Id = 'read'; Sequence = 'TT' + $panel[2].Sequence.Substring(23, 30); Quality = 'AB' + 'I' * 30 }
        $hit = Invoke-LocalAlignment $read $panel -Top 1
    }

    It 'does not invent <Lost> for <File>' -ForEach @(
        foreach ($file in 'no.sam', 'no.paf', 'no.m8') {
            @{ File = $file; Lost = 'TargetStart', 'TargetEnd' }
            @{ File = $file; Lost = @('Strand') }
        }
        @{ File = 'no.sam'; Lost = @('TargetLength') }
        @{ File = 'no.paf'; Lost = @('QueryLength') }
    ) {
        { $hit | Select-Object * -ExcludeProperty $Lost | Export-Alignment $File -ErrorAction Stop } |
            Should -Throw "*lacks $($Lost[0]),*" -ErrorId 'MissingColumns,*'
    }

    It 'works a start out from its end, and writes no score that it was not given' {
        $hit | Select-Object * -ExcludeProperty TargetStart, Score | Export-Alignment out.sam
        Get-SamField out.sam 3, -1 | Should -Be $hit.TargetStart, 'NM:i:0'
    }

    It 'writes the path of a table as its alignment, in <_>' -ForEach 'fa', 'sam', 'pair' {
        $gene = @{ Id = 'gene'; Sequence = 'CCCGATTACAGG'; Description = 'wild type' }
        Get-AlignmentMatrix TTGATTACA $gene -Mode Local | Export-Alignment "table.$_"
        Invoke-LocalAlignment TTGATTACA $gene | Export-Alignment "hit.$_"
        Get-Content "table.$_" | Should -BeExactly (Get-Content "hit.$_")
    }

    It 'writes a copy as it writes the same row from CSV, with the same warning' {
        Get-Warning { $hit | Select-Object * | Export-Alignment copy.sam } | Should -BeLike '*copied*-TargetPath*'
        $hit | Copy-ThroughCsv | Export-Alignment saved.sam 3>$null
        Get-Content copy.sam | Should -BeExactly (Get-Content saved.sam)
        Get-SamField copy.sam 5 | Should -BeLike "$($hit.QueryStart - 1)H*"
    }

    It 'keeps the qualities after a column is added, or kept through CSV' {
        Invoke-LocalAlignment $read $panel -Top 1 | Add-Member Sample a -PassThru | Export-Alignment out.sam
        Get-SamField out.sam 9, 10 | Should -Be $read.Sequence, $read.Quality
        $read | Invoke-LocalAlignment -Target $panel[2] -KeepProperty Quality | Copy-ThroughCsv |
            Export-Alignment out.sam 3>$null
        Get-SamField out.sam 10 | Should -Be $read.Quality.Substring($hit.QueryStart - 1)
    }

    It 'counts ambiguity codes alike in PAF and SAM, and leaves proteins alone' {
        $literal = Invoke-GlobalAlignment ACGTNRACGT ACGTNRACGT -Match 2
        $literal | Export-Alignment out.sam
        $literal | Export-Alignment out.paf
        Get-SamField out.sam 5, 11 | Should -Be '4=2X4=', 'NM:i:2'
        Get-SamField out.paf 9, 12, 14 | Should -Be 8, 'NM:i:2', 'cg:Z:4=2X4='
        Invoke-LocalAlignment EENNCA LLNNCA | Export-Alignment out.paf
        Get-SamField out.paf 12 | Should -Be 'NM:i:0'
    }

    It 'takes a hyphen in text for a letter, also after CSV' {
        $text = Get-EditDistance well-known wellknown -IncludeAlignment
        foreach ($result in $text, ($text | Copy-ThroughCsv)) {
            $result | Export-Alignment out.paf
            Get-SamField out.paf 1, 2, 3, 14 | Should -Be 10, 0, 10, 'cg:Z:4=1I5='
            { $result | Export-Alignment no.aln -ErrorAction Stop } | Should -Throw -ErrorId 'NotExportable,*'
            { $result | Measure-Alignment -ErrorAction Stop } | Should -Throw '*hyphen*'
        }
    }

    It 'shows a saved multiple alignment as it was scored' {
        $family = 'MKWVTFISLL', 'MKVTFLSLL', 'MRWVTFIL' | Invoke-MultipleAlignment -Matrix PAM250 -Gap 5
        $family | Export-Clixml family.xml
        (Import-Clixml family.xml | Format-Alignment).Text | Should -BeExactly ($family | Format-Alignment).Text
        Import-Clixml family.xml | Export-Alignment family.html
        Get-Content family.html -Raw | Should -Match "`"score`":$($family.Score),`"scoring`":`"PAM250 gap 5`""
    }
}

Describe 'Circles and trees' {
    It 'splits a hit at the origin in SAM, PAF and the BLAST table' {
        $sam = Get-Export $reads[0] a.sam | ForEach-Object { ($_ -split '\t')[1, 3, 5, -1] -join ' ' }
        $sam |
            Should -Be '0 1 186S61=1X238= SA:Z:pDemo,821,+,6S180=300S,255,0;',
            '2048 821 6S180=300S SA:Z:pDemo,1,+,186S61=1X238=,255,1;'
        Get-Export $reads[0] a.paf | ForEach-Object { ($_ -split '\t')[2, 3, 7, 8] -join ' ' } |
            Should -Be '6 186 820 1000', '186 486 0 300'
        Get-Export $reads[0] a.m8 | ForEach-Object { ($_ -split '\t')[6..9] -join ' ' } |
            Should -Be '7 186 821 1000', '187 486 1 300'
        Get-Export $reads[0] a.vcf | Select-Object -Last 1 | Should -Match '^pDemo\t62\t'
    }

    It 'writes a tree' { Get-Export $viruses a.nwk | Should -Match '^\(.*north:.*\);$' }
}

Describe 'A call that cannot be answered' {
    BeforeAll {
        $protein = (Import-Sequence "$samples/family.fasta")[0]
        $gene = Invoke-LocalAlignment $protein $plasmid -Translate
    }

    It 'gives <Id> for <Call>' -ForEach @(
        @{
            Id = 'NotExportable'
            Call = { 'ACGT', 'ACT', 'AGT' | Invoke-MultipleAlignment | Export-Alignment "$TestDrive/all.sam" }
        }
        @{ Id = 'NotExportable'; Call = { Get-Export $gene b.sam } }
        @{ Id = 'NotExportable'; Call = { Get-Export $reads b.nwk } }
        @{ Id = 'NotExportable'; Call = { Get-Export $reads[0], $reads[0] b.vcf } }
        @{ Id = 'NotExportable'; Call = { Get-Export ($reads | Get-AlignmentVariant) b.vcf } }
        @{ Id = 'NotExportable'; Call = { Get-Export (Invoke-GlobalAlignment MKLE MKIE) b.vcf } }
        @{ Id = 'InvalidParameter'; Call = { Get-Export $viruses b.fa @{ Reference = 'north' } } }
    ) {
        $ErrorActionPreference = 'Stop'
        $Call | Should -Throw -ErrorId "$Id,*"
    }
}

Describe 'Export-Alignment as SVG' {
    BeforeAll {
        . "$PSScriptRoot/Support.ps1"
        $gene = Get-RandomDna 200 8

        # All text but the rows' letters, in the order in which it is drawn.
        function Get-Label([object] $Alignment) {
            $Alignment | Export-Alignment "$TestDrive/figure.svg" -ErrorAction Stop
            ([xml] (Get-Content "$TestDrive/figure.svg" -Raw)).svg.text.'#text' -join ' '
        }
    }

    It 'numbers a reverse hit on both sequences' {
        $query = @{ Id = 'q'; Sequence = Get-ReverseComplement $gene.Substring(104, 30) }
        Get-Label (Invoke-LocalAlignment $query @{ Id = 't'; Sequence = $gene } -Strand Both) |
            Should -Be '110 120 130 q (reverse strand) 30 1 t 105 134 match The ruler counts along t.'
    }

    It 'keeps the numbers of a region' {
        $family = Invoke-MultipleAlignment ">a`n$gene`n>b`n$($gene.Remove(50, 6))"
        Get-Label ($family | Get-SequenceRegion -Start 95 -End 120) |
            Should -BeLike '100 110 120 a 95 120 b 89 114 The ruler counts columns.*'
    }

    It 'refuses what it cannot draw, and leaves the file' {
        $pair = Invoke-GlobalAlignment ACGT ACGA
        Get-ErrorId { $pair, $pair | Export-Alignment "$TestDrive/two.svg" } | Should -Be NotExportable
        $before = Get-Content "$TestDrive/two.svg" -Raw
        Get-ErrorId { $pair | Export-Alignment "$TestDrive/two.svg" -Append } |
            Should -Be 'Terminating InvalidParameter'
        foreach ($bad in (Invoke-LocalAlignment AAAA CCCC), (Invoke-GlobalAlignment ($gene * 251) ($gene * 251))) {
            Get-ErrorId { $bad | Export-Alignment "$TestDrive/two.svg" } | Should -Contain NotExportable
        }
        Get-Content "$TestDrive/two.svg" -Raw | Should -BeExactly $before
    }
}
