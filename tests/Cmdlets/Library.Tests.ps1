Describe 'The library''s manual' {
    It 'shows what its examples print' {
        . (Join-Path $PSScriptRoot '../../src/build/HelpPage.ps1')
        $docs = Join-Path $PSScriptRoot '../../docs'
        $page = Get-Content "$docs/library.md" -Raw
        $code = (Get-CodeBlock $page csharp) -join "`n" -replace 'using SeqAlign;'
        $usings = 'SeqAlign', 'System', 'System.Collections.Generic', 'System.Linq' | ForEach-Object { "using $_;" }
        $references = @(
            [SeqAlign.Aligner].Assembly.Location, 'System.Collections', 'System.Console', 'System.Linq', 'System.Memory'
        )
        $program = "#nullable enable`n$usings " +
            "public static class LibraryManual { public static void Run() {`n$code`n} }"
        Add-Type $program -ReferencedAssemblies $references

        Copy-Item "$docs/samples" "$TestDrive/library" -Recurse
        $printed = [IO.StringWriter]::new()
        $console, $folder = [Console]::Out, [Environment]::CurrentDirectory
        try {
            [Console]::SetOut($printed)
            [Environment]::CurrentDirectory = "$TestDrive/library"
            [LibraryManual]::Run()
        }
        finally {
            [Console]::SetOut($console)
            [Environment]::CurrentDirectory = $folder
        }

        "$printed".Trim() -split '\r?\n' | Should -BeExactly ((Get-CodeBlock $page '') -split '\r?\n')
        (Import-Csv "$TestDrive/library/hits.csv")[0].PSObject.Properties.Name[0, -3, -2, -1] |
            Should -Be QueryId, AlignedTarget, BitScore, EValue
    }
}

Describe 'Messages' {
    It 'name the library''s options in .NET, and the parameters in PowerShell' {
        $options = [SeqAlign.AlignmentOptions] @{ Scoring = [SeqAlign.ScoringOptions] @{ Gap = 1; GapOpen = 2 } }
        { [SeqAlign.Aligner]::new($options) } |
            Should -Throw '*Give either ScoringOptions.Gap (linear) or ScoringOptions.GapOpen*'
        { Invoke-GlobalAlignment A A -Gap 1 -GapOpen 2 } |
            Should -Throw 'Give either -Gap (linear) or -GapOpen and -GapExtend*'
    }

    It 'keep no name of the library''s in PowerShell' {
        $wording = [SeqAlign.FormattedText].Assembly.GetType('SeqAlign.Cmdlets.Shell.Wording').GetMethod('WordOf')
        $types = [SeqAlign.Aligner].Assembly.GetExportedTypes().Name -join '|'
        $terms, $others = (Get-ChildItem "$PSScriptRoot/../../src/SeqAlign.Core" -Filter *.cs -Recurse).Where(
            { $_.Name -eq 'Term.cs' }, 'Split')
        filter Get-Literal {
            $code = (Get-Content $_ -Raw) -replace '(?m)^\s*//.*$' -replace '"\s*\+ \$?"' -replace '\{mode\}', 'Local'
            [regex]::Matches($code, '"(\\.|[^"\\\n])*"').Value -replace '\{[^"]*?(\}|(?="))'
        }
        $words = $terms | Get-Literal | ForEach-Object { $wording.Invoke($null, [object[]] "$_".Trim('"')) }
        $words.Count | Should -BeGreaterThan 40
        $words -cmatch "\b($types)\.[A-Z]" | Should -BeNullOrEmpty
        $parameters = (Get-Command -Module SeqAlign).Parameters.Keys | ForEach-Object { "-$_" }
        $words -match '^-\w+$' | Where-Object { $_ -notin $parameters } | Should -BeNullOrEmpty

        $literals = $others | Get-Literal
        $literals -cmatch "\b($types)\.[A-Z]" | Should -BeNullOrEmpty
        $literals -cmatch '[ ("]-[A-Z][a-z]+|\b(Import|Export|Invoke|Get|Find|Measure|Select)-[A-Z]' |
            Should -BeNullOrEmpty
    }

    It 'leave a file name that looks like an option as it is' {
        Set-Content "$TestDrive/WriteOptions.Force.fa" '>a', 'ACGT'
        { Import-Sequence "$TestDrive/WriteOptions.Force.fa" |
            Export-Sequence "$TestDrive/WriteOptions.Force.fa" -NoClobber } |
            Should -Throw "*WriteOptions.Force.fa' exists, and -NoClobber keeps it."
    }
}
