# The workloads by name. Each gives what to time, the peer's job and inputs, and the ratio to reach.

function Get-DebianFile([string] $Package, [string] $Name) {
    $path = dpkg -L $Package | Where-Object { $_.EndsWith("/$Name") }
    if (-not $path) { throw "$Name is missing: apt-get install $Package" }
    $path
}

function Get-Protein([string] $Name) { Import-Sequence (Get-DebianFile mmseqs2-examples $Name) }

function Get-Mitochondrion([string] $Species) { (Import-Sequence (Get-DebianFile minimap2 "MT-$Species.fa.gz")).Sequence.ToUpperInvariant() }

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

function New-PairWorkload([string] $Command, [string] $Query, [string] $Target, [string] $Peer, [string] $Job, [string] $Goal, [hashtable] $Options = @{}) {
    @{
        Peer = $Peer; Job = $Job; Goal = $Goal; Queries = @($Query); Targets = @($Target)
        Run = { param([int] $Threads) & $Command $Query $Target -ThrottleLimit $Threads @Options }.GetNewClosure()
    }
}

function New-SearchWorkload([switch] $Swapped) {
    $database = Get-Protein DB.fasta.gz
    $queries = Get-Protein QUERY.fasta.gz | Where-Object { $_.Length -ge 200 -and $_.Length -le 600 } | Select-Object -First 10
    $named = @{ ($Swapped ? 'Target' : 'Query') = $queries }
    @{
        Peer = 'parasail'; Job = 'search'; Goal = '3x'; Queries = $queries.Sequence; Targets = $database.Sequence; IsByTarget = $true
        Run = { param([int] $Threads) $database | Invoke-LocalAlignment @named -Matrix BLOSUM62 -ScoreOnly -ThrottleLimit $Threads }.GetNewClosure()
    }
}

[ordered] @{
    search   = { New-SearchWorkload }
    swapped  = { New-SearchWorkload -Swapped }
    pairs    = {
        $database = Get-Protein DB.fasta.gz
        $rows = for ($i = 0; $i -lt $database.Count; $i += 2) { [pscustomobject] @{ Query = $database[$i]; Target = $database[$i + 1] } }
        @{
            Peer = 'parasail'; Job = 'protein-global'; Goal = '1.5x'; Queries = $rows.Query.Sequence; Targets = $rows.Target.Sequence
            Run = { param([int] $Threads) $rows | Invoke-GlobalAlignment -Matrix BLOSUM62 -ThrottleLimit $Threads }.GetNewClosure()
        }
    }
    mito     = { New-PairWorkload Invoke-GlobalAlignment (Get-Mitochondrion human) (Get-Mitochondrion orang) BiWFA biwfa 2x }
    megabase = { $dna = New-RandomDna 1000000; New-PairWorkload Invoke-GlobalAlignment $dna (Edit-Dna $dna 0.01) BiWFA biwfa 1x }
    near     = { $dna = New-RandomDna 1000000; New-PairWorkload Get-EditDistance $dna (Edit-Dna $dna 0.01) WFA2 wfa-edit 1x }
    far      = { $dna = New-RandomDna 300000; New-PairWorkload Get-EditDistance $dna (Edit-Dna $dna 0.1) edlib edlib 2x }
    fitting  = {
        # parasail gives only the score here: its traceback would take 20 GB.
        $dna = New-RandomDna 1000000
        New-PairWorkload Invoke-FittingAlignment (Edit-Dna $dna.Substring(600000, 10000) 0.1) $dna parasail dna-fitting-score ''
    }
    local    = { New-PairWorkload Invoke-LocalAlignment (Get-Mitochondrion human) (Get-Mitochondrion orang) parasail dna-local '' }
}
