Describe 'The test scripts' {
    BeforeAll { $scripts = Get-ChildItem "$PSScriptRoot/.." -Recurse -Filter *.ps1 }

    It 'stay within 120 columns' {
        $scripts.Name | Should -Contain Invoke-Tests.ps1
        $scripts | Select-String '^.{121}' | ForEach-Object { "$($_.Filename):$($_.LineNumber)" } |
            Should -BeNullOrEmpty
    }

    It 'parse, also those that no test runs' {
        foreach ($script in $scripts) {
            $faults = $null
            $null = [Management.Automation.Language.Parser]::ParseFile($script.FullName, [ref] $null, [ref] $faults)
            $faults | Should -BeNullOrEmpty
        }
    }

    It 'have a file for each cmdlet' {
        (Get-Command -Module SeqAlign).Name | Where-Object { "$_.Tests.ps1" -notin $scripts.Name } |
            Should -BeNullOrEmpty
    }
}
