# Turns the pages under docs into what Get-Help reads.
# PlatyPS's own MAML keeps code fences in examples and drops default values.
. (Join-Path $PSScriptRoot 'HelpPage.ps1')

function ConvertTo-XmlText([string] $Text) { [Security.SecurityElement]::Escape($Text) }

function Remove-Markup([string] $Text) { $Text -replace '\[([^\]]+)\]\([^)]+\)', '$1' -replace '`|\*\*' }

# Get-Help wraps text itself, so a paragraph's lines are joined; list items, table rows and code keep theirs.
function ConvertTo-Paragraph([string] $Markdown) {
    foreach ($paragraph in $Markdown.Trim() -split '(?:\r?\n){2,}') {
        $text = if ($paragraph.StartsWith('```')) {
            ($paragraph -replace '(?m)^```.*\n?').TrimEnd()
        }
        else {
            Remove-Markup ($paragraph -replace '(?m)^\| *-.*\n' -replace '\r?\n(?![-|]) *', ' ')
        }
        "<maml:para>$(ConvertTo-XmlText $text)</maml:para>"
    }
}

function ConvertTo-MamlParameter([hashtable] $Parameter, [hashtable] $Set, [switch] $InSyntax) {
    $ways = @(
        if ($Set.ValueFromPipeline -eq 'true') { 'ByValue' }
        if ($Set.ValueFromPipelineByPropertyName -eq 'true') { 'ByPropertyName' }
    )
    $pipelineInput = $ways ? "True ($($ways -join ', '))" : 'False'
    $aliases = $Parameter.Aliases -join ', '
    $position = $Set.Position.ToLowerInvariant()
    $globbing = $Parameter.SupportsWildcards
    $type = $Parameter.Type -replace '^System\.Nullable`1\[+([\w.]+).*', '$1' -replace '^.*\.'
    $values = $Parameter.AcceptedValues | ForEach-Object {
        "<command:parameterValue required=`"false`">$(ConvertTo-XmlText $_)</command:parameterValue>"
    }
    $description = ConvertTo-Paragraph $Parameter.Description
    $default = "<dev:defaultValue>$(ConvertTo-XmlText $Parameter.DefaultValue)</dev:defaultValue>"

    "<command:parameter required=`"$($Set.IsRequired)`" globbing=`"$globbing`" position=`"$position`""
    "  pipelineInput=`"$pipelineInput`" aliases=`"$($aliases ? $aliases : 'none')`">"
    "<maml:name>$($Parameter.Name)</maml:name><maml:description>$description</maml:description>"
    if ($values) { "<command:parameterValueGroup>$values</command:parameterValueGroup>" }
    if ($type -ne 'SwitchParameter' -and -not ($InSyntax -and $values)) {
        "<command:parameterValue required=`"true`">$type</command:parameterValue>"
    }
    "<dev:type><maml:name>$type</maml:name></dev:type>$default</command:parameter>"
}

function ConvertTo-MamlSyntax([pscustomobject] $Page) {
    foreach ($setName in $Page.Syntax.Keys -replace ' \(Default\)$') {
        $members = foreach ($parameter in $Page.Parameters) {
            $parameter.ParameterSets |
                Where-Object Name -In $setName, '(All)' |
                ForEach-Object { @{ Parameter = $parameter; Set = $_ } }
        }
        "<command:syntaxItem><maml:name>$($Page.Name)</maml:name>"
        $members |
            Sort-Object -Stable { $_.Set.Position -eq 'Named' ? [int]::MaxValue : [int] $_.Set.Position } |
            ForEach-Object { ConvertTo-MamlParameter $_.Parameter $_.Set -InSyntax }
        '</command:syntaxItem>'
    }
}

function ConvertTo-MamlType([string] $Markdown, [string] $Element) {
    foreach ($type in (Split-Section $Markdown 3).GetEnumerator()) {
        $name = "<maml:name>$(ConvertTo-XmlText $type.Key)</maml:name>"
        $description = "<maml:description>$(ConvertTo-Paragraph $type.Value)</maml:description>"
        "<command:$Element><dev:type>$name</dev:type>$description</command:$Element>"
    }
}

function ConvertTo-MamlCommand([pscustomobject] $Page) {
    $verb, $noun = $Page.Name -split '-'
    $namespaces = @(
        'xmlns:maml="http://schemas.microsoft.com/maml/2004/10"'
        'xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10"'
        'xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10"'
    )
    $nameParts = "<command:verb>$verb</command:verb><command:noun>$noun</command:noun>"
    $parameters = $Page.Parameters | ForEach-Object { ConvertTo-MamlParameter $_ $_.ParameterSets[0] }
    # Any related link would make Get-Help offer -Online, so they are named in the notes.
    $related = [regex]::Matches($Page.Sections['RELATED LINKS'], '\[([^\]]+)\]').ForEach({ $_.Groups[1].Value })
    $notes = ConvertTo-Paragraph "$($Page.Sections.NOTES.Trim())`n`nSee also: $($related -join ', ')."

    "<command:command $namespaces>"
    "<command:details><command:name>$($Page.Name)</command:name>$nameParts"
    "<maml:description>$(ConvertTo-Paragraph $Page.Sections.SYNOPSIS)</maml:description></command:details>"
    "<maml:description>$(ConvertTo-Paragraph $Page.Sections.DESCRIPTION)</maml:description>"
    "<command:syntax>$(ConvertTo-MamlSyntax $Page)</command:syntax>"
    "<command:parameters>$parameters</command:parameters>"
    "<command:inputTypes>$(ConvertTo-MamlType $Page.Sections.INPUTS inputType)</command:inputTypes>"
    "<command:returnValues>$(ConvertTo-MamlType $Page.Sections.OUTPUTS returnValue)</command:returnValues>"
    "<maml:alertSet><maml:alert>$notes</maml:alert></maml:alertSet><command:examples>"
    foreach ($example in $Page.Examples.GetEnumerator()) {
        "<command:example><maml:title>--- $(ConvertTo-XmlText (Remove-Markup $example.Key)) ---</maml:title>"
        $codeAndOutput = 'powershell', 'output' | ForEach-Object { Get-CodeBlock $example.Value $_ }
        "<dev:code>$(ConvertTo-XmlText ($codeAndOutput -join "`n`n"))</dev:code>"
        "<dev:remarks>$(ConvertTo-Paragraph (Remove-CodeBlock $example.Value))</dev:remarks></command:example>"
    }
    '</command:examples></command:command>'
}

# An about topic is plain text, with its headings in capitals and all else indented.
function ConvertTo-AboutText([string] $Path) {
    $lines = switch -Regex (Get-Content $Path) {
        '^```' { }
        '^# (.*)' { "TOPIC`n    $($Matches[1])" }
        '^## (.*)' { $Matches[1].ToUpperInvariant() }
        default { "    $(Remove-Markup $_)".TrimEnd() }
    }
    ($lines -join "`n") -replace '(?m)^([A-Z ]+)\n\n', "`$1`n"
}

function Build-Help([string] $Docs, [string] $Destination) {
    $maml = Join-Path (New-Item $Destination -ItemType Directory -Force) 'SeqAlign.Cmdlets.dll-Help.xml'
    $newest = Get-ChildItem (Join-Path $Docs 'cmdlets'), $PSScriptRoot | Sort-Object LastWriteTimeUtc -Bottom 1
    if ((Test-Path $maml) -and (Get-Item $maml).LastWriteTimeUtc -gt $newest.LastWriteTimeUtc) { return }

    $commands = Get-ChildItem (Join-Path $Docs 'cmdlets') -Filter '*-*.md' |
        ForEach-Object { ConvertTo-MamlCommand (Read-HelpPage $_.FullName) }
    $about = ConvertTo-AboutText (Join-Path $Docs 'cmdlets/about_SeqAlign.md')
    Set-Content (Join-Path $Destination 'about_SeqAlign.help.txt') $about
    Set-Content $maml @(
        '<?xml version="1.0" encoding="utf-8"?>'
        '<helpItems schema="maml" xmlns="http://msh">'
        $commands
        '</helpItems>'
    )
}
