# Runs a script in a new process of this PowerShell, which under `dotnet dnx` is not on the PATH.
# A loaded assembly cannot be replaced, so whatever imports the module runs this way.
function Invoke-InNewShell([string] $Script, [string[]] $Arguments = @()) {
    $shell = [Environment]::ProcessPath
    [string[]] $entry = @(if ((Split-Path $shell -LeafBase) -eq 'dotnet') { Join-Path $PSHOME 'pwsh.dll' })
    & $shell @entry -NoProfile -File $Script @Arguments
}
