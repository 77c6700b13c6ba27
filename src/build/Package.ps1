# Packs and installs a built module.

# Copies what ships into a folder named as PowerShell expects, and returns that folder.
function Copy-Module([string] $Root, [string] $Destination) {
    Remove-Item $Destination -Recurse -Force -ErrorAction Ignore
    $null = New-Item $Destination -ItemType Directory
    'SeqAlign.psd1', 'README.md', 'LICENSE', 'docs', 'module', 'en-US' |
        ForEach-Object { Copy-Item (Join-Path $Root $_) $Destination -Recurse }
    $Destination
}

function New-Package([string] $Root) {
    $packages = New-Item (Join-Path $Root 'artifacts/packages') -ItemType Directory -Force
    Remove-Item (Join-Path $packages '*.nupkg')
    $staged = Copy-Module $Root (Join-Path $Root 'artifacts/stage/SeqAlign')
    Compress-PSResource -Path $staged -DestinationPath $packages
    $library = Join-Path $Root 'src/SeqAlign.Core'
    dotnet pack $library --configuration Release --output $packages --verbosity quiet --nologo
    Get-ChildItem $packages -Filter *.nupkg | ForEach-Object { "Made $($_.FullName)" }
}

function Install-BuiltModule([string] $Root) {
    $dataHome = $env:XDG_DATA_HOME ? $env:XDG_DATA_HOME : (Join-Path $HOME '.local/share')
    $userModules = $IsWindows ?
        (Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules') :
        (Join-Path $dataHome 'powershell/Modules')
    $version = (Import-PowerShellDataFile (Join-Path $Root 'SeqAlign.psd1')).ModuleVersion
    "Installed in $(Copy-Module $Root (Join-Path $userModules 'SeqAlign' $version))"
}
