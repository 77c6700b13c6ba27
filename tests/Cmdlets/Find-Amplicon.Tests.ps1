BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $letters = Get-RandomDna 600 22
    $target = @{ Id = 't'; Sequence = $letters }
    $forward = $letters.Substring(100, 20)
    $reverse = Get-ReverseComplement $letters.Substring(380, 20)
    $circle = "$TestDrive/circle.gb"
    Set-Content $circle 'LOCUS       pT   600 bp    DNA     circular SYN', 'ORIGIN', "  1 $letters", '//'
    $samples = "$PSScriptRoot/../../docs/samples"

    function Get-Changed([string] $Primer, [int] $Position) {
        $Primer.Remove($Position, 1).Insert($Position, (Get-ReverseComplement $Primer[$Position]))
    }
}

Describe 'Primers as labs keep them' {
    It 'reads a vendor''s notation in named and piped primers' {
        (Find-Amplicon "/5Phos/$forward" "5'-FAM-$reverse-3'" $target).Length | Should -Be 300
        (@{ Forward = "5'-$forward-3'"; Reverse = "[Btn]$reverse" } | Find-Amplicon -Target $target).Length |
            Should -Be 300
    }

    It 'reads the headings <_>' -ForEach @(
        'Forward primer,Reverse primer', 'Fwd,Rev', 'primer_F,primer_R', "Sense (5'-3'),Antisense (5'-3')"
        'ForwardSequence,ReverseSequence', 'Left Primer,Right Primer'
    ) {
        $product = "Name,$_,Forward Tm", "p,$forward,$reverse,58" | ConvertFrom-Csv | Find-Amplicon -Target $target
        $product.PrimerId, $product.TargetStart, $product.Strand | Should -Be p, 101, Forward
    }

    It 'tells the column of the letters from that of the name' {
        $rows = 'Forward,Forward sequence,Reverse,Reverse sequence', "f1,$forward,r1,$reverse" | ConvertFrom-Csv
        ($rows | Find-Amplicon -Target $target).Length | Should -Be 300
    }

    It 'passes over an empty row, and refuses a missing primer' {
        $rows = 'Name,Forward,Reverse', ',,', "a,$forward,NA", "b,$forward,", "c,tbd,$reverse", "d,$forward,$reverse"
        $found = $rows | ConvertFrom-Csv | Find-Amplicon -Target $target -ErrorVariable faults 2>$null
        $found.PrimerId | Should -Be d
        $faults.FullyQualifiedErrorId -replace ',.*' | Should -Be InvalidPrimer, InvalidPrimer, InvalidPrimer
    }

    It 'names two columns that could each be the primer' {
        $rows = 'Fwd,Left,Rev', "$forward,$forward,$reverse" | ConvertFrom-Csv
        { $rows | Find-Amplicon -Target $target -ErrorAction Stop } | Should -Throw -ErrorId 'InvalidPrimer,*'
    }
}

Describe 'A pair without a product' {
    It 'tells of a tail' {
        $tail = (Get-ReverseComplement $letters[99]) * 8
        Get-Warning { Find-Amplicon "$tail$forward" $reverse $target } |
            Should -BeLike "*101-400 of 't'*forward primer matches only with its last 20 letters*first 8*"
    }

    It 'tells of a mismatch, on either strand' {
        Get-Warning { Find-Amplicon (Get-Changed $reverse 19) $forward $target } |
            Should -BeLike '*forward primer has 1 mismatch*MaximumMismatch 1*'
    }

    It 'tells of a product that is too long' {
        Get-Warning { Find-Amplicon $forward $reverse $target -MaximumLength 200 } |
            Should -BeLike '*MaximumLength 300*'
    }

    It 'tells of a product across the origin of a circular file' {
        $outward = $letters.Substring(500, 20), (Get-ReverseComplement $letters.Substring(50, 20))
        Get-Warning { Find-Amplicon @outward -TargetPath $circle } | Should -BeLike "*'pT' is circular*Circular*"
        Get-Warning { Import-Sequence $circle | Find-Amplicon @outward -KeepProperty Description } |
            Should -BeLike '*is circular*'
        Get-Warning { Find-Amplicon @outward $target } | Should -BeNullOrEmpty
    }

    It 'says nothing of unrelated primers, or where another target gave a product' {
        Get-Warning { Find-Amplicon (Get-RandomDna 20 1) (Get-RandomDna 20 2) $target } | Should -BeNullOrEmpty
        Get-Warning { Find-Amplicon $forward $reverse (Get-Changed $letters 110), $letters } | Should -BeNullOrEmpty
        Get-Warning { Find-Amplicon $forward $reverse -TargetPath $circle } | Should -BeNullOrEmpty
    }
}

