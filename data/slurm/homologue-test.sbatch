#!/bin/bash
# One shard of a test, as a task of a Slurm array. It writes shard-I.json into the present folder.
#
#   sbatch --array=1-20 homologue-test.sbatch 20 edges.csv --nodes nodes.csv --groups class --runs 10000
#
# The first argument is the number of shards; the others go to `homologue-cli test`. It is given apart from
# --array so that failed shards can be run again by themselves. Options of sbatch override those below.
#
#SBATCH --job-name=homologue
#SBATCH --cpus-per-task=1
#SBATCH --time=04:00:00
#SBATCH --output=shard-%a.log
set -euo pipefail

shard=${SLURM_ARRAY_TASK_ID:?start this with sbatch --array=1-N}
count=${1:?the first argument is the number of shards}
shift

exec homologue-cli test "$@" --threads "${SLURM_CPUS_PER_TASK:-1}" --shard "$shard/$count" -o "shard-$shard.json"
