#!/usr/bin/env bash
# Runs a SeqAlign job as Slurm job arrays, one CSV file for each shard, and merges them.
#
#   bash seqalign-array.sh submit JOB.ps1 FOLDER SHARDS [sbatch options...]
#   bash seqalign-array.sh merge FOLDER
#
# JOB.ps1 takes -Shard and -ShardCount, and outputs results. Submitting again runs only the shards that have no file.
# PWSH is the PowerShell to run (default: pwsh).
#
# FOLDER is bound to one job by job.ps1 (a copy), job-path (the way from FOLDER to the original) and shard-count.
# job-ids lists the arrays last submitted.
set -euo pipefail

readonly submit_usage='submit JOB.ps1 FOLDER SHARDS [sbatch options...]'
readonly default_max_array_size=1001

fail() { echo "seqalign-array: $*" >&2; exit 1; }

# missing_shards FOLDER [OFFSET LENGTH] lists the unfinished shards after OFFSET, less OFFSET.
missing_shards() {
    local folder=$1 offset=${2:-0} count index
    count=$(<"$folder/shard-count")
    local length=${3:-$count}
    for ((index = 1; index <= length && offset + index <= count; index++)); do
        [[ -e $folder/shard-$((offset + index)).csv ]] || echo "$index"
    done
}

# 1 2 3 7 becomes 1-3,7-7, since Slurm limits the length of the list.
as_ranges() {
    awk 'NR > 1 && $1 != last + 1 { printf "%d-%d,", first, last }
        NR == 1 || $1 != last + 1 { first = $1 }
        { last = $1 }
        END { if (NR) printf "%d-%d", first, last }'
}

# takes_value OPTION [NEXT] tells whether a long option takes the next word. Every Slurm adds options, so sbatch is
# asked: given the option alone, it misses either the value or the script, and submits nothing.
takes_value() {
    case $(LC_ALL=C sbatch --test-only "$1" </dev/null 2>&1) in
        *'requires an argument'*) return 0 ;;
        *'script is empty'*) return 1 ;;
        *) [[ ${2--} != -* ]] ;; # It refuses the option, and will say so to the user.
    esac
}

# take_option NAME [VALUE] keeps back an option that must not reach every job as it is. Like sbatch, it takes
# abbreviations. It fails for all other options.
take_option() {
    case $1 in
        -a | --ar | --arr | --arra | --array)
            (($# == 2)) || fail "$1 needs a value."
            array=$2 ;;
        -d | --dep | --depe | --depen | --depend | --depende | --dependen | --dependenc | --dependency)
            (($# == 2)) || fail "$1 needs a value."
            dependency=$2 ;;
        -H | --ho | --hol | --hold) hold=--hold ;;
        -W | --wait) wait=--wait ;;
        -Q | --qu | --qui | --quie | --quiet) ;; # It would hide the job ids.
        --wr | --wra | --wrap | --te | --tes | --test* | -h | --he | --hel | --help | --usa* | -V | --vers*)
            fail "$1 is refused, since sbatch would run no shard with it." ;;
        *) return 1 ;;
    esac
}

