#!/usr/bin/env bash
# Runs a sweep as a job array on a real Slurm of one node, and compares the merged file with that of a plain sweep.
# The daemons run as this user, with their own key and files, in a network of their own that has only loopback.
# Usage: slurm.sh PJSIM    (make check-slurm; scripts/setup --slurm installs what it needs)
set -euo pipefail
pjsim=$(realpath "$1")
PATH=$PATH:/usr/sbin:/sbin

for tool in munged slurmctld slurmd sbatch ip; do
    command -v $tool >/dev/null || { echo "slurm.sh: $tool is missing: run scripts/setup --slurm" >&2 && exit 1; }
done
if [[ ${2-} != --isolated ]]; then
    as_user=()
    ((EUID == 0)) || as_user=(--map-current-user --keep-caps)
    exec unshare "${as_user[@]}" --net --uts "$0" "$pjsim" --isolated
fi
ip link set lo up
# The resolver offers Slurm no IPv4 while 127.0.0.1 is the only address.
ip address add 127.0.0.2/8 dev lo
hostname localhost

cluster=$(mktemp -d)
daemons=()
finish() {
    local status=$?
    ((status == 0)) || tail -n 20 "$cluster"/*.log >&2 || true
    ((${#daemons[@]} == 0)) || kill "${daemons[@]}" || true
    wait
    rm -rf "$cluster"
}
trap finish EXIT

await() {
    local deadline=$((SECONDS + 60))
    while ((SECONDS < deadline)) && kill -0 "${daemons[-1]}"; do
        "$@" && return
        sleep 0.2
    done
    echo "slurm.sh: gave up waiting for: $*" >&2
    return 1
}
node_is_idle() { [[ $(sinfo --noheader --format=%t 2>/dev/null) == idle ]]; }

start_cluster() {
    chmod 755 "$cluster"
    mkdir "$cluster/state" "$cluster/spool"
    (umask 077 && head -c 128 /dev/urandom >"$cluster/munge.key")
    munged --foreground --force --key-file="$cluster/munge.key" --socket="$cluster/munge.socket" \
        --pid-file="$cluster/munge.pid" --seed-file="$cluster/munge.seed" >"$cluster/munged.log" 2>&1 &
    daemons+=($!)
    await test -S "$cluster/munge.socket"

    export SLURM_CONF=$cluster/slurm.conf
    cat >"$SLURM_CONF" <<END
ClusterName=pjsim
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthInfo=socket=$cluster/munge.socket
StateSaveLocation=$cluster/state
SlurmdSpoolDir=$cluster/spool
SlurmctldPidFile=$cluster/slurmctld.pid
SlurmdPidFile=$cluster/slurmd.pid
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
MailProg=/bin/true
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=localhost Default=YES
END
    slurmctld -D >"$cluster/slurmctld.log" 2>&1 &
    daemons+=($!)
    slurmd -D >"$cluster/slurmd.log" 2>&1 &
    daemons+=($!)
    await node_is_idle
}

start_cluster
work="$cluster/it's \$HOME %a"
mkdir "$work"
cd "$work"
cat >Echo.java <<'END'
public class Echo {
    public static void main(String[] words) { System.out.println(String.join("|", words)); }
}
END
# shellcheck disable=SC2016 # these words must reach the program unexpanded
sweep() {
    "$pjsim" sweep Echo.java 'scopes -- 2' --barrier trap,split --heap 1M,2M "$@" \
        -- '$(touch made)' "it's" $'\r\n#SBATCH --array=9' '=1+1'
}
# Slurm would expand the % in its log's path, and the script must find its own way back to the folder.
submit() { timeout 300 sbatch --wait --chdir="$cluster" "$@" job.sh; }

sweep -o 'from slurm.csv' --slurm job.sh --tasks 3
echo "Two of the three tasks:"
submit --array=1,3
if bash job.sh merge; then
    echo "slurm.sh: a merge with runs missing passed for whole" >&2
    exit 1
fi
echo "The whole array:"
submit
bash job.sh merge
[[ $(cat "$cluster"/pjsim-*.log | grep -c 'from before') == 2 ]]

sweep -o direct.csv
cmp 'from slurm.csv' direct.csv
[[ $(wc -l <direct.csv) == 9 && ! -e made && ! -e 'from slurm.csv.parts' ]]
echo "The job array gave the same file as a sweep on one machine."
