#!/bin/sh
# Runs every fuzz test for the given time, such as 30s. Go fuzzes only one test at a time.
set -eu
time=${1:?usage: scripts/fuzz.sh TIME}
cd "$(dirname "$0")/.."
grep -r --include='*_test.go' -o '^func Fuzz[A-Za-z0-9]*' . | while IFS=': ' read -r file _ name; do
	echo "$name"
	if report=$(go test "$(dirname "$file")" -run '^$' -fuzz "^$name\$" -fuzztime "$time" 2>&1); then
		continue
	fi
	# Go 1.26 can take the end of the time for a failure (go.dev/issue/75804). It then names no input.
	if ! printf '%s\n' "$report" | grep -qx '    context deadline exceeded' || printf '%s\n' "$report" | grep -q 'Failing input'; then
		printf '%s\n' "$report" >&2
		exit 1
	fi
done