# Sorts the user's sbatch options into array, dependency, hold, wait, and the options for every job.
read_options() {
    array=${SBATCH_ARRAY_INX:-} dependency='' hold='' wait=${SBATCH_WAIT+--wait} options=()
    unset SBATCH_ARRAY_INX SBATCH_WAIT
    local word
    while (($#)); do
        word=$1
        shift
        if [[ $word == --?*=* ]]; then
            take_option "${word%%=*}" "${word#*=}" || options+=("$word")
        elif [[ $word == -[hHkOQsvVW] ]] || { [[ $word == --?* ]] && ! takes_value "$word" "$@"; }; then
            take_option "$word" || options+=("$word")
        elif [[ $word == -[hHOQsvVW]?* ]]; then
            set -- "${word:0:2}" "-${word:2}" "$@"
        elif [[ $word == -[!-]?* ]]; then
            take_option "${word:0:2}" "${word:2}" || options+=("$word")
        elif [[ $word != -?* || $word == -- ]]; then
            fail "'$word' is not an sbatch option. If it is a value, write it as --option=value."
        elif (($# == 0)); then
            fail "$word needs a value."
        else
            take_option "$word" "$1" || options+=("$word" "$1")
            shift
        fi
    done
}

# The most shards that one array may hold. Its indices start at 1, and must stay below MaxArraySize.
array_capacity() {
    local config size=$default_max_array_size
    config=$(scontrol show config 2>/dev/null) || true
    [[ ! $config =~ MaxArraySize\ *=\ *([0-9]+) ]] || size=${BASH_REMATCH[1]}
    if [[ $config =~ max_array_tasks=([0-9]+) ]] && ((BASH_REMATCH[1] < size)); then
        echo "${BASH_REMATCH[1]}"
    else
        echo $((size - 1))
    fi
}

has_shards() { [[ -n $(find "$1" -maxdepth 1 -name 'shard-*.csv' -print -quit) ]]; }

is_queued() { [[ -s $1/job-ids && -n $(squeue --noheader --jobs="$(<"$1/job-ids")" 2>/dev/null) ]]; }

fingerprint() { cat -- "$1/job.ps1" "$1/job-path" "$1/shard-count" 2>/dev/null | cksum || true; }

require_fingerprint() { [[ $(fingerprint "$1") == "$2" ]] || fail "$1 has since been given to another job."; }

# is_bound_to FOLDER JOB ORIGIN COUNT. The same text in another place is another job if it asks where it is.
is_bound_to() {
    cmp -s -- "$2" "$1/job.ps1" && [[ $(<"$1/shard-count") == "$4" ]] || return 1
    if [[ ! -e $1/job-path ]]; then
        # Shards from before there was a job-path ran as the copy, and so must the rest.
        has_shards "$1"
    else
        [[ $(<"$1/job-path") == "$3" ]] || ! grep -qiE 'PSScriptRoot|PSCommandPath|MyInvocation' -- "$2"
    fi
}

# Shards of another job, or of another split, must never end up in one result.
bind_folder() {
    local folder=$1 job=$2 count=$3 origin
    local refusal="$folder holds shards of another job or another count. Use a new folder."
    origin=$(realpath --relative-to="$folder" -- "$(dirname -- "$job")")/$(basename -- "$job")
    if [[ -e $folder/shard-count ]]; then
        ! is_bound_to "$folder" "$job" "$origin" "$count" || return 0
        ! has_shards "$folder" || fail "$refusal"
        ! is_queued "$folder" ||
            fail "$folder is in use by job $(<"$folder/job-ids"). Cancel that, or use a new folder."

        # In this order, a task that still runs has either published by the last look, or never can.
        mv -- "$folder/shard-count" "$folder/.shard-count"
        rm -f -- "$folder"/.shard-*.partial
        if has_shards "$folder"; then
            mv -- "$folder/.shard-count" "$folder/shard-count"
            fail "$refusal"
        fi
    elif has_shards "$folder"; then
        fail "$refusal"
    fi

    if [[ ! $job -ef $folder/job.ps1 ]]; then
        rm -f -- "$folder/job.ps1"
        cp -- "$job" "$folder/job.ps1"
    fi
    printf '%s\n' "$origin" >"$folder/job-path"
    echo "$count" >"$folder/.shard-count"
    mv -- "$folder/.shard-count" "$folder/shard-count"
}

# Cancels the arrays of a submission that failed, so that it leaves nothing behind in the queue.
withdraw() {
    local folder=$1
    ((${#ids[@]} == 0)) || scancel ${cluster:+"--clusters=$cluster"} "${ids[@]}" || true
    ((${#ids[@]} == 0)) || rm -f -- "$folder/job-ids"
    fail "$2"
}

# Submits the missing shards in as many arrays as Slurm needs, and lists them in ids.
submit_arrays() {
    local folder=$1 count=$2 throttle=$3 capacity offset indices log reply order=()
    capacity=$(array_capacity)
    ((capacity > 0)) || fail "this Slurm allows no job arrays; see its MaxArraySize."
    [[ $dependency != *aftercorr* ]] || ((count <= capacity)) ||
        fail "an aftercorr dependency needs one array, which holds at most $capacity shards."
    [[ -z $dependency ]] || order=("--dependency=$dependency")

    for ((offset = 0; offset < count; offset += capacity)); do
        indices=$(missing_shards "$folder" "$offset" "$capacity" | as_ranges)
        [[ -n $indices ]] || continue
        log=%a.log
        ((offset == 0)) || log=$offset+%a.log

        # Slurm runs a copy of this script, so each task is told where the original lies.
        reply=$(sbatch --parsable --job-name=seqalign --output="$logs/$log" ${options[@]+"${options[@]}"} \
            ${hold:+"$hold"} ${order[@]+"${order[@]}"} --array="$indices$throttle" \
            "$script" task "$folder" "$(dirname -- "$script")" "$offset" "$(fingerprint "$folder")") || reply=''
        [[ $reply =~ ^([0-9]+)(\;(.+))?$ ]] ||
            withdraw "$folder" "sbatch did not accept the shards from $((offset + 1)) on, so none is submitted."
        ids+=("${BASH_REMATCH[1]}")
        cluster=${BASH_REMATCH[3]}
        (IFS=,; echo "${ids[*]}") >"$folder/job-ids"

        # A throttle counts within one array, so the next waits for this one. Slurm cannot join "and" with "or" (?).
        if [[ -n $throttle && $dependency == *\?* ]]; then
            order=("--dependency=afterok:${ids[-1]}" --kill-on-invalid-dep=yes)
        elif [[ -n $throttle ]]; then
            order=("--dependency=${dependency:+$dependency,}afterany:${ids[-1]}")
        fi
    done
}

submit() {
    [[ $# -ge 3 && $3 =~ ^[1-9][0-9]{0,8}$ ]] || fail "usage: $submit_usage"
    [[ -f $1 ]] || fail "cannot find the job script $1."
    local job=$1 folder=$2 count=$3 array dependency hold wait options throttle script logs shards ids=() cluster=''
    shift 3
    read_options "$@"
    [[ $array =~ ^(1-$count)?(%[1-9][0-9]*)?$ ]] ||
        fail "--array=$array (or SBATCH_ARRAY_INX) would lose or repeat shards. Only a throttle such as %20 is taken."
    throttle=${BASH_REMATCH[2]}

    mkdir -p -- "$folder/logs"
    folder=$(realpath -- "$folder")
    script=$(realpath -- "$0")
    logs=${folder//%/%%}/logs
    bind_folder "$folder" "$job" "$count"
    shards=$(missing_shards "$folder" | as_ranges)
    if [[ -z $shards ]]; then
        merge "$folder"
        return
    fi

    # Inside another job, this would pass that job's count on to the tasks.
    unset SLURM_CPUS_PER_TASK
    submit_arrays "$folder" "$count" "$throttle"
    sbatch --quiet --job-name=seqalign-merge --output="$logs/merge.log" ${options[@]+"${options[@]}"} \
        ${wait:+"$wait"} --dependency="afterok$(printf ':%s' "${ids[@]}")" --kill-on-invalid-dep=yes \
        "$script" merge "$folder" "$(fingerprint "$folder")" ||
        withdraw "$folder" "the merge job was refused or has failed; see $folder/logs, and submit again."
    [[ -z $wait ]] || require_finished "$folder"
    echo "Submitted shards $shards as job ${ids[*]}. The result will be $folder/result.csv"
}

task() {
    local folder=$1 scripts=$2 shard=$(($3 + SLURM_ARRAY_TASK_ID)) submitted=$4 origin=$1/job.ps1
    local partial=$folder/.shard-$shard.$SLURM_JOB_ID.partial
    [[ ! -e $folder/shard-$shard.csv ]] || return 0
    require_fingerprint "$folder" "$submitted"
    [[ ! -e $folder/job-path ]] || origin=$(realpath --canonicalize-missing --no-symlinks -- \
        "$folder/$(<"$folder/job-path")")

    # Without a binding to cores, .NET would start a thread for every core of the node.
    DOTNET_PROCESSOR_COUNT=${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}} \
        "${PWSH:-pwsh}" -NoProfile -NonInteractive -File "$scripts/Invoke-Shard.ps1" -Job "$folder/job.ps1" \
        -Origin "$origin" -Shard "$shard" -ShardCount "$(<"$folder/shard-count")" -Path "$partial" ||
        { rm -f -- "$partial"; fail "shard $shard has failed."; }
    sync -- "$partial"
    require_fingerprint "$folder" "$submitted"
    mv -- "$partial" "$folder/shard-$shard.csv"
}

require_finished() {
    local missing
    missing=$(missing_shards "$1" | as_ranges)
    [[ -z $missing ]] || fail "shards $missing are not finished; see $1/logs, and submit again."
}

merge() {
    [[ -e ${1:-}/shard-count ]] || fail "usage: merge FOLDER, where FOLDER was given to submit"
    local folder=$1 partial=$1/.result.$$.partial shard count first_line=1
    (($# < 2)) || require_fingerprint "$folder" "$2"
    require_finished "$folder"

    # A shard without results is an empty file, so the header comes from the first that has any.
    : >"$partial"
    count=$(<"$folder/shard-count")
    for ((shard = 1; shard <= count; shard++)); do
        tail -n "+$first_line" -- "$folder/shard-$shard.csv" >>"$partial"
        [[ ! -s $partial ]] || first_line=2
    done
    sync -- "$partial"
    mv -- "$partial" "$folder/result.csv"
    rm -f -- "$folder"/.*.partial
    echo "Merged $count shards into $folder/result.csv"
}

case ${1:-} in
    submit | task | merge) "$@" ;;
    *) fail "usage: seqalign-array.sh $submit_usage, or merge FOLDER" ;;
esac
