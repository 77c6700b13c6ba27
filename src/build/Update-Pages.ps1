# Refreshes the output of the manual's examples. Where PlatyPS is installed, it also refreshes the cmdlet pages from
# the built module, and validates them.
$ErrorActionPreference = 'Stop'
$root = Convert-Path (Join-Path $PSScriptRoot '../..')
'Examples', 'RefreshedPage' | ForEach-Object { . (Join-Path $PSScriptRoot "$_.ps1") }

function Update-CmdletPage([string] $Path) {
    $old = Get-Content -LiteralPath $Path -Raw
    $null = Update-MarkdownCommandHelp -Path $Path -NoBackup
    $command = Get-Command (Split-Path $Path -LeafBase)
    $page = Repair-RefreshedPage $old (Get-Content -LiteralPath $Path -Raw) $command
    Set-Content -LiteralPath $Path $page -NoNewline
}

function Get-PageFault([string[]] $Pages) {
    foreach ($help in Import-MarkdownCommandHelp -Path $Pages) {
        $errors = $help.Diagnostics.Messages | Where-Object Severity -EQ Error
        $errors | ForEach-Object { "$($help.Title): $($_.Message)" }
    }
    Select-String '\{\{ Fill' -LiteralPath $Pages |
        ForEach-Object { "$($_.Filename), line $($_.LineNumber): write the description." }
}

if (Get-Module Microsoft.PowerShell.PlatyPS -ListAvailable) {
    # PlatyPS would merge in the help that the module already has, so it gets a copy without en-US.
    $bare = Join-Path $root 'artifacts/without-help/SeqAlign'
    Remove-Item $bare -Recurse -Force -ErrorAction Ignore
    $null = New-Item $bare -ItemType Directory
    Copy-Item (Join-Path $root 'SeqAlign.psd1'), (Join-Path $root 'module') $bare -Recurse
    Import-Module Microsoft.PowerShell.PlatyPS, (Join-Path $bare 'SeqAlign.psd1')
    $pages = (Get-ChildItem (Join-Path $root 'docs/cmdlets') -Filter '*-*.md').FullName
    $pages | ForEach-Object { Update-CmdletPage $_ }
    if ($faults = Get-PageFault $pages) { throw "The pages need work:`n$($faults -join "`n")" }
    Write-Host "Refreshed and validated $($pages.Count) cmdlet pages."
}
else {
    Write-Warning ('The cmdlets'' parameters were not refreshed, because PlatyPS is not installed. ' +
        'Get it with: Install-PSResource Microsoft.PowerShell.PlatyPS')
}

Get-ManualPage $root | ForEach-Object { Update-ExampleOutput $_.FullName $root }
Write-Host 'Refreshed the output of the examples.'
