#!/usr/bin/env bash
# Records a release's exported Go names, files and answers in cmd/catalog/testdata/release, where
# scripts/apidiff and TestReleaseIsReplayed find them. Run it after a release, or after adding
# to cases.txt. The argument is the release's commit; the default is the one recorded last.
set -euo pipefail
cd "$(dirname "$0")/.."

noted=cmd/catalog/testdata/release/commit.txt
commit=$(git rev-parse --short "${1:-$(cat "$noted")}^{commit}")
checkout=$(mktemp -d)
trap 'rm -rf "$checkout"' EXIT
git archive "$commit" | tar -x -C "$checkout"
make -C "$checkout" build VERSION="$commit"

export CGO_ENABLED=0
go build -o "$checkout/bin/apidiff" golang.org/x/exp/cmd/apidiff
names=$PWD/cmd/catalog/testdata/release/names.zip
(cd "$checkout" && GOFLAGS=-trimpath bin/apidiff -m -w "$names" reescatalogue)
go test ./cmd/catalog -count=1 -run '^TestReleaseIsReplayed$' -record "$checkout/bin/catalog"
echo "$commit" >"$noted"
