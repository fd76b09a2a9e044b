// Package migrations holds the catalogue's schema as numbered SQL files for goose. File N ends by
// setting user_version to N. A released file never changes: a change to the schema is a new file.
package migrations

import "embed"

// Files holds the migrations.
//
//go:embed *.sql
var Files embed.FS