Describe 'Find-Amplicon' {
    BeforeAll {
        $plasmid = Import-Sequence "$samples/plasmid.fasta"
        $pairs = Import-Csv "$samples/primer-pairs.csv"
    }

    It 'finds products of named and piped primers, in named and piped targets' {
        $named = Find-Amplicon $pairs[0].Forward $pairs[0].Reverse -Target $plasmid
        $named.PSObject.Properties.Name |
            Should -Be Id, PrimerId, TargetId, Strand, TargetStart, TargetEnd, Length, ForwardMismatches,
            ReverseMismatches, Sequence
        $named.Id, $named.Sequence | Should -Be 'pDemo:101-400', $plasmid.Sequence.Substring(100, 300)
        ($plasmid | Find-Amplicon $pairs[0].Reverse $pairs[0].Forward).Strand | Should -Be Reverse
        $piped = $pairs | Find-Amplicon -TargetPath "$samples/plasmid.fasta" -Circular -KeepProperty Forward
        $piped.Id | Should -Be 'inner_pDemo:101-400', 'origin_pDemo:901-150'
        $piped.Forward | Should -Be $pairs.Forward
        ($piped | Invoke-FittingAlignment -Target $plasmid -Circular).Identity | Should -Be 1, 1
    }

    It 'shares the work among shards' {
        (1, 2 | ForEach-Object { $pairs | Find-Amplicon -Target $plasmid -Circular -Shard $_ -ShardCount 2 }).PrimerId |
            Sort-Object | Should -Be inner, origin
    }

    It 'says when the reverse primer was written along the top strand' {
        $topStrand = $plasmid.Sequence.Substring(380, 20)
        Find-Amplicon $pairs[0].Forward $topStrand -Target $plasmid -WarningVariable warnings 3>$null |
            Should -BeNullOrEmpty
        $warnings | Should -BeLike '*pointing the same way*'
    }

    It 'reports a bad primer pair and goes on' {
        $found = @{ Forward = 'ACGT'; Reverse = '' }, 'text', $pairs[0] |
            Find-Amplicon -Target $plasmid -ErrorVariable faults 2>$null
        $found.PrimerId | Should -Be inner
        $faults.FullyQualifiedErrorId -replace ',.*' | Should -Be InvalidPrimer, InvalidPrimer
    }
}

Describe 'A call that cannot be answered' {
    It 'gives <Id> for <Call>' -ForEach @(
        @{ Id = 'MissingInput'; Call = { Find-Amplicon ACGT -Target ACGT } }
        @{ Id = 'InvalidPrimer'; Call = { Find-Amplicon ACGT MKLE -Target ACGT } }
        @{ Id = 'InvalidParameter'; Call = { 'ACGT' | Find-Amplicon ACGT ACGT -Target ACGT } }
    ) {
        $ErrorActionPreference = 'Stop'
        $Call | Should -Throw -ErrorId "$Id,*"
    }
}

Describe 'Find-Amplicon -BindingLength' {
    It 'puts the whole primers at the ends, on the <_> strand' -ForEach 'Forward', 'Reverse' {
        $template = $_ -eq 'Forward' ? $letters : (Get-ReverseComplement $letters)
        $changed = Get-Changed $forward 5
        $product = Find-Amplicon "GAATTC$changed" "AAGG$reverse" $template -BindingLength 20 -MaximumMismatch 1
        $product.Sequence | Should -BeExactly "GAATTC$changed$($letters.Substring(120, 280))CCTT"
        $product.TargetStart, $product.TargetEnd | Should -Be ($_ -eq 'Forward' ? 101, 400 : 201, 500)
        $product.Length, $product.ForwardMismatches | Should -Be 310, 1
    }

    It 'gives shared bases once, and binds all of a shorter primer' {
        $near = Get-ReverseComplement $letters.Substring(110, 18)
        (Find-Amplicon "CC$forward" $near $target -BindingLength 20).Sequence |
            Should -Be "CC$($letters.Substring(100, 28))"
    }
}

Describe 'Find-Amplicon -IncludeFailure' {
    It 'says <Failure>' -ForEach @(
        @{ Failure = 'Forward primer: its best site, at 101-120, has 1 mismatch.'; Edit = { Get-Changed $letters 105 } }
        @{ Failure = 'Reverse primer: its best site, at 381-400, has 2 unknown letters.'
            Edit = { $letters.Remove(390, 2).Insert(390, 'NN') } }
        @{ Failure = 'Reverse primer: unknown letters, as at 371-410, may hide its site.'
            Edit = { $letters.Remove(370, 40).Insert(370, 'N' * 40) } }
        @{ Failure = 'Reverse primer: no site.'; Edit = { 'N' * 40 + $letters.Substring(0, 300) } }
        @{ Failure = 'Forward primer: no site. Reverse primer: no site.'; Edit = { '' } }
        @{ Failure = 'Forward primer: no site, but unknown letters, as at 1-30, may hide one. ' +
            'Reverse primer: no site, but unknown letters, as at 1-30, may hide one.'; Edit = { 'N' * 30 } }
        @{ Failure = 'Both primers bind, but the product of 5300 bases is too long.'
            Edit = { $letters.Insert(200, 'A' * 5000) } }
        @{ Failure = 'Both primers bind, but would face each other only across the origin of a circle.'
            Edit = { $letters.Substring(200) + $letters.Substring(0, 200) } }
        @{ Failure = 'Both primers bind, but do not face each other.'; Edit = { $forward + $reverse } }
    ) {
        $rows = $target, @{ Id = 'bad'; Sequence = & $Edit }, $target | Find-Amplicon $forward $reverse -IncludeFailure
        $rows.Failure | Should -BeExactly '', $Failure, ''
        $rows[0].TargetStart, $rows[1].TargetStart, $rows[1].TargetId | Should -Be 101, $null, 'bad'
    }

    It 'only adds a column to a product' {
        $plain = Find-Amplicon $forward $reverse -I $target | ConvertTo-Csv
        Find-Amplicon $forward $reverse $target -IncludeFailure | Select-Object -ExcludeProperty Failure |
            ConvertTo-Csv | Should -Be $plain
    }
}
