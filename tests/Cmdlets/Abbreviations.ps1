# Lists the abbreviations that the loaded module takes: -Max[imumGapLength] for a parameter, -LP=Path for an alias and
# -Format:P[af] for a value. Each release adds its list to Released, and later releases must keep to it:
#   Import-Module ./SeqAlign.psd1; ./tests/Cmdlets/Abbreviations.ps1 > tests/Cmdlets/Released/1.1.txt

# A name with brackets round the letters that can be left off.
function Format-Abbreviation([string] $Name, [scriptblock] $Works) {
    $length = $Name.Length
    while ($length -gt 1 -and (& $Works $Name.Substring(0, $length - 1))) { $length-- }
    $length -eq $Name.Length ? $Name : "$($Name.Substring(0, $length))[$($Name.Substring($length))]"
}

function Get-Abbreviation([Management.Automation.CommandInfo] $Command) {
    foreach ($parameter in $Command.Parameters.Values | Sort-Object Name) {
        $binds = { try { $Command.ResolveParameter($args[0]).Name -eq $parameter.Name } catch { $false } }
        "-$(Format-Abbreviation $parameter.Name $binds)"
        $parameter.Aliases | ForEach-Object { "-$(Format-Abbreviation $_ $binds)=$($parameter.Name)" }

        $type = [Nullable]::GetUnderlyingType($parameter.ParameterType) ?? $parameter.ParameterType
        $type = $type.GetElementType() ?? $type
        if (-not $type.IsEnum -or $type.Namespace -ne 'SeqAlign') { continue }
        foreach ($value in $type.GetEnumNames()) {
            "-$($parameter.Name):$(Format-Abbreviation $value { "$($args[0] -as $type)" -eq $value })"
        }
    }
}

foreach ($command in Get-Command -Module SeqAlign | Sort-Object Name) {
    $command.Name
    [regex]::Matches("$(Get-Abbreviation $command)", '\S.{0,115}(?= |$)') | ForEach-Object { "    $($_.Value)" }
}
