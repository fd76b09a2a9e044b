#!/usr/bin/env bash
# Fails if a program written against the release's exported Go names would no longer compile.
# With --record CHECKOUT, it takes that checkout's names as the release's.
set -euo pipefail
cd "$(dirname "$0")/.."

version=v0.0.0-20261121134650-e1094eeca1b5
names=$PWD/cmd/catalog/testdata/release/names.gz
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export CGO_ENABLED=0
GOBIN=$work go install "golang.org/x/exp/cmd/apidiff@$version"

if [ "${1-}" = --record ]; then
	(cd "$2" && GOFLAGS=-trimpath "$work/apidiff" -m -w "$work/names" reescatalogue)
	gzip -9n <"$work/names" >"$names"
	exit
fi

gzip -d <"$names" >"$work/names"
# apidiff exits with 0 whatever it finds.
breaks=$("$work/apidiff" -m -incompatible "$work/names" reescatalogue 2>"$work/log") || { cat "$work/log" >&2; exit 1; }
if [ -n "$breaks" ]; then
	printf 'These changes break programs written against the release:\n%s\n' "$breaks" >&2
	exit 1
fi
