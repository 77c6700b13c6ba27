BeforeAll {
    $samples = Join-Path $PSScriptRoot '../../docs/samples'
    $plasmid = Import-Sequence "$samples/plasmid.fasta"
    $pairs = Import-Csv "$samples/primer-pairs.csv"
    $protein = (Import-Sequence "$samples/family.fasta")[0]
    $reads = Get-ChildItem "$samples/*.ab1" | Invoke-LocalAlignment -Target $plasmid -Circular -Strand Both
    $gene = Invoke-LocalAlignment $protein $plasmid -Translate
    $viruses = Invoke-MultipleAlignment -Path "$samples/viruses.fasta" -AddTo "$samples/virus-reference.fasta"
    function Get-Export([object[]] $Results, [string] $Name, [hashtable] $Options = @{}) {
        $Results | Export-Alignment "$TestDrive/$Name" @Options -ErrorAction Stop 3>$null
        Get-Content "$TestDrive/$Name" | Where-Object { $_ -notmatch '^(@|##)' }
    }
}

Describe 'Sites and amplicons' {
    It 'gives a site its columns in order' {
        (Find-SequenceMatch GGRCA AGGGCAT).PSObject.Properties.Name |
            Should -Be QueryId, TargetId, Distance, Strand, TargetStart, TargetEnd, Cigar, AlignedQuery, AlignedTarget
    }

    It 'searches one strand when told, and writes sites as SAM' {
        (Find-SequenceMatch GGRCA TGTCCAGGGCA -Strand Reverse).TargetStart | Should -Be 1
        (Get-Export (Find-SequenceMatch GGGCA TGCCCAGGGCA) sites.sam) -replace '^\S+\t(\d+)\t\S+\t(\d+).*', '$1 $2' | Should -Be '16 1', '256 7'
    }

    It 'warns of a protein that is sought in DNA' {
        Find-SequenceMatch MKLEF $plasmid -WarningVariable warnings 3>$null | Should -BeNullOrEmpty
        $warnings | Should -BeLike '*reads as a protein*ConvertTo-Protein*'
    }

    It 'finds products of named and piped primers, in named and piped targets' {
        $named = Find-Amplicon $pairs[0].Forward $pairs[0].Reverse -Target $plasmid
        $named.PSObject.Properties.Name |
            Should -Be Id, PrimerId, TargetId, Strand, TargetStart, TargetEnd, Length, ForwardMismatches, ReverseMismatches, Sequence
        $named.Id, $named.Sequence | Should -Be 'pDemo:101-400', $plasmid.Sequence.Substring(100, 300)
        ($plasmid | Find-Amplicon $pairs[0].Reverse $pairs[0].Forward).Strand | Should -Be Reverse
        $piped = $pairs | Find-Amplicon -TargetPath "$samples/plasmid.fasta" -Circular -KeepProperty Forward
        $piped.Id | Should -Be 'inner_pDemo:101-400', 'origin_pDemo:901-150'
        $piped.Forward | Should -Be $pairs.Forward
        ($piped | Invoke-FittingAlignment -Target $plasmid -Circular).Identity | Should -Be 1, 1
    }

    It 'shares the work among shards' {
        (1, 2 | ForEach-Object { $pairs | Find-Amplicon -Target $plasmid -Circular -Shard $_ -ShardCount 2 }).PrimerId | Sort-Object | Should -Be inner, origin
    }

    It 'says when the reverse primer was written along the top strand' {
        Find-Amplicon $pairs[0].Forward $plasmid.Sequence.Substring(380, 20) -Target $plasmid -WarningVariable warnings 3>$null | Should -BeNullOrEmpty
        $warnings | Should -BeLike '*pointing the same way*'
    }

    It 'reports a bad primer pair and goes on' {
        $found = @{ Forward = 'ACGT'; Reverse = '' }, 'text', $pairs[0] | Find-Amplicon -Target $plasmid -ErrorVariable faults 2>$null
        $found.PrimerId | Should -Be inner
        $faults.FullyQualifiedErrorId -replace ',.*' | Should -Be InvalidPrimer, InvalidPrimer
    }
}

