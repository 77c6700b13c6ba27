#!/usr/bin/env bash
# Runs the job-array script on a real one-host Slurm, kills one task, and submits again. Optional: CI does not run it.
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
trap 'status=$?; ((status == 0)) || tail -n 15 "$work"/*.log "$work"/out/logs/*; kill $(jobs -p) 2>/dev/null || true; wait; rm -rf "$work"; exit $status' EXIT

expect() { "${@:2}" || { echo "FAILED: $1"; exit 1; }; echo "ok: $1"; }
eventually() { for _ in {1..120}; do "$@" && return; sleep 0.5; done; return 1; }
is_idle() { [[ $(sinfo -h -o %t 2>/dev/null) == idle && -z $(squeue -h) ]]; }

start_slurm() {
    hostname localhost
    ip link set lo up
    # Slurm resolves no address at all unless the host has one besides 127.0.0.1.
    ip address add 127.0.0.2/8 dev lo
    chmod 755 "$work"
    (umask 077 && head -c 128 /dev/urandom >"$work/munge.key")
    munged --foreground --force --key-file="$work/munge.key" --socket="$work/munge.socket" --pid-file="$work/munge.pid" --seed-file="$work/munge.seed" >"$work/munge.log" 2>&1 &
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
"${PWSH:-pwsh}" -NoProfile -File "$root/module/slurm/Invoke-Shard.ps1" -Job "$work/job.ps1" -Shard 1 -ShardCount 1 -Path whole.csv

touch hang
"$array" submit job.ps1 out 4
expect "shard 3 has its results, and has not finished" eventually test -e hanging
scancel --full --signal=KILL "$(squeue -h -n seqalign -o %F | head -n 1)_3"
expect "the queue drains" eventually is_idle
expect "only the killed shard is missing, and nothing is merged" test "$(cd out && echo *.csv)" = "shard-1.csv shard-2.csv shard-4.csv"
expect "merging by hand is refused" bash -c '! "$0" merge out' "$array"
expect "another split is refused" bash -c '! "$0" submit job.ps1 out 5' "$array"

finished=$(stat -c '%i %y' out/shard-[124].csv)
rm hang
"$array" submit job.ps1 out 4
expect "the result appears" eventually test -e out/result.csv
expect "finished shards were not run again" test "$finished" = "$(stat -c '%i %y' out/shard-[124].csv)"
expect "the result is the unsharded one" diff <(sort out/result.csv) <(sort whole.csv)
echo "$(($(wc -l <out/result.csv) - 1)) results agree."
