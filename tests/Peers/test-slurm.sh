#!/usr/bin/env bash
# Runs the job-array script on a real one-host Slurm: with tasks that are killed or fail, with the user's options, and
# with more shards than an array holds. Optional: CI does not run it.
# Needs root, a built module, and Debian's slurmctld, slurmd, slurm-client, munge and iproute2. PWSH names PowerShell.
set -euo pipefail

# Namespaces of its own leave the daemons only loopback, and end them with this script.
if [[ ${1:-} != inside ]]; then
    exec unshare --net --uts --pid --fork --kill-child --mount-proc "$BASH" "$0" inside
fi

root=$(realpath "$(dirname "$0")/../..")
array=$root/module/slurm/seqalign-array.sh
work=$(mktemp -d)
export SLURM_CONF=$work/slurm.conf

clean_up() {
    local status=$?
    ((status == 0)) || tail -n 15 "$work"/*.log "$work"/*/logs/* || true
    jobs -p | xargs --no-run-if-empty kill 2>/dev/null || true
    wait
    rm -rf "$work"
    exit "$status"
}
trap clean_up EXIT

expect() { "${@:2}" || { echo "FAILED: $1"; exit 1; }; echo "ok: $1"; }
eventually() { for _ in {1..120}; do "$@" && return; sleep 0.5; done; return 1; }
refused() { ! "$array" "$@"; }
is_idle() { [[ $(sinfo -h -o %t 2>/dev/null) == idle && -z $(squeue -h) ]]; }

start_slurm() {
    hostname localhost
    ip link set lo up
    # Slurm resolves no address at all unless the host has one besides 127.0.0.1.
    ip address add 127.0.0.2/8 dev lo
    chmod 755 "$work"
    (umask 077 && head -c 128 /dev/urandom >"$work/munge.key")
    munged --foreground --force --key-file="$work/munge.key" --socket="$work/munge.socket" \
        --pid-file="$work/munge.pid" --seed-file="$work/munge.seed" >"$work/munge.log" 2>&1 &
    cat >"$SLURM_CONF" <<CONF
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthInfo=socket=$work/munge.socket
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
MpiDefault=none
MaxArraySize=5
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=main Nodes=ALL Default=YES State=UP
CONF
    eventually test -S "$work/munge.socket"
    slurmctld -D >"$work/slurmctld.log" 2>&1 &
    slurmd -D >"$work/slurmd.log" 2>&1 &
}

start_slurm
expect "Slurm is up" eventually is_idle

cd "$work"
cp "$root/docs/samples/proteins.fasta" .
cat >job.ps1 <<'JOB'
param([int] $Shard, [int] $ShardCount)
Import-Sequence proteins.fasta | Invoke-LocalAlignment -AllPairs -Top 3 -Shard $Shard -ShardCount $ShardCount
if ($Shard -eq 3 -and (Test-Path hang)) { $null = New-Item hanging; Start-Sleep 600 }
JOB
"${PWSH:-pwsh}" -NoProfile -File "$root/module/slurm/Invoke-Shard.ps1" \
    -Job "$work/job.ps1" -Shard 1 -ShardCount 1 -Path whole.csv

touch hang
"$array" submit job.ps1 out 4
expect "shard 3 has its results, and has not finished" eventually test -e hanging
scancel --full --signal=KILL "$(squeue -h -n seqalign -o %F | head -n 1)_3"
expect "the queue drains" eventually is_idle
expect "only the killed shard is missing, and nothing is merged" \
    test "$(cd out && echo *.csv)" = "shard-1.csv shard-2.csv shard-4.csv"
expect "merging by hand is refused" refused merge out
expect "another split is refused" refused submit job.ps1 out 5

finished=$(stat -c '%i %y' out/shard-[124].csv)
rm hang
"$array" submit job.ps1 out 4
expect "the result appears" eventually test -e out/result.csv
expect "finished shards were not run again" test "$finished" = "$(stat -c '%i %y' out/shard-[124].csv)"
expect "the result is the unsharded one" diff <(sort out/result.csv) <(sort whole.csv)
echo "$(($(wc -l <out/result.csv) - 1)) results agree."

mkdir own
echo beside >own/input.txt
cat >own/job.ps1 <<'JOB'
param([int] $Shard, [int] $ShardCount)
[pscustomobject] @{ Shard = $Shard; Threads = [Environment]::ProcessorCount; Text = cat "$PSScriptRoot/input.txt" }
if ((Test-Path failing) -and $Shard -eq 2) { exit 3 }
if ((Test-Path failing) -and $Shard -eq 6) { sh -c 'exit 4'; sh -c 'exit 0' }
JOB

expect "a submission that Slurm refuses fails" refused submit own/job.ps1 many 9 --partition=missing
expect "a part of the shards is refused" refused submit own/job.ps1 many 6 -a 1-2
touch failing
gate=$(sbatch --parsable --hold --output=/dev/null --wrap=true)
SBATCH_ARRAY_INX=%1 "$array" submit own/job.ps1 many 6 --dep "afterok:$gate" --exclusive --quiet
expect "a queued job binds its folder" refused submit own/job.ps1 many 7
sleep 3
expect "the user's dependency holds every shard" test -z "$(ls many/logs)"
scontrol release "$gate"
expect "the queue drains" eventually is_idle
expect "failed shards are not published" \
    test "$(cd many && echo *.csv)" = "shard-1.csv shard-3.csv shard-4.csv shard-5.csv"

rm failing
"$array" submit own/job.ps1 many 6 --exclusive --hold
echo 'throw "edited"' >>own/job.ps1
scontrol release "$(<many/job-ids)"
expect "the result appears" eventually test -e many/result.csv
expect "each shard ran the submitted text once, beside its script and on the whole node" \
    diff <(tail -n +2 many/result.csv) <(printf '"%d","2","beside"\n' {1..6})

expect "--wait reports a failure" refused submit own/job.ps1 waited 1 --wait
"$array" submit job.ps1 waited 2 --wait
expect "--wait returns with the result" diff <(sort waited/result.csv) <(sort whole.csv)
