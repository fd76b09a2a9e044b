#!/bin/sh
#SBATCH --job-name=rees-slice
#SBATCH --cpus-per-task=1
#SBATCH --mem=512M
#SBATCH --requeue
#
# Writes slices as a Slurm job array whose indices are the degrees. The nodes share the folder.
#
#   sbatch --array=2-300 scripts/slice-slurm.sh slices [flags of catalog slice]
#   catalog slice --check --degree 2..300 --out slices
#
# CATALOG names the program. A task may be requeued or submitted again: whole slices are kept.
set -eu

if [ $# -lt 1 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
	echo "usage: sbatch --array=A-B $0 DIR [flags of catalog slice]" >&2
	exit 2
fi
out=$1
shift
export GOMAXPROCS="${SLURM_CPUS_PER_TASK:-1}"
exec "${CATALOG:-catalog}" slice --degree "$SLURM_ARRAY_TASK_ID" --out "$out" "$@"
