# Lists what scripts can rely on: cmdlets, parameters, and the properties of results in order.
# After adding to it on purpose: Import-Module ./SeqAlign.psd1; ./tests/Cmdlets/Surface.ps1 > tests/Cmdlets/Surface.txt
$common = [Management.Automation.Cmdlet]::CommonParameters
$commands = Get-Command -Module SeqAlign
$lines = foreach ($command in $commands) {
    foreach ($parameter in $command.Parameters.Values | Where-Object Name -NotIn $common) {
        $type = [Nullable]::GetUnderlyingType($parameter.ParameterType) ?? $parameter.ParameterType
        $uses = foreach ($set in $parameter.ParameterSets.GetEnumerator()) {
            if ($set.Key -ne '__AllParameterSets') { "set=$($set.Key)" }
            if ($set.Value.Position -ge 0) { "position=$($set.Value.Position)" }
            if ($set.Value.IsMandatory) { 'mandatory' }
            if ($set.Value.ValueFromPipeline) { 'piped' }
            if ($set.Value.ValueFromPipelineByPropertyName) { 'by-name' }
        }
        $aliases = $parameter.Aliases.ForEach({ "alias=$_" })
        (@("$($command.Name) -$($parameter.Name) $($type.Name)") + $uses + $aliases) -join ' '
    }
}
$lines += $commands.OutputType.Type | Where-Object Namespace -EQ SeqAlign | Select-Object -Unique | ForEach-Object {
    $properties = $_.GetProperties('Public, Instance') | Where-Object { -not $_.GetIndexParameters() }
    $columns = $properties | ForEach-Object {
        "$($_.Name) $([Management.Automation.LanguagePrimitives]::ConvertTo($_.PropertyType, [string]))"
    }
    "$($_.FullName): $($columns -join ', ')"
}
[string[]] $sorted = $lines
[Array]::Sort($sorted, [StringComparer]::Ordinal)
$sorted
