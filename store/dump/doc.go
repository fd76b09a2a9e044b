// Package dump writes the catalogue out: the rows of one search ([Export]), the whole catalogue as a
// folder of downloads ([Write], and [Folder] behind a server), and ranges of degrees that need no
// database ([Slices]).
//
// All three take one path. A source yields each ideal's row and serialized resolution, from the
// store or from the engine; an expander turns that into the rows of a relation; an encoder writes
// the rows in batches. Nothing on that path depends on time or scheduling, so equal rows give equal
// bytes.
package dump
