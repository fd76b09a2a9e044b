// Package dump writes the catalogue out: the rows of one search ([Export]), the whole catalogue as a
// folder of downloads ([Write], and [Folder] behind a server), and ranges of degrees that need no
// database ([Slices]).
//
// All three take one path. A source yields the ids of ideals; a table computes their rows in one
// relation, a batch of columns at a time; encoders write the batches. Computing a row takes far less
// than reading it, so no stored value is written out, damaged or not. Nothing on that
// path depends on time or scheduling, so equal rows give equal bytes.
package dump
