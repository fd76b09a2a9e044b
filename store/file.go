package store

import "reescatalogue/store/internal/dbfile"

var (
	// ErrFileChanged reports a read that a starting build overtook. The next one will succeed.
	ErrFileChanged = dbfile.ErrChanged
	// ErrFileReplaced reports that the catalogue's path no longer leads to the file that was opened.
	ErrFileReplaced = dbfile.ErrReplaced
)
