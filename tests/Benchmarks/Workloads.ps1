# The workloads by name. Each gives what to time, and the peer's job and inputs.

# Debian has no data for these, so they read the folder in $DataPath.
$workloadsFromFolder = 'viral', 'viral-gaps', 'viral-edit', 'nanopore', 'ultra-long'

# The peers know no ambiguity codes, so both sides compare letters as they stand.
$literalDna = @{ Match = 2; Mismatch = -3 }
$twoPieceDna = $literalDna + @{ LongGapOpen = 25; LongGapExtend = 1 }

function Get-DebianFile([string] $Package, [string] $Name) {
    $path = dpkg -L $Package | Where-Object { $_.EndsWith("/$Name") } | Select-Object -First 1
    if (-not $path) { throw "$Name is missing: apt-get install $Package" }
    $path
}

function Get-Protein([string] $Name) { Import-Sequence (Get-DebianFile mmseqs2-examples $Name) }

function Get-Mitochondrion([string] $Species) {
    (Import-Sequence (Get-DebianFile minimap2 "MT-$Species.fa.gz")).Sequence.ToUpperInvariant()
}

function New-RandomDna([int] $Length, [int] $Seed = 1) {
    $random = [Random]::new($Seed)
    $letters = [char[]]::new($Length)
    for ($i = 0; $i -lt $Length; $i++) { $letters[$i] = 'ACGT'[$random.Next(4)] }
    [string]::new($letters)
}

# A copy with substitutions, insertions and deletions in equal parts.
function Edit-Dna([string] $Letters, [double] $Rate, [Random] $Random = [Random]::new(2)) {
    $copy = [Text.StringBuilder]::new()
    for ($from = 0; ; $from += $kept + 1) {
        $kept = [int] [Math]::Floor([Math]::Log(1 - $Random.NextDouble()) / [Math]::Log(1 - $Rate))
        if ($from + $kept -ge $Letters.Length) { return $copy.Append($Letters.Substring($from)).ToString() }
        $letter = $Letters[$from + $kept]
        $edit = switch ($Random.Next(3)) {
            0 { 'ACGT'.Replace("$letter", '')[$Random.Next(3)] }
            1 { "$('ACGT'[$Random.Next(4)])$letter" }
            2 { '' }
        }
        $null = $copy.Append($Letters, $from, $kept).Append($edit)
    }
}

function New-PairWorkload(
    [string] $Command, [string[]] $Queries, [string[]] $Targets, [string] $Peer, [string] $Job,
    [hashtable] $Options = @{}
) {
    $rows = for ($i = 0; $i -lt $Queries.Count; $i++) {
        [pscustomobject] @{ Query = $Queries[$i]; Target = $Targets[$i % $Targets.Count] }
    }
    @{
        Peer = $Peer; Job = $Job; Queries = $Queries; Targets = $Targets
        Run = { param([int] $Threads) $rows | & $Command -ThrottleLimit $Threads @Options }.GetNewClosure()
    }
}

function New-PipedWorkload(
    [string] $Command, [string[]] $Queries, [string[]] $Targets, [string] $Peer, [string] $Job, [hashtable] $Options
) {
    @{
        Peer = $Peer; Job = $Job; Queries = $Queries; Targets = $Targets
        Run = {
            param([int] $Threads)
            $Queries | & $Command -Target $Targets -ThrottleLimit $Threads @Options
        }.GetNewClosure()
    }
}

function Get-NamedSequence([string] $Name) { (Import-Sequence (Join-Path $DataPath $Name)).Sequence.ToUpperInvariant() }

function Get-GzipLine([string] $Path) {
    $text = [IO.Compression.GZipStream]::new([IO.File]::OpenRead($Path), [IO.Compression.CompressionMode]::Decompress)
    $reader = [IO.StreamReader]::new($text)
    try { while ($null -ne ($line = $reader.ReadLine())) { $line } }
    finally { $reader.Dispose() }
}

function New-ViralWorkload([string] $Command, [string] $Job, [hashtable] $Options) {
    $genomes = Get-NamedSequence sars-cov-2.fasta.gz
    New-PairWorkload $Command $genomes (Get-NamedSequence sars-cov-2-reference.fasta) BiWFA $Job $Options
}

function New-SearchWorkload([switch] $Swapped) {
    $database = Get-Protein DB.fasta.gz
    $queries = Get-Protein QUERY.fasta.gz | Where-Object { $_.Length -ge 200 -and $_.Length -le 600 } |
        Select-Object -First 10
    $named = @{ ($Swapped ? 'Target' : 'Query') = $queries }
    @{
        Peer = 'parasail'; Job = 'search'; Queries = $queries.Sequence; Targets = $database.Sequence; IsByTarget = $true
        Run = {
            param([int] $Threads)
            $database | Invoke-LocalAlignment @named -Matrix BLOSUM62 -ScoreOnly -ThrottleLimit $Threads
        }.GetNewClosure()
    }
}

