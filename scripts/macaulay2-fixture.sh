#!/bin/sh
# Has Macaulay2 rewrite engine/testdata/macaulay2.jsonl.gz, which the engine's tests compare against.
# The same Macaulay2 results give the same bytes, and a failed run leaves the fixture as it was.
set -eu
cd "$(dirname "$0")/.."

lines=$(mktemp)
trap 'rm -f "$lines" "$lines.gz"' EXIT
nice M2 --script scripts/macaulay2-fixture.m2 >"$lines"
gzip -9 --no-name <"$lines" >"$lines.gz"
cat "$lines.gz" >engine/testdata/macaulay2.jsonl.gz
echo "wrote $(wc -l <"$lines") ideals to engine/testdata/macaulay2.jsonl.gz" >&2