Describe 'Circles and frames' {
    It 'places Sanger reads across the origin, saved or not' {
        $reads | ForEach-Object { "$($_.QueryId) $($_.TargetStart)-$($_.TargetEnd)" } | Should -Be 'clone-forward 821-300', 'clone-reverse 251-850'
        $changes = ($reads | Get-AlignmentVariant).Change
        $changes | Should -HaveCount 2
        $changes[0] | Should -Match '^[ACGT]62[ACGT]$'
        ($reads | ConvertTo-Csv | ConvertFrom-Csv | Get-AlignmentVariant).Change | Should -Be $changes
        ($reads[0] | Convert-AlignmentPosition 1000, 1, 301, 1001).QueryPosition | Should -Be 186, 187, $null, $null
        "$($reads[0] | Format-Alignment -Width 120)" | Should -Match 'Target  921 [ACGT]{100} 20\b'
    }

    It 'splits a hit at the origin in SAM, PAF and the BLAST table' {
        $sam = Get-Export $reads[0] a.sam | ForEach-Object { ($_ -split '\t')[1, 3, 5, -1] -join ' ' }
        $sam | Should -Be '0 1 186S61=1X238= SA:Z:pDemo,821,+,6S180=300S,255,0;', '2048 821 6S180=300S SA:Z:pDemo,1,+,186S61=1X238=,255,1;'
        Get-Export $reads[0] a.paf | ForEach-Object { ($_ -split '\t')[2, 3, 7, 8] -join ' ' } | Should -Be '6 186 820 1000', '186 486 0 300'
        Get-Export $reads[0] a.m8 | ForEach-Object { ($_ -split '\t')[6..9] -join ' ' } | Should -Be '7 186 821 1000', '187 486 1 300'
        Get-Export $reads[0] a.vcf | Select-Object -Last 1 | Should -Match '^pDemo\t62\t'
    }

    It 'adds the frame, and counts the translated side in bases' {
        $gene.PSObject.Properties.Name[-2, -1] | Should -Be AlignedTarget, Frame
        $gene.Frame, $gene.Strand, $gene.TargetStart, $gene.TargetEnd, $gene.Identity | Should -Be -1, Reverse, 404, 646, 1
        (Invoke-LocalAlignment $protein $plasmid -Translate -ScoreOnly).Frame | Should -Be -1
        ($gene | Convert-AlignmentPosition 2 -From Query).TargetPosition | Should -Be 643
        "$($gene | Format-Alignment -Width 80)" | Should -Match 'Target 646 MIIY[A-Z]{56} 467'
        (Get-Export $gene a.m8).Split("`t")[6..9] | Should -Be 1, 81, 646, 404
        (Get-Export (Invoke-LocalAlignment $plasmid $protein -Translate) a.m8).Split("`t")[6..9] | Should -Be 646, 404, 1, 81
    }

    It 'translates' {
        $frames = ">a note`nATGGCCTGA" | ConvertTo-Protein -Frame 1, -1
        $frames | ForEach-Object { "$($_.Id) $($_.Description) $($_.Sequence)" } | Should -Be 'a_1 note MA*', 'a_-1 note SGH'
        (ConvertTo-Protein ATGTGA -GeneticCode 2).Sequence | Should -Be MW
    }

    It 'adds coverage and descriptions on <Name>' -ForEach @(
        @{ Name = 'an aligner'; Call = { Invoke-FittingAlignment ">q one`nGATTACA" ">t two`nCCGATTACACCCCC" -Detailed } }
        @{ Name = 'repeats'; Call = { Find-RepeatedMatch ">q one`nGATTACA" ">t two`nCCGATTACACCCCC" -Threshold 8 -Detailed } }
        @{ Name = 'sites'; Call = { Find-SequenceMatch ">q one`nGATTACA" ">t two`nCCGATTACACCCCC" -Detailed } }
        @{ Name = 'rescoring'; Call = { Invoke-FittingAlignment ">q one`nGATTACA" ">t two`nCCGATTACACCCCC" | Measure-Alignment -Detailed } }
        @{ Name = 'edits'; Call = { Get-EditDistance @{ Sequence = 'GATTACA'; Description = 'one' } @{ Sequence = 'CCGATTACACCCCC'; Description = 'two' } -Mode Fitting -IncludeAlignment -Detailed } }
    ) {
        (& $Call).PSObject.Properties | Select-Object -Last 4 | ForEach-Object { "$($_.Name) $($_.Value)" } |
            Should -Be 'QueryCoverage 1', 'TargetCoverage 0.5', 'QueryDescription one', 'TargetDescription two'
    }
}

Describe 'Reading an alignment' {
    It 'lists the same variants from pairs and from rows' {
        $fromRows = $viruses | Get-AlignmentVariant -Reference reference -IncludeUnknown
        $fromRows[0].PSObject.Properties.Name | Should -Be QueryId, TargetId, Position, Type, Reference, Alternate, Length, QueryPosition, Change
        $fromRows.Type | Should -Be Substitution, Substitution, Deletion, Substitution, Unknown
        $pairwise = Invoke-FittingAlignment -QueryPath "$samples/viruses.fasta" -TargetPath "$samples/virus-reference.fasta"
        $pairwise | Get-AlignmentVariant -IncludeUnknown | ConvertTo-Csv | Should -Be ($fromRows | ConvertTo-Csv)
        Get-Export $pairwise pairs.vcf | Should -Be (Get-Export $viruses rows.vcf)
        Get-Export $pairwise pairs.vcf @{ IncludeUnknown = $true } | Should -HaveCount (1 + 3 + 40 + 50)
    }

    It 'doubts the variants of unrelated sequences, once' {
        $null = Invoke-GlobalAlignment $plasmid, $plasmid (Import-Sequence "$samples/virus-reference.fasta") -Gap 9 | Get-AlignmentVariant -WarningVariable warnings 3>$null
        $warnings | Should -HaveCount 1
        $warnings | Should -BeLike '*may not be variants*'
    }

    It 'keeps the input order in an identity table, and gives each column a name' {
        $table = ">z`nACGTACGTAC`n>Id`nACGTACGTAA`n>Z`nACGTACGTAC" | Get-IdentityMatrix -WarningVariable warnings 3>$null
        $table[1].PSObject.Properties | ForEach-Object { "$($_.Name)=$($_.Value)" } | Should -BeExactly 'Id=Id_2', 'z=0.9', 'Id_2=1', 'Z_2=0.9'
        $warnings | Should -BeLike "*'Id' appears as 'Id_2'*"
        $table | Out-String | Should -Match 'Id_2 +90[.,]00 ?% +100[.,]00 ?%'
    }

    It 'leaves missing data out of the identities of aligned rows, and warns of it otherwise' {
        ($viruses | Get-IdentityMatrix)[0].east | Should -Be (509 / 510)
        ($viruses.Sequences | Get-IdentityMatrix)[0].east | Should -Be (509 / 510)
        $null = Get-IdentityMatrix -Path "$samples/viruses.fasta" -WarningVariable warnings 3>$null
        $warnings | Should -BeLike "The runs of N in 'east'*Invoke-MultipleAlignment*"
    }

    It 'writes a tree' { Get-Export $viruses a.nwk | Should -Match '^\(.*north:.*\);$' }
}