[ordered] @{
    reads        = {
        $reads = Import-Sequence (Get-DebianFile gasic-examples SRR059298_subset.fastq.gz) | Select-Object -First 10000
        $virus = Import-Sequence (Get-DebianFile gasic-examples dwv.fasta.gz)
        $reference = $virus.Sequence.ToUpperInvariant()
        New-PipedWorkload Invoke-LocalAlignment $reads.Sequence $reference parasail ssw $literalDna
    }
    primers      = {
        $genome = (Import-Sequence (Get-DebianFile ragout-examples MG1655-K12.fasta.gz)).Sequence.ToUpperInvariant()
        $random = [Random]::new(1)
        $primers = 1..96 |
            ForEach-Object { $genome.Substring($random.Next($genome.Length - 23), 23).Remove(9, 1).Insert(9, 'A') }
        New-PipedWorkload Get-EditDistance $primers $genome edlib edlib-site @{
            Mode = 'Fitting'
            MaximumDistance = 3
            IncludeAlignment = $true
        }
    }
    spelling     = {
        $wrong = [IO.File]::ReadAllLines((Get-DebianFile codespell dictionary.txt)) -replace '->.*' -cmatch '^[a-z]+$'
        $words = [IO.File]::ReadAllLines((Get-DebianFile wamerican american-english)) -cmatch '^[a-z]+$'
        $queries = 0..1999 | ForEach-Object { $wrong[17 * $_] }
        (New-PipedWorkload Get-EditDistance $queries $words edlib nearest @{ Top = 1 }) + @{ PeerTakesOneIn = 40 }
    }
    viral        = { New-ViralWorkload Invoke-GlobalAlignment biwfa $literalDna }
    'viral-gaps' = { New-ViralWorkload Invoke-GlobalAlignment biwfa-two-piece $twoPieceDna }
    'viral-edit' = { New-ViralWorkload Get-EditDistance biwfa-edit @{ IncludeAlignment = $true } }
    nanopore     = {
        $rows = Get-GzipLine (Join-Path $DataPath nanopore-pairs.tsv.gz) | Select-Object -Skip 1 |
            ConvertFrom-Csv -Delimiter "`t" -Header Id, Read, Reference
        New-PairWorkload Get-EditDistance $rows.Read $rows.Reference edlib edlib-path @{ IncludeAlignment = $true }
    }
    'ultra-long' = {
        $read, $reference = Get-NamedSequence ultra-long-pair.fasta.gz
        New-PairWorkload Get-EditDistance $read $reference edlib edlib-path @{ IncludeAlignment = $true }
    }
    search       = { New-SearchWorkload }
    swapped      = { New-SearchWorkload -Swapped }
    pairs        = {
        $proteins = (Get-Protein DB.fasta.gz).Sequence
        $even = 0..($proteins.Count / 2 - 1) | ForEach-Object { 2 * $_ }
        $partners = $proteins[$even.ForEach({ $_ + 1 })]
        $scoring = @{ Matrix = 'BLOSUM62' }
        New-PairWorkload Invoke-GlobalAlignment $proteins[$even] $partners parasail protein-global $scoring
    }
    mito         = {
        $human = Get-Mitochondrion human
        New-PairWorkload Invoke-GlobalAlignment $human (Get-Mitochondrion orang) BiWFA biwfa $literalDna
    }
    'mito-gaps'  = {
        $human = Get-Mitochondrion human
        New-PairWorkload Invoke-GlobalAlignment $human (Get-Mitochondrion orang) BiWFA biwfa-two-piece $twoPieceDna
    }
    megabase     = {
        $dna = New-RandomDna 1000000
        New-PairWorkload Invoke-GlobalAlignment $dna (Edit-Dna $dna 0.01) BiWFA biwfa
    }
    near         = {
        $dna = New-RandomDna 1000000
        New-PairWorkload Get-EditDistance $dna (Edit-Dna $dna 0.01) WFA2 wfa-edit
    }
    far          = {
        $dna = New-RandomDna 300000
        New-PairWorkload Get-EditDistance $dna (Edit-Dna $dna 0.1) edlib edlib
    }
    fitting      = {
        # parasail gives only the score here: its traceback would take 20 GB.
        $dna = New-RandomDna 1000000
        $read = Edit-Dna $dna.Substring(600000, 10000) 0.1
        New-PairWorkload Invoke-FittingAlignment $read $dna parasail dna-fitting-score
    }
}
