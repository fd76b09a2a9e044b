package notation

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"iter"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// maxLineBytes leaves room for a whole JSON record on one line.
const maxLineBytes = 16 << 20

var (
	errNotText  = errors.New("this is not a text file: unpack it, or save the sheet as CSV")
	errLongLine = errors.New("a line is past the limit of 16 MiB")
)

// binarySignatures start spreadsheets, archives and the catalogue's other downloads.
var binarySignatures = []string{"PK\x03\x04", "\xd0\xcf\x11\xe0", "\x1f\x8b", "\x28\xb5\x2f\xfd", "PAR1", "%PDF", "SQLite format 3\x00"}

// textLines yields the lines of a file in UTF-8, UTF-16 or Windows-1252, with any line ends. An error
// is the last thing that it yields.
func textLines(r io.Reader) iter.Seq2[string, error] {
	return func(yield func(string, error) bool) {
		decoded, err := decode(r)
		if err != nil {
			yield("", err)
			return
		}
		lines := bufio.NewScanner(decoded)
		lines.Buffer(nil, maxLineBytes)
		lines.Split(splitLines)
		for lines.Scan() {
			line := lines.Text()
			if !utf8.ValidString(line) {
				line, _ = charmap.Windows1252.NewDecoder().String(line) // It maps every byte.
			}
			// Files that were joined have a byte order mark in the middle.
			if !yield(strings.TrimPrefix(line, "\ufeff"), nil) {
				return
			}
		}
		if err := lines.Err(); errors.Is(err, bufio.ErrTooLong) {
			yield("", errLongLine)
		} else if err != nil {
			yield("", err)
		}
	}
}

// decode turns UTF-16, known by its mark or its zero bytes, into UTF-8.
func decode(r io.Reader) (io.Reader, error) {
	buffered := bufio.NewReader(r)
	if _, err := buffered.Peek(2); err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	start, _ := buffered.Peek(buffered.Buffered())
	for _, signature := range binarySignatures {
		if bytes.HasPrefix(start, []byte(signature)) {
			return nil, errNotText
		}
	}
	var wide encoding.Encoding
	switch zero := bytes.IndexByte(start, 0); {
	case bytes.Contains(start, []byte{0, 0, 0}):
		return nil, errNotText
	case bytes.HasPrefix(start, []byte("\xff\xfe")) || zero%2 == 1:
		wide = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(start, []byte("\xfe\xff")) || zero%2 == 0:
		wide = unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	default:
		return buffered, nil
	}
	return transform.NewReader(buffered, wide.NewDecoder()), nil
}

// splitLines is bufio.ScanLines with a lone carriage return as a line end too.
func splitLines(data []byte, atEOF bool) (advance int, line []byte, err error) {
	end := bytes.IndexAny(data, "\r\n")
	if end >= 0 && end+1 < len(data) && data[end] == '\r' && data[end+1] != '\n' {
		return end + 1, data[:end], nil
	}
	return bufio.ScanLines(data, atEOF)
}
