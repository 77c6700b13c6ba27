# Slurm's commands are mocks that record their arguments. tests/Peers/test-slurm.sh tries the real ones.
Describe 'seqalign-array.sh' -Tag NewShell -Skip:(-not $IsLinux) {
    BeforeAll {
        $script = Convert-Path "$PSScriptRoot/../../module/slurm/seqalign-array.sh"
        $mocks = (New-Item "$TestDrive/mocks" -ItemType Directory).FullName

        function Set-Mock([string] $Name, [string] $Body) {
            Set-Content "$mocks/$Name" '#!/usr/bin/env bash', $Body
            chmod +x "$mocks/$Name"
        }

        Set-Mock sbatch @'
if [[ $1 == --test-only ]]; then
    case $2 in
        --comment | --time | --dep* | --array) echo "sbatch: option '$2' requires an argument" >&2 ;;
        --unheard-of) echo "sbatch: unrecognized option '$2'" >&2 ;;
        *) echo 'sbatch: error: Batch script is empty!' >&2 ;;
    esac
    exit 1
fi
id=$(($(ls calls | wc -l) + 1))
[[ $id != "${REFUSE_CALL:-}" ]] || exit 1
printf '%s\n' "$@" ${SBATCH_ARRAY_INX:+"--array=$SBATCH_ARRAY_INX"} >"calls/$id"
[[ $1 != --parsable ]] || echo "$id"
'@
        Set-Mock scontrol 'echo "${CONFIG:-MaxArraySize            = 1001}"'
        Set-Mock squeue 'printf %s "${QUEUE:-}"'
        Set-Mock scancel 'echo "$@" >cancelled'
        Set-Mock pwsh 'exec "$SHELL_PATH" ${SHELL_ENTRY:+"$SHELL_ENTRY"} "$@"'
        $isHosted = (Split-Path ([Environment]::ProcessPath) -LeafBase) -eq 'dotnet'
        $environment = @(
            "PATH=${mocks}:$env:PATH", "PWSH=$mocks/pwsh", "SHELL_PATH=$([Environment]::ProcessPath)"
            "SHELL_ENTRY=$($isHosted ? "$PSHOME/pwsh.dll" : '')"
            'SLURM_CPUS_PER_TASK=', 'SLURM_CPUS_ON_NODE=', 'SBATCH_ARRAY_INX='
        )

        function Invoke-Script([string[]] $Words, [string[]] $Variables = @()) {
            $output = env @environment @Variables $script @Words 2>&1
            # PowerShell wraps its errors, and starts each further line with a bar.
            @{ ExitCode = $LASTEXITCODE; Text = "$output" -replace '\e\[[\d;]*m' -replace '\s+\|\s+', ' ' }
        }

        function Submit-Job([int] $Count, [string[]] $Options = @(), [string[]] $Variables = @()) {
            Invoke-Script (@('submit', 'own/job.ps1', 'out', $Count) + $Options) $Variables
        }

        function Set-Job([string] $Body) { Set-Content own/job.ps1 'param([int] $Shard, [int] $ShardCount)', $Body }

        function Get-Option([int] $Id, [string] $Name) { @(Get-Content calls/$Id) -like "--$Name=*" -replace '^.*?=' }

        function Invoke-Queued([int] $Id, [int] $Index = 1, [string[]] $Variables = @()) {
            $words = Get-Content calls/$Id
            Invoke-Script ($words | Select-Object -Skip ($words.IndexOf($script) + 1)) (
                $Variables + "SLURM_ARRAY_TASK_ID=$Index", "SLURM_JOB_ID=$Id")
        }
    }

    BeforeEach {
        Push-Location (New-Item "$TestDrive/$(New-Guid) it's" -ItemType Directory)
        mkdir calls own
        Set-Job '[pscustomobject] @{ Value = "$Shard/$ShardCount" }'
    }

    AfterEach { Pop-Location }

    Context 'a shard' {
        It 'is not finished after <Body>, where the script was edited since: <Edited>' -ForEach @(
            @{ Body = 'exit 3'; Cause = 'exit code 3'; Edited = $false }
            @{ Body = 'exit 3'; Cause = 'exit code 3'; Edited = $true }
            @{ Body = 'sh -c "exit 4"; sh -c "exit 0"'; Cause = 'exit code: 4'; Edited = $false }
            @{ Body = 'break'; Cause = 'break or continue'; Edited = $false }
            @{ Body = 'Write-Error broken'; Cause = 'broken'; Edited = $false }
        ) {
            Set-Job "[pscustomobject] @{ Value = 1 }; $Body"
            $null = Submit-Job 1
            if ($Edited) { Set-Job '' }
            $task = Invoke-Queued 1
            $task.ExitCode | Should -Be 1
            $task.Text | Should -BeLike "*$Cause*"
            Get-ChildItem out -Force -Filter '*shard-1*' | Should -BeNullOrEmpty
        }

        It 'runs the submitted text from the place of the script, which is <State>' -ForEach @(
            @{ State = 'unchanged'; Change = { } }
            @{ State = 'edited'; Change = { Set-Job '[pscustomobject] @{ Root = "edited" }' } }
            @{ State = 'removed'; Change = { Remove-Item own/job.ps1 } }
        ) {
            Set-Job @'
$tree = "mine$tree$text$command$arguments$origin"
function Get-Row { [pscustomobject] @{ Root = $PSScriptRoot; Value = $script:tree } }
Get-Row
[pscustomobject] @{ Root = $PSScriptRoot; Value = $Shard }
try { sh -c 'exit 1' } catch { exit 0 }
'@
            $null = Submit-Job 2
            & $Change
            (Invoke-Queued 1 2).Text | Should -BeNullOrEmpty
            $rows = Import-Csv out/shard-2.csv
            $rows.Root | Should -Be "$PWD/own", "$PWD/own"
            $rows.Value | Should -Be 'mine', '2'
        }

        It 'runs an unchanged script as a file, whatever its name' {
            Set-Job '[pscustomobject] @{ Value = $MyInvocation.MyCommand.Path }'
            mv own/job.ps1 'own/job [1].ps1'
            $null = Invoke-Script 'submit', 'own/job [1].ps1', 'out', 1
            $null = Invoke-Queued 1
            (Import-Csv out/shard-1.csv).Value | Should -Be "$PWD/own/job [1].ps1"
        }

        It 'runs <Threads> threads given <Variables>' -ForEach @(
            @{ Variables = @('SLURM_CPUS_ON_NODE=48'); Threads = 48 }
            @{ Variables = 'SLURM_CPUS_ON_NODE=48', 'SLURM_CPUS_PER_TASK=3'; Threads = 3 }
        ) {
            Set-Job '[pscustomobject] @{ Value = [Environment]::ProcessorCount }'
            $null = Submit-Job 1 '--exclusive'
            $null = Invoke-Queued 1 1 $Variables
            (Import-Csv out/shard-1.csv).Value | Should -Be $Threads
        }
    }

    Context 'the options' {
        It 'hold only the array with <_>' -ForEach @(
            '--dependency=afterok:77', '--dependency afterok:77', '--dep=afterok:77', '--depend afterok:77'
            '-d afterok:77', '-dafterok:77', '-Qd afterok:77', '--exclusive -d afterok:77'
            '--stepmgr -dafterok:77', '--stepmgr -c 4 -d afterok:77', '--unheard-of -d afterok:77'
        ) {
            (Submit-Job 3 (-split $_)).ExitCode | Should -Be 0
            Get-Option 1 dependency | Should -Be 'afterok:77'
            Get-Option 2 dependency | Should -Be 'afterok:1'
            (Get-Content calls/2) -like '*afterok:77' | Should -BeNullOrEmpty
        }

        It 'throttle only the array with <_>' -ForEach @(
            '--array=%2', '--array %2', '--ar=%2', '-a %2', '-a%2', '-Oa%2', '--array=1-3%2', 'SBATCH_ARRAY_INX=%2'
        ) {
            $null = $_ -like '-*' ? (Submit-Job 3 (-split $_)) : (Submit-Job 3 -Variables $_)
            Get-Option 1 array | Should -Be '1-3%2'
            (Get-Content calls/2) -match '^-.*%2$' | Should -BeNullOrEmpty
        }

        It 'are refused: <Words>' -ForEach @(
            @{ Words = '--array=1-2'; Cause = 'lose or repeat' }
            @{ Words = '-a 0-3%2'; Cause = 'lose or repeat' }
            @{ Words = 'SBATCH_ARRAY_INX=2'; Cause = 'lose or repeat' }
            @{ Words = '--wrap=true'; Cause = 'no shard' }
            @{ Words = '--exclusive other.sh'; Cause = "'other.sh' is not" }
            @{ Words = '--stepmgr other.sh'; Cause = "'other.sh' is not" }
            @{ Words = '--time'; Cause = 'needs a value' }
            @{ Words = '--dependency'; Cause = 'needs a value' }
        ) {
            $result = $Words -like '-*' ? (Submit-Job 3 (-split $Words)) : (Submit-Job 3 -Variables $Words)
            $result.ExitCode | Should -Be 1
            $result.Text | Should -BeLike "*$Cause*"
            'calls/1', 'out' | Should -Not -Exist
        }

        It 'otherwise reach both jobs as they are' {
            $options = '--comment', '-a $(b) c', '-J', '-d', '--time=5', '--stepmgr', '-c', '4', '--comment', '--hold'
            $null = Submit-Job 3 $options
            1, 2 | ForEach-Object { Get-Content calls/$_ | Where-Object { $_ -in $options } | Should -Be $options }
        }

        It 'hold the array and wait for the merge job' {
            (Submit-Job 3 '-HW').Text | Should -BeLike '*shards 1-3 are not finished*'
            (Get-Content calls/1) -match '^--(hold|wait)' | Should -Be '--hold'
            (Get-Content calls/2) -match '^--(hold|wait)' | Should -Be '--wait'
        }
    }

    Context 'many shards' {
        It 'go into several arrays, and the merge job waits for all' {
            $null = Submit-Job 2500
            1..3 | ForEach-Object { Get-Option $_ array } | Should -Be '1-1000', '1-1000', '1-500'
            1..3 | ForEach-Object { Get-Option $_ output } | Select-Object -Unique | Should -HaveCount 3
            Get-Option 4 dependency | Should -Be 'afterok:1:2:3'
            $null = Invoke-Queued 3 500
            (Import-Csv out/shard-2500.csv).Value | Should -Be '2500/2500'
        }

        It 'keep to <_> and to one throttle' -ForEach 'MaxArraySize = 3', 'SchedulerParameters = max_array_tasks=2' {
            $null = Submit-Job 3 '-a%1', '-dafterok:77' "CONFIG=$_"
            1, 2 | ForEach-Object { Get-Option $_ array } | Should -Be '1-2%1', '1-1%1'
            Get-Option 2 dependency | Should -Be 'afterok:77,afterany:1'
        }
    }

    Context 'a folder' {
        It 'is free again when sbatch refuses call <Call>' -ForEach @(
            @{ Call = 1; Cancelled = $null }, @{ Call = 2; Cancelled = '1' }, @{ Call = 3; Cancelled = '1 2' }
        ) {
            (Submit-Job 2000 -Variables "REFUSE_CALL=$Call").ExitCode | Should -Be 1
            Get-Content cancelled -ErrorAction Ignore | Should -Be $Cancelled
            (Submit-Job 5 -Variables 'QUEUE=completing').ExitCode | Should -Be 0
            Get-Content out/shard-count | Should -Be 5
        }

        It 'is bound while its job is queued, and takes no shard of a job that it has dropped' {
            $null = Submit-Job 2
            (Submit-Job 3 -Variables 'QUEUE=pending').Text | Should -BeLike '*in use by job 1*'
            (Submit-Job 3).ExitCode | Should -Be 0
            (Invoke-Queued 1).Text | Should -BeLike '*given to another job*'
            'out/shard-1.csv' | Should -Not -Exist
        }

        It 'with a finished shard refuses another count, text or place' {
            Set-Job '$PSScriptRoot'
            $null = Submit-Job 2
            Set-Content out/shard-1.csv ''
            Copy-Item own/job.ps1 .
            (Invoke-Script 'submit', 'job.ps1', 'out', 2).Text | Should -BeLike '*another job*'
            (Submit-Job 3).Text | Should -BeLike '*another count*'
            Set-Job 'edited'
            (Submit-Job 2).Text | Should -BeLike '*another job*'
            'calls/3' | Should -Not -Exist
        }

        It 'of release 1.0.0 resumes and merges' {
            mkdir out
            Copy-Item own/job.ps1 out
            Set-Content out/shard-count 3
            $null = New-Item out/shard-1.csv
            Set-Content out/shard-3.csv '"Value"', '"old"'
            $null = Submit-Job 3
            Get-Option 1 array | Should -Be '2-2'
            $null = Invoke-Queued 1 2
            $null = Invoke-Queued 2
            (Import-Csv out/result.csv).Value | Should -Be '2/3', 'old'
        }
    }
}
