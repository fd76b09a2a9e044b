package dump

import (
	"errors"
	"regexp"
	"strings"
)

// ContentName returns the file's name with the first 16 digits of its checksum before the extension,
// as in ideals.0123456789abcdef.csv.gz. No other dump's file has it unless its bytes are the same, so
// a download under that name can be resumed at any time.
func (r Resource) ContentName() string {
	stem, extension, _ := strings.Cut(r.Path, ".")
	return stem + "." + r.SHA256()[:min(16, len(r.SHA256()))] + "." + extension
}

var contentName = regexp.MustCompile(`^([a-z]+)\.([0-9a-f]{16})(\.[a-z.]+)$`)

// splitName returns the plain name within a ContentName and its digits, or any other name as it is.
func splitName(name string) (plain, digits string) {
	if m := contentName.FindStringSubmatch(name); m != nil {
		return m[1] + m[3], m[2]
	}
	return name, ""
}

// ErrReplaced reports the ContentName of a file that is not in the dump on offer.
var ErrReplaced = errors.New("the dump on offer has no file with that content")
