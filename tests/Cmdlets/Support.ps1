# What several test files share.

function Get-RandomDna([int] $Length, [int] $Seed) {
    $codes = Get-Random -Minimum 0 -Maximum 4 -Count $Length -SetSeed $Seed
    [string]::new([char[]] ($codes | ForEach-Object { 'ACGT'[$_] }))
}

function Get-ReverseComplement([string] $Letters) {
    -join ($Letters[-1..-$Letters.Length] | ForEach-Object { 'TGCA'['ACGT'.IndexOf($_)] })
}

function Get-Warning([scriptblock] $Script) {
    & $Script 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] } | ForEach-Object Message
}

function Get-Pair { process { "$($_.QueryId)/$($_.TargetId)" } }

function Copy-ThroughCsv { @($input) | ConvertTo-Csv | ConvertFrom-Csv }

function Get-ErrorId([scriptblock] $Script) {
    try {
        & $Script 2>&1 | Where-Object { $_ -is [Management.Automation.ErrorRecord] } |
            ForEach-Object { $_.FullyQualifiedErrorId.Split(',')[0] }
    }
    catch { "Terminating $($_.FullyQualifiedErrorId.Split(',')[0])" }
}

# The lines of an exported file, without the header of SAM or VCF.
function Get-Export([object[]] $Results, [string] $Name, [hashtable] $Options = @{}) {
    $Results | Export-Alignment "$TestDrive/$Name" @Options -ErrorAction Stop 3>$null
    Get-Content "$TestDrive/$Name" | Where-Object { $_ -notmatch '^(@|##)' }
}
