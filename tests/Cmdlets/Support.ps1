# What several test files share.

function Get-RandomDna([int] $Length, [int] $Seed) {
    [string]::new([char[]] (Get-Random -Minimum 0 -Maximum 4 -Count $Length -SetSeed $Seed | ForEach-Object { 'ACGT'[$_] }))
}

function Get-ReverseComplement([string] $Letters) {
    -join ($Letters[-1..-$Letters.Length] | ForEach-Object { 'TGCA'['ACGT'.IndexOf($_)] })
}

function Get-Warning([scriptblock] $Script) {
    & $Script 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] } | ForEach-Object Message
}

function Get-Pair { process { "$($_.QueryId)/$($_.TargetId)" } }

function Copy-ThroughCsv { @($input) | ConvertTo-Csv | ConvertFrom-Csv }
