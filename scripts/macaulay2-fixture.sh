#!/bin/sh
# Has Macaulay2 rewrite the fixtures in engine/testdata, which the engine's tests compare against.
# Name macaulay2 or powers to rewrite only that one. The same Macaulay2 results give the same bytes,
# and a failed run leaves the fixture as it was.
set -eu
cd "$(dirname "$0")/.."

lines=$(mktemp)
trap 'rm -f "$lines" "$lines.gz"' EXIT
for name in ${1:-macaulay2 powers}; do
	nice M2 --script "scripts/$name-fixture.m2" >"$lines"
	gzip -9 --no-name <"$lines" >"$lines.gz"
	cat "$lines.gz" >"engine/testdata/$name.jsonl.gz"
	echo "wrote $(wc -l <"$lines") ideals to engine/testdata/$name.jsonl.gz" >&2
done
