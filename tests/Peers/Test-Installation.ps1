# Proves the ways in, each under a home folder of its own: the module package, a git clone of what is committed, and the
# core package in a new .NET program. Optional: CI does not run it. Linux and macOS only, since it moves the module
# path.
param([switch] $AsUser)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$root = (Resolve-Path (Join-Path $PSScriptRoot '../..')).Path
. "$root/src/build/Shell.ps1"

if ($AsUser) {
    $installed = (Import-Module SeqAlign -PassThru).ModuleBase
    . "$root/src/build/Examples.ps1"
    $examples = 'README.md', 'docs/tutorial.md', 'docs/recipes.md' |
        ForEach-Object { Invoke-Example (Get-Content "$installed/$_" -Raw) $installed }
    $links = [regex]::Matches((Get-Content "$installed/README.md" -Raw), '\]\((?!http)([^)#]+)') |
        ForEach-Object { $_.Groups[1].Value }
    $slurmScript = "$installed/module/slurm/seqalign-array.sh"
    Copy-Item "$installed/docs/samples/*" .
    Import-Sequence proteins.fasta | Invoke-LocalAlignment -QueryPath queries.fasta -Top 10 | Export-Csv hits.csv
    $checks = [ordered] @{
        'loads from the module path' = (Get-Module SeqAlign).ModuleBase.StartsWith($env:HOME)
        'searches'                   = (Import-Csv hits.csv).Count -eq 30
        'has views'                  = (Invoke-GlobalAlignment GATTACA GATCA | Out-String) -match 'Identity 5/7'
        'has help'                   = (Get-Help Invoke-LocalAlignment -Examples | Out-String) -match
            'Search a database'
        'prints what its manual shows' = $examples.Count -gt 10 -and -not $examples.Where({ $_.Printed -cne $_.Shown })
        'has the pages and licence'  = $links -contains 'LICENSE' -and
            -not $links.Where({ -not (Test-Path "$installed/$_") })
        'runs the Slurm script'      = (bash -c 'bash "$0" 2>&1 || true' $slurmScript) -match 'usage'
        'has the about topic'        = "$(Get-Help about_SeqAlign)" -match 'GapOpen'
    }
    $checks.GetEnumerator() | ForEach-Object { $_.Value ? "ok: $($_.Key)" : $(throw "Failed: $($_.Key)") }
    return
}

function Enter-NewHome([string] $Name) {
    # Install-PSResource goes by HOME alone, and the shell by XDG_DATA_HOME where that is set. The SDK keeps its own
    # home.
    $env:DOTNET_CLI_HOME ??= $env:HOME
    $env:HOME = (New-Item (Join-Path $scratch $Name) -ItemType Directory).FullName
    $env:XDG_DATA_HOME = $env:XDG_CACHE_HOME = $env:PSModulePath = $null
    Set-Location $env:HOME
    "== $Name"
}

$scratch = New-Item (Join-Path ([IO.Path]::GetTempPath()) (New-Guid)) -ItemType Directory
$packages = "$root/artifacts/packages"
$environment = 'HOME', 'XDG_DATA_HOME', 'XDG_CACHE_HOME', 'PSModulePath', 'DOTNET_CLI_HOME' |
    ForEach-Object { @{ Name = $_; Value = [Environment]::GetEnvironmentVariable($_) } }
try {
    Invoke-InNewShell "$root/build.ps1" Package

    Enter-NewHome package
    Set-Content install.ps1 @(
        "`$ErrorActionPreference = 'Stop'"
        "Register-PSResourceRepository Local -Uri '$packages' -Trusted"
        'Install-PSResource SeqAlign -Repository Local'
    )
    Invoke-InNewShell install.ps1
    Invoke-InNewShell $PSCommandPath '-AsUser'

    Enter-NewHome clone
    git clone --quiet "file://$root" checkout
    Invoke-InNewShell checkout/build.ps1 Install
    Remove-Item checkout -Recurse -Force
    Invoke-InNewShell $PSCommandPath '-AsUser'

    Enter-NewHome library
    . "$root/src/build/HelpPage.ps1"
    dotnet new console --no-restore | Out-Null
    Set-Content Program.cs (Get-CodeBlock (Get-Content "$root/docs/library.md" -Raw) csharp)
    Copy-Item "$root/docs/samples/*.fasta" .
    dotnet add package SeqAlign.Core --source $packages --package-directory cache | Out-Null
    dotnet run --no-restore
}
finally {
    $environment | ForEach-Object { Set-Item "env:$($_.Name)" $_.Value }
    Set-Location $root
    Remove-Item $scratch -Recurse -Force
}
