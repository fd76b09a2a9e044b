package dump

import (
	"encoding/base64"
	"encoding/json"
	"io"
	"strconv"
	"strings"

	"reescatalogue/store"
)

// textEncoder writes a line per row. CSV and JSONL spell numbers and flags alike, and a blob as
// text in base64; they differ in what stands between the values, and in how text is quoted.
type textEncoder struct {
	out    io.Writer
	fields []textField
	end    string
	quote  func(line []byte, s string) []byte
	buffer []byte
}

type textField struct {
	kind   store.Type
	before string
	// A value often repeats that of the row above, whose spelling is kept.
	last    cell
	spelled []byte
}

func newCSVEncoder(w io.Writer, columns []store.Column) *textEncoder {
	e := &textEncoder{out: w, end: "\n", quote: appendCSVText}
	before := ""
	for _, column := range columns {
		e.fields = append(e.fields, textField{kind: column.Type, before: before})
		e.buffer = append(e.buffer, before+column.Name...)
		before = ","
	}
	e.buffer = append(e.buffer, e.end...)
	return e
}

func newJSONEncoder(w io.Writer, columns []store.Column) *textEncoder {
	e := &textEncoder{out: w, end: "}\n", quote: appendJSONText}
	before := "{"
	for _, column := range columns {
		e.fields = append(e.fields, textField{kind: column.Type, before: before + `"` + column.Name + `":`})
		before = ","
	}
	return e
}

func (e *textEncoder) encode(cells []cell) error {
	lines := e.buffer
	for ; len(cells) > 0; cells = cells[len(e.fields):] {
		for k := range e.fields {
			field := &e.fields[k]
			if field.spelled == nil || cells[k] != field.last {
				field.last = cells[k]
				field.spelled = e.appendValue(append(field.spelled[:0], field.before...), field.kind, cells[k])
			}
			lines = append(lines, field.spelled...)
		}
		lines = append(lines, e.end...)
	}
	e.buffer = lines[:0]
	_, err := e.out.Write(lines)
	return err
}

func (e *textEncoder) appendValue(line []byte, kind store.Type, c cell) []byte {
	switch kind {
	case store.Integer:
		return strconv.AppendInt(line, c.number, 10)
	case store.Flag:
		return strconv.AppendBool(line, c.number != 0)
	case store.Blob:
		return e.quote(line, base64.StdEncoding.EncodeToString([]byte(c.text)))
	default:
		return e.quote(line, c.text)
	}
}

func (*textEncoder) close() error { return nil }

// appendCSVText also quotes a semicolon, which readers that guess might take for the delimiter.
func appendCSVText(line []byte, s string) []byte {
	if !strings.ContainsAny(s, ",;\"\r\n") {
		return append(line, s...)
	}
	return append(append(append(line, '"'), strings.ReplaceAll(s, `"`, `""`)...), '"')
}

func appendJSONText(line []byte, s string) []byte {
	quoted, _ := json.Marshal(s) // Every string has a JSON form.
	return append(line, quoted...)
}
