#!/bin/sh
# Writes the slices of a range of degrees with GNU parallel, a job per degree, and checks them.
# After a failure or a stop, run it again: whole slices are kept.
#
#   scripts/slice-parallel.sh 2..100 slices [flags of catalog slice]
#
# CATALOG names the program. PARALLEL holds options of GNU parallel, such as "--jobs 8", or
# "--sshloginfile hosts --workdir ." for machines that share the folder.
set -eu

usage() {
	echo "usage: $0 A..B DIR [flags of catalog slice]" >&2
	exit 2
}

[ $# -ge 2 ] || usage
case "${CATALOG-} $*" in *'{'*'}'*)
	echo "$0: GNU parallel would replace the braces in a name; choose one without" >&2
	exit 2
	;;
esac
range=$1 out=$2 catalog=${CATALOG:-catalog}
shift 2
first=${range%..*} last=${range#*..}
for bound in "$first" "$last"; do
	case $bound in '' | *[!0-9]*) usage ;; esac
done
[ "$first" -ge 2 ] || first=2

# The largest degrees start first, so that the jobs end together. A job keeps to its one core.
seq "$last" -1 "$first" |
	parallel --quote --line-buffer --halt soon,fail=1 env GOMAXPROCS=1 "$catalog" slice --degree {} --out "$out" "$@"
exec "$catalog" slice --check --degree "$range" --out "$out" "$@"
