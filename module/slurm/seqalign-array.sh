#!/usr/bin/env bash
# Runs a SeqAlign job as a Slurm job array, one CSV file for each shard, and merges them.
#
#   seqalign-array.sh submit JOB.ps1 FOLDER SHARDS [sbatch options...]
#   seqalign-array.sh merge FOLDER
#
# JOB.ps1 takes -Shard and -ShardCount, and outputs results. Submitting again runs only the shards that have no file.
# PWSH is the PowerShell to run (default: pwsh).
set -euo pipefail

fail() { echo "seqalign-array: $*" >&2; exit 1; }

missing_shards() {
    local folder=$1 shard count
    count=$(<"$folder/shard-count")
    for ((shard = 1; shard <= count; shard++)); do
        [[ -e $folder/shard-$shard.csv ]] || echo "$shard"
    done
}

# 1 2 3 7 becomes 1-3,7-7, since Slurm limits the length of the list.
as_ranges() {
    awk 'NR > 1 && $1 != last + 1 { printf "%d-%d,", first, last } NR == 1 || $1 != last + 1 { first = $1 } { last = $1 } END { if (NR) printf "%d-%d", first, last }'
}

submit() {
    (($# >= 3)) && [[ -f $1 && $3 =~ ^[1-9][0-9]*$ ]] || fail "usage: submit JOB.ps1 FOLDER SHARDS [sbatch options...]"
    local job=$1 count=$3 folder script shards array
    mkdir -p -- "$2/logs"
    folder=$(realpath -- "$2") script=$(realpath -- "$0")
    shift 3

    # Shards of another job, or of another split, must never end up in one result.
    if [[ -e $folder/shard-count ]]; then
        cmp -s -- "$job" "$folder/job.ps1" && [[ $(<"$folder/shard-count") == "$count" ]] ||
            fail "$folder holds shards of another job or another count. Use a new folder."
    else
        cp -- "$job" "$folder/job.ps1"
        echo "$count" >"$folder/shard-count"
    fi

    shards=$(missing_shards "$folder" | as_ranges)
    if [[ -z $shards ]]; then
        merge "$folder"
        return
    fi

    # Slurm runs a copy of this script, so each task is told where the original lies.
    array=$(sbatch --parsable --job-name=seqalign --array="$shards" --output="$folder/logs/%a.log" "$@" "$script" task "$folder" "$(dirname -- "$script")")
    sbatch --quiet --job-name=seqalign-merge --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes --output="$folder/logs/merge.log" "$@" "$script" merge "$folder"
    echo "Submitted shards $shards as job ${array%%;*}. The result will be $folder/result.csv"
}

task() {
    local folder=$1 scripts=$2 shard=$SLURM_ARRAY_TASK_ID
    local partial=$folder/.shard-$shard.$SLURM_JOB_ID.partial
    [[ -e $folder/shard-$shard.csv ]] && return

    # Without a binding to cores, .NET would start a thread for every core of the node.
    DOTNET_PROCESSOR_COUNT=${SLURM_CPUS_PER_TASK:-1} "${PWSH:-pwsh}" -NoProfile -NonInteractive -File "$scripts/Invoke-Shard.ps1" \
        -Job "$folder/job.ps1" -Shard "$shard" -ShardCount "$(<"$folder/shard-count")" -Path "$partial"
    sync -- "$partial"
    mv -- "$partial" "$folder/shard-$shard.csv"
}

merge() {
    [[ -e ${1:-}/shard-count ]] || fail "usage: merge FOLDER, where FOLDER was given to submit"
    local folder=$1 partial=$1/.result.$$.partial missing shard count
    missing=$(missing_shards "$folder" | as_ranges)
    [[ -z $missing ]] || fail "shards $missing are not finished; see $folder/logs, and submit again."

    # A shard without results is an empty file, so the header comes from the first that has any.
    : >"$partial"
    count=$(<"$folder/shard-count")
    for ((shard = 1; shard <= count; shard++)); do
        tail -n "+$([[ -s $partial ]] && echo 2 || echo 1)" -- "$folder/shard-$shard.csv" >>"$partial"
    done
    sync -- "$partial"
    mv -- "$partial" "$folder/result.csv"
    rm -f -- "$folder"/.*.partial
    echo "Merged $count shards into $folder/result.csv"
}

case ${1:-} in
    submit | task | merge) "$@" ;;
    *) fail "usage: seqalign-array.sh submit JOB.ps1 FOLDER SHARDS [sbatch options...], or merge FOLDER" ;;
esac
