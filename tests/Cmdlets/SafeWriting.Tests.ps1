BeforeDiscovery {
    $isRoot = $IsLinux -and (id -u) -eq 0
    $hasAttributeTools = $IsLinux -and @(Get-Command setfacl, setfattr -ErrorAction Ignore).Name.Count -ge 2
    $canMount = $IsLinux -and (sh -c 'unshare --map-root-user --mount mount -t tmpfs none /tmp 2>/dev/null && echo yes')
}

BeforeAll {
    $module = Convert-Path "$PSScriptRoot/../../SeqAlign.psd1"

    # The words that run a script in a new PowerShell, which has the module loaded.
    function Get-ShellCommand([scriptblock] $Script) {
        $file = Join-Path $TestDrive "$(New-Guid).ps1"
        Set-Content $file 'Import-Module $args[0]', "$Script"
        [Environment]::ProcessPath
        if ((Split-Path ([Environment]::ProcessPath) -LeafBase) -eq 'dotnet') { Join-Path $PSHOME 'pwsh.dll' }
        '-NoProfile', '-NonInteractive', '-File', $file, $module
    }

    function Get-Temporary { Get-ChildItem -Force -Filter '.seqalign-*' }
}

Describe 'Writing a file' -Skip:$IsWindows {
    BeforeEach { Push-Location (New-Item (Join-Path $TestDrive (New-Guid)) -ItemType Directory) }
    AfterEach { Pop-Location }

    Context 'through links' {
        BeforeEach {
            mkdir -p store/run store/data data
            ln -s store/run run
            ln -s ../data/out.fa store/run/out.fa
            Set-Content data/out.fa 'unrelated'
        }

        It 'writes the file that <Path> leads to, which exists: <Exists>' -ForEach @(
            foreach ($path in 'run/out.fa', 'chain.fa', 'absolute.fa', 'back.fa') {
                $true, $false | ForEach-Object { @{ Path = $path; Exists = $_ } }
            }
        ) {
            ln -s run/out.fa chain.fa
            ln -s "$PWD/chain.fa" absolute.fa
            ln -s run/.././data//out.fa back.fa
            if ($Exists) { Set-Content store/data/out.fa '>old' }
            'AC' | Export-Sequence $Path
            'GG' | Export-Sequence $Path -Append
            Get-Content store/data/out.fa | Should -Be '>AC', 'AC', '>GG', 'GG'
            Get-Content data/out.fa | Should -Be 'unrelated'
            readlink $Path | Should -Not -BeNullOrEmpty
        }

        It 'refuses a link to <Target>' -ForEach @(
            @{ Target = 'bad.fa'; ErrorId = 'FileError'; Cause = 'loop' }
            @{ Target = 'bad.fa/out.fa'; ErrorId = 'FileError'; Cause = 'loop' }
            @{ Target = 'missing/../data/out.fa'; ErrorId = 'FileNotFound'; Cause = 'no folder' }
            @{ Target = 'data/out.fa/'; ErrorId = 'FileNotFound'; Cause = 'no folder' }
        ) {
            ln -s $Target bad.fa
            { 'AC' | Export-Sequence bad.fa } | Should -Throw "*bad.fa'*$Cause*" -ErrorId "$ErrorId,*"
            Get-Content data/out.fa | Should -Be 'unrelated'
        }

        It 'knows a broken input as its own file under the name <_>' -ForEach 'run/in.fa', 'hard.fa' {
            Set-Content store/run/in.fa '>a', 'AC', '>b', 'AC>c', 'GG'
            ln store/run/in.fa hard.fa
            $source = $_
            { Import-Sequence $source -ErrorAction SilentlyContinue | Export-Sequence store/run/in.fa } |
                Should -Throw -ErrorId 'InputIncomplete,*'
            Get-Content store/run/in.fa | Should -HaveCount 5
        }

        It 'names the link when it cannot append' {
            Set-Content store/data/out.fa '@a', 'A', '+', 'I'
            { 'AC' | Export-Sequence run/out.fa -Append } | Should -Throw "*'$PWD/run/out.fa'*not FASTA*"
        }
    }

    Context 'that exists' {
        BeforeEach { Set-Content out.fa '>old', 'GGGGGGGG' }

        It 'keeps hard links together, for <_> letters' -ForEach 1, 50 {
            ln out.fa twin.fa
            @{ Id = 'a'; Sequence = 'A' * $_ } | Export-Sequence out.fa
            Get-Content twin.fa | Should -Be '>a', ('A' * $_)
            Get-Temporary | Should -BeNullOrEmpty
        }

        It 'keeps the owner <_> and the mode' -Skip:(-not $isRoot) -ForEach '1234:0', '0:1234' {
            chown $_ out.fa
            chmod 664 out.fa
            'AC' | Export-Sequence out.fa -Force
            stat -c '%u:%g %a' out.fa | Should -Be "$_ 664"
            Get-Content out.fa | Should -Be '>AC', 'AC'
        }

        It 'keeps <Case>' -Skip:(-not $hasAttributeTools) -ForEach @(
            @{ Case = 'an ACL'; Prepare = { setfacl -m u:1234:r out.fa } }
            @{ Case = 'an extended attribute'; Prepare = { setfattr -n user.origin -v lab out.fa } }
            @{ Case = 'the default ACL of its folder off it'; Prepare = { setfacl -d -m u:1234:rw . } }
        ) {
            & $Prepare
            $LASTEXITCODE | Should -Be 0
            $before = getfattr -d -m - out.fa
            'AC' | Export-Sequence out.fa
            "$(getfattr -d -m - out.fa)" | Should -BeExactly "$before"
            Get-Content out.fa | Should -Be '>AC', 'AC'
        }

        It 'replaces a plain file in one step, so that a reader keeps the old content' -Skip:(-not $IsLinux) {
            $reader = [IO.StreamReader]::new([IO.File]::Open("$PWD/out.fa", 'Open', 'Read', 'ReadWrite'))
            try {
                'AC' | Export-Sequence out.fa
                $reader.ReadLine() | Should -Be '>old'
            }
            finally { $reader.Dispose() }
        }
    }

    Context 'in a process that is told to end' {
        BeforeAll {
            function Start-Export([string[]] $Command) {
                $start = [Diagnostics.ProcessStartInfo]::new('env', $Command)
                $start.WorkingDirectory = "$PWD"
                $start.RedirectStandardOutput = $true
                $process = [Diagnostics.Process]::Start($start)
                $process.StandardOutput.ReadLine() | Should -Be 'ready'
                $process
            }

            function Stop-Export([Diagnostics.Process] $Process, [string] $Signal) {
                sh -c 'kill -s "$0" "$1"' $Signal $Process.Id
                try { $Process.WaitForExit(30000) | Should -BeTrue } finally { $Process.Kill() }
                $Process.ExitCode
            }

            $waitsInExport = {
                & {
                    Invoke-GlobalAlignment ACGT ACGT
                    [Console]::WriteLine('ready')
                    Start-Sleep 3
                } | Export-Alignment out.csv
            }
        }

        It 'leaves only the old file after SIG<Signal>' -Tag NewShell -ForEach @(
            @{ Signal = 'TERM'; ExitCode = 143 }
            @{ Signal = 'HUP'; ExitCode = 129 }
        ) {
            Set-Content out.csv 'old'
            # The tests may themselves run under nohup.
            $process = Start-Export @(if ($IsLinux) { '--default-signal=HUP' }; Get-ShellCommand $waitsInExport)
            Get-Temporary | Should -Not -BeNullOrEmpty
            Stop-Export $process $Signal | Should -Be $ExitCode
            (Get-ChildItem -Force).Name | Should -Be out.csv
            Get-Content out.csv | Should -Be 'old'
        }

        It 'goes on after SIGHUP under nohup' -Tag NewShell {
            Stop-Export (Start-Export @('nohup'; Get-ShellCommand $waitsInExport)) HUP | Should -Be 0
            (Import-Csv out.csv).Score | Should -Be 8
        }

        It 'finishes a copy in place that has begun' -Tag NewShell {
            Set-Content out.fa '>old'
            ln out.fa twin.fa
            $process = Start-Export (Get-ShellCommand {
                    & {
                        1..100 | ForEach-Object { @{ Id = 'a'; Sequence = 'A' * 999996 } }
                        [Console]::WriteLine('ready')
                    } | Export-Sequence out.fa -LineWidth 0
                    Start-Sleep 60
                })
            while (-not $process.HasExited -and [IO.FileInfo]::new("$PWD/out.fa").Length -eq 5) { }
            Stop-Export $process TERM | Should -Be 143
            (Get-Item twin.fa).Length | Should -Be 100000000
            Get-Content twin.fa -First 1 | Should -Be '>a'
            Get-Temporary | Should -BeNullOrEmpty
        }
    }

    Context 'past a limit' -Skip:(-not $IsLinux) {
        It 'names a full device' {
            { 'AC' | Export-Sequence /dev/full } |
                Should -Throw "Cannot write '/dev/full': No space left on device." -ErrorId 'FileError,*'
        }

        It 'names the file that passes the size limit of the process' -Tag NewShell {
            Set-Content out.fa '>old'
            $command = Get-ShellCommand {
                try { @{ Id = 'a'; Sequence = 'A' * 5MB } | Export-Sequence out.fa }
                catch { "$($_.FullyQualifiedErrorId) $_" }
            }
            # The runtime's own double mapping of code would pass the limit too.
            sh -c 'trap "" XFSZ; ulimit -f 2048; DOTNET_EnableWriteXorExecute=0 exec "$@"' sh @command |
                Should -BeLike "FileError,* Cannot write '$PWD/out.fa': *size limit*"
            Get-Content out.fa | Should -Be '>old'
            Get-Temporary | Should -BeNullOrEmpty
        }
    }
}

