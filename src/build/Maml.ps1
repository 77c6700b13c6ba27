# Turns the pages under docs into what Get-Help reads. PlatyPS's own MAML keeps code fences in examples and drops default values.
. (Join-Path $PSScriptRoot 'HelpPage.ps1')

function ConvertTo-XmlText([string] $Text) { [Security.SecurityElement]::Escape($Text) }

function Remove-Markup([string] $Text) { $Text -replace '\[([^\]]+)\]\([^)]+\)', '$1' -replace '`|\*\*' }

# Get-Help wraps text itself, so a paragraph's lines are joined; list items, table rows and code keep theirs.
function ConvertTo-Paragraph([string] $Markdown) {
    foreach ($paragraph in $Markdown.Trim() -split '(?:\r?\n){2,}') {
        $text = $paragraph.StartsWith('```') ? ($paragraph -replace '(?m)^```.*\n?').TrimEnd() : (Remove-Markup ($paragraph -replace '(?m)^\| *-.*\n' -replace '\r?\n(?![-|]) *', ' '))
        "<maml:para>$(ConvertTo-XmlText $text)</maml:para>"
    }
}

function ConvertTo-MamlParameter([hashtable] $Parameter, [hashtable] $Set, [switch] $InSyntax) {
    $ways = @(if ($Set.ValueFromPipeline -eq 'true') { 'ByValue' }; if ($Set.ValueFromPipelineByPropertyName -eq 'true') { 'ByPropertyName' })
    $type = $Parameter.Type -replace '^System\.Nullable`1\[+([\w.]+).*', '$1' -replace '^.*\.'
    $values = $Parameter.AcceptedValues | ForEach-Object { "<command:parameterValue required=`"false`">$(ConvertTo-XmlText $_)</command:parameterValue>" }
    "<command:parameter required=`"$($Set.IsRequired)`" globbing=`"$($Parameter.SupportsWildcards)`" position=`"$($Set.Position.ToLowerInvariant())`""
    "  pipelineInput=`"$($ways ? "True ($($ways -join ', '))" : 'False')`" aliases=`"$(($Parameter.Aliases -join ', ') ? ($Parameter.Aliases -join ', ') : 'none')`">"
    "<maml:name>$($Parameter.Name)</maml:name><maml:description>$(ConvertTo-Paragraph $Parameter.Description)</maml:description>"
    if ($values) { "<command:parameterValueGroup>$values</command:parameterValueGroup>" }
    if ($type -ne 'SwitchParameter' -and -not ($InSyntax -and $values)) { "<command:parameterValue required=`"true`">$type</command:parameterValue>" }
    "<dev:type><maml:name>$type</maml:name></dev:type><dev:defaultValue>$(ConvertTo-XmlText $Parameter.DefaultValue)</dev:defaultValue></command:parameter>"
}

function ConvertTo-MamlSyntax([pscustomobject] $Page) {
    foreach ($setName in $Page.Syntax.Keys -replace ' \(Default\)$') {
        $members = foreach ($parameter in $Page.Parameters) {
            $parameter.ParameterSets | Where-Object Name -In $setName, '(All)' | ForEach-Object { @{ Parameter = $parameter; Set = $_ } }
        }
        "<command:syntaxItem><maml:name>$($Page.Name)</maml:name>"
        $members | Sort-Object -Stable { $_.Set.Position -eq 'Named' ? [int]::MaxValue : [int] $_.Set.Position } | ForEach-Object { ConvertTo-MamlParameter $_.Parameter $_.Set -InSyntax }
        '</command:syntaxItem>'
    }
}

function ConvertTo-MamlType([string] $Markdown, [string] $Element) {
    foreach ($type in (Split-Section $Markdown 3).GetEnumerator()) {
        "<command:$Element><dev:type><maml:name>$(ConvertTo-XmlText $type.Key)</maml:name></dev:type><maml:description>$(ConvertTo-Paragraph $type.Value)</maml:description></command:$Element>"
    }
}

function ConvertTo-MamlCommand([pscustomobject] $Page) {
    $verb, $noun = $Page.Name -split '-'
    '<command:command xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10">'
    "<command:details><command:name>$($Page.Name)</command:name><command:verb>$verb</command:verb><command:noun>$noun</command:noun>"
    "<maml:description>$(ConvertTo-Paragraph $Page.Sections.SYNOPSIS)</maml:description></command:details>"
    "<maml:description>$(ConvertTo-Paragraph $Page.Sections.DESCRIPTION)</maml:description>"
    "<command:syntax>$(ConvertTo-MamlSyntax $Page)</command:syntax>"
    "<command:parameters>$($Page.Parameters | ForEach-Object { ConvertTo-MamlParameter $_ $_.ParameterSets[0] })</command:parameters>"
    "<command:inputTypes>$(ConvertTo-MamlType $Page.Sections.INPUTS inputType)</command:inputTypes>"
    "<command:returnValues>$(ConvertTo-MamlType $Page.Sections.OUTPUTS returnValue)</command:returnValues>"
    "<maml:alertSet><maml:alert>$(ConvertTo-Paragraph $Page.Sections.NOTES)</maml:alert></maml:alertSet><command:examples>"
    foreach ($example in $Page.Examples.GetEnumerator()) {
        "<command:example><maml:title>--- $(ConvertTo-XmlText (Remove-Markup $example.Key)) ---</maml:title>"
        "<dev:code>$(ConvertTo-XmlText ((Get-CodeBlock $example.Value powershell) -join "`n"))</dev:code>"
        "<dev:remarks>$(ConvertTo-Paragraph (Remove-CodeBlock $example.Value))</dev:remarks></command:example>"
    }
    '</command:examples><command:relatedLinks>'
    foreach ($link in [regex]::Matches($Page.Sections['RELATED LINKS'], '\[([^\]]+)\]')) {
        "<maml:navigationLink><maml:linkText>$(ConvertTo-XmlText $link.Groups[1].Value)</maml:linkText><maml:uri /></maml:navigationLink>"
    }
    '</command:relatedLinks></command:command>'
}

function Build-Help([string] $Docs, [string] $Destination) {
    $maml = Join-Path (New-Item $Destination -ItemType Directory -Force) 'SeqAlign.Cmdlets.dll-Help.xml'
    $newest = Get-ChildItem (Join-Path $Docs 'cmdlets'), $PSScriptRoot | Sort-Object LastWriteTimeUtc -Bottom 1
    if ((Test-Path $maml) -and (Get-Item $maml).LastWriteTimeUtc -gt $newest.LastWriteTimeUtc) { return }

    $commands = Get-ChildItem (Join-Path $Docs 'cmdlets') -Filter '*-*.md' | ForEach-Object { ConvertTo-MamlCommand (Read-HelpPage $_.FullName) }
    $about = Get-Content (Join-Path $Docs 'cmdlets/about_SeqAlign.md') | Where-Object { -not $_.StartsWith('```') } | ForEach-Object {
        $_ -match '^# (.*)' ? "TOPIC`n    $($Matches[1])" : $_ -match '^## (.*)' ? $Matches[1].ToUpperInvariant() : "    $(Remove-Markup $_)".TrimEnd()
    }
    Set-Content (Join-Path $Destination 'about_SeqAlign.help.txt') (($about -join "`n") -replace '(?m)^([A-Z ]+)\n\n', "`$1`n")
    Set-Content $maml @('<?xml version="1.0" encoding="utf-8"?>', '<helpItems schema="maml" xmlns="http://msh">'; $commands; '</helpItems>')
}