Describe 'Text in named properties' {
    It 'matches two lists' {
        $found = Import-Csv "$samples/invoices.csv" | Get-EditDistance -QueryProperty Payee -Target (Import-Csv "$samples/suppliers.csv") -TargetProperty Supplier `
            -Top 1 -RankBy Similarity -MinimumSimilarity 0.5 -IgnoreAccent -Transposition -KeepProperty Invoice
        $found | ForEach-Object { "$($_.Invoice) $($_.TargetId) $($_.Distance)" } | Should -Be '1041 ACME Corporation 7', "1042 M`u{FC}ller Labortechnik 1"
    }

    It 'takes both sides of a row, and sequences too' {
        $long = 'x' * 50
        $row = [pscustomobject] @{ Old = $long; New = 12 } | Get-EditDistance -QueryProperty Old -TargetProperty New
        $row.QueryId, $row.TargetId, $row.Distance | Should -Be $long, '12', 50
        ($pairs | Find-SequenceMatch -QueryProperty Reverse -Target $plasmid).QueryId | Should -Be inner, origin
    }
}

Describe 'Refusals' {
    It 'gives <Id> for <Call>' -ForEach @(
        @{ Id = 'MissingInput'; Call = { Find-Amplicon ACGT -Target ACGT } }
        @{ Id = 'InvalidPrimer'; Call = { Find-Amplicon ACGT MKLE -Target ACGT } }
        @{ Id = 'InvalidParameter'; Call = { 'ACGT' | Find-Amplicon ACGT ACGT -Target ACGT } }
        @{ Id = 'NoReverseStrand'; Call = { Find-SequenceMatch MKLE MKLEF -Strand Both } }
        @{ Id = 'NothingToTranslate'; Call = { Invoke-LocalAlignment $plasmid $plasmid -Translate } }
        @{ Id = 'NothingToTranslate'; Call = { ConvertTo-Protein MKLEF } }
        @{ Id = 'InvalidParameter'; Call = { ConvertTo-Protein ATG -GeneticCode 7 } }
        @{ Id = 'InvalidParameter'; Call = { ConvertTo-Protein ATG -Frame 0 } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-LocalAlignment $protein $plasmid -GeneticCode 2 } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-LocalAlignment $protein $plasmid -Translate -Strand Forward } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-LocalAlignment $protein $plasmid -Translate -Matrix NUC.4.4 } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-LocalAlignment $protein $plasmid -Translate -Circular -ScoreOnly } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-GlobalAlignment A A -Detailed -ScoreOnly } }
        @{ Id = 'InvalidParameter'; Call = { Get-EditDistance a b -Circular } }
        @{ Id = 'InvalidParameter'; Call = { Get-EditDistance a b -RankBy Similarity } }
        @{ Id = 'InvalidParameter'; Call = { Get-EditDistance a -TargetPath "$samples/suppliers.csv" -TargetProperty Supplier } }
        @{ Id = 'NotASequence'; Call = { $pairs | Get-EditDistance -Target a -QueryProperty Missing } }
        @{ Id = 'ReferenceNotFound'; Call = { $viruses | Get-AlignmentVariant -Reference west } }
        @{ Id = 'ReferenceNotFound'; Call = { $reads | Get-AlignmentVariant -Reference west } }
        @{ Id = 'NotAnAlignment'; Call = { $gene | Get-AlignmentVariant } }
        @{ Id = 'MissingColumns'; Call = { $reads | Select-Object Aligned* | Get-AlignmentVariant } }
        @{ Id = 'MissingColumns'; Call = { Invoke-LocalAlignment $protein $plasmid -Translate -ScoreOnly | ConvertTo-Csv | ConvertFrom-Csv | Measure-AlignmentSignificance } }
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