Describe 'Writing to a full disk' -Tag NewShell -Skip:(-not $canMount) {
    BeforeAll {
        $disk = (New-Item "$TestDrive/disk" -ItemType Directory).FullName
        $command = Get-ShellCommand {
            function New-Record([int] $Length) {
                1..($Length / 1KB) | ForEach-Object { @{ Id = "s$_"; Sequence = 'A' * 1KB } }
            }

            # The disk holds 1 MB, so 600 KB fit once and not twice.
            $cases = @{
                writing = { New-Record 2MB | Export-Sequence out }
                spooling = { @(Invoke-GlobalAlignment ACGT ACGT) * 50000 | Export-Alignment out -Format Csv }
                appending = { New-Record 600KB | Export-Sequence out -Append }
                copying = { ln out twin; New-Record 600KB | Export-Sequence out }
                sparse = { ln out twin; truncate -s 900K out; New-Record 600KB | Export-Sequence out }
            }
            $outcomes = @{}
            foreach ($case in $cases.Keys) {
                Get-ChildItem -Force | Remove-Item -Force
                Set-Content out '>old'
                $fault = try { & $cases[$case] } catch { $_ }
                $left = Get-ChildItem -Force -Filter '.seqalign-*'
                $outcomes[$case] = @{
                    Error = "$($fault.FullyQualifiedErrorId -replace ',.*') $fault"
                    IsOld = (Get-Content out -Raw) -ceq ">old`n"
                    Left = $left.FullName
                    LeftRecords = @($left | Import-Sequence).Count
                }
            }
            $outcomes | ConvertTo-Json
        }
        $onSmallDisk = 'mount -t tmpfs -o size=1m none "$0" && cd "$0" && exec "$@"'
        $outcomes = unshare --map-root-user --mount sh -c $onSmallDisk $disk @command | ConvertFrom-Json
        $message = "FileError Cannot write '$disk/out': No space left on device."
    }

    It 'names the file and leaves it as it was, when <_>' -ForEach 'writing', 'spooling', 'appending', 'copying' {
        $outcomes.$_.Error | Should -BeExactly $message
        $outcomes.$_.IsOld | Should -BeTrue
        $outcomes.$_.Left | Should -BeNullOrEmpty
    }

    It 'keeps and names the only whole copy, when overwriting needs space too' {
        $outcomes.sparse.Error | Should -BeLike "$message*damaged*'$($outcomes.sparse.Left)'."
        $outcomes.sparse.LeftRecords | Should -Be 600
    }
}
