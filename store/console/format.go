package console

import (
	"bufio"
	"encoding/json"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Writer takes a result: Begin once, Row for each row, End once.
type Writer interface {
	Begin(columns []string) error
	Row(row []Value) error
	// End is told why rows are missing, or "" if none is.
	End(cut string) error
}

// output is a buffered destination whose first error sticks, so that one check covers many writes.
type output struct{ buffer *bufio.Writer }

func (o output) print(texts ...string) (err error) {
	for _, text := range texts {
		_, err = o.buffer.WriteString(text)
	}
	return err
}

func (o output) finish(text string) error {
	if err := o.print(text); err != nil {
		return err
	}
	return o.buffer.Flush()
}

// NewJSON returns a Writer of {"columns": […], "rows": [[…]], "truncated": bool}. A result that is
// cut off also has "truncation", which says why.
func NewJSON(w io.Writer) Writer { return &jsonWriter{output: output{bufio.NewWriter(w)}} }

type jsonWriter struct {
	output
	separator string
}

func (w *jsonWriter) Begin(columns []string) error {
	names, err := json.Marshal(columns)
	if err != nil {
		return err
	}
	return w.print(`{"columns":`, string(names), `,"rows":[`)
}

func (w *jsonWriter) Row(row []Value) error {
	before := w.separator + "\n["
	w.separator = ","
	for _, v := range row {
		cell, err := v.MarshalJSON()
		if err != nil {
			return err
		}
		if err := w.print(before); err != nil {
			return err
		}
		if _, err := w.buffer.Write(cell); err != nil {
			return err
		}
		before = ","
	}
	return w.print("]")
}

func (w *jsonWriter) End(cut string) error {
	if cut == "" {
		return w.finish("\n" + `],"truncated":false}` + "\n")
	}
	reason, err := json.Marshal(cut)
	if err != nil {
		return err
	}
	return w.finish("\n" + `],"truncated":true,"truncation":` + string(reason) + "}\n")
}

// NewCSV returns a Writer of CSV with a header. NULL is an empty field and empty text is "". A result
// that is cut off ends in a line that begins "# truncated:", as no line of data can.
func NewCSV(w io.Writer) Writer { return csvWriter{output{bufio.NewWriter(w)}} }

// csvWriter does without encoding/csv, which cannot be told to quote a field.
type csvWriter struct{ output }

func (w csvWriter) Begin(columns []string) error {
	header := make([]Value, len(columns))
	for k, name := range columns {
		header[k] = Value{Kind: Text, Bytes: name}
	}
	return w.Row(header)
}

func (w csvWriter) Row(row []Value) error {
	if len(row) == 1 && row[0].Kind == Null {
		// Most readers would skip an empty line.
		return w.print(`""`, "\n")
	}
	before := ""
	for _, v := range row {
		if err := w.print(before, csvField(v)); err != nil {
			return err
		}
		before = ","
	}
	return w.print("\n")
}

func (w csvWriter) End(cut string) error {
	if cut == "" {
		return w.finish("")
	}
	// The note is one field of one line, whatever an error message holds.
	return w.finish("# truncated: " + strings.NewReplacer(",", "", ";", "", `"`, "", "\t", " ", "\r", " ", "\n", " ").Replace(cut) + "\n")
}

func csvField(v Value) string {
	if v.Kind == Null {
		return ""
	}
	text := v.String()
	if v.Kind != Text {
		return text
	}
	if looksLikeFormula(text) {
		text = "'" + text
	}
	if text == "" || strings.ContainsAny(text, ",;\t\r\n\"#") || strings.TrimSpace(text) != text {
		return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return text
}

// looksLikeFormula reports whether a spreadsheet might evaluate the text.
func looksLikeFormula(text string) bool {
	first, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(text, func(r rune) bool { return r == ' ' || !unicode.IsPrint(r) }))
	return strings.ContainsRune("=+-@＝＋－＠", first) || strings.HasPrefix(text, "\t") || strings.HasPrefix(text, "\r")
}
