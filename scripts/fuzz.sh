#!/bin/sh
# Runs every fuzz test for the given time, such as 30s. Go fuzzes only one test at a time.
set -eu
time=${1:?usage: scripts/fuzz.sh TIME}
cd "$(dirname "$0")/.."
grep -r --include='*_test.go' -o '^func Fuzz[A-Za-z0-9]*' . | while IFS=': ' read -r file _ name; do
	go test "$(dirname "$file")" -run '^$' -fuzz "^$name\$" -fuzztime "$time"
done
