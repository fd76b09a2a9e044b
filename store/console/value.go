package console

import (
	"encoding/hex"
	"encoding/json"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Kind is one of SQLite's five storage classes.
type Kind uint8

// The kinds of values.
const (
	Null Kind = iota
	Integer
	Real
	Text
	Blob
)

// Value is a cell of a result. The zero Value is NULL.
type Value struct {
	Kind  Kind
	Int   int64
	Float float64 // never NaN, which SQLite turns into NULL
	Bytes string  // of a Text or a Blob; a Text need not be valid UTF-8
}

// Number returns the value of an Integer or of a finite Real.
func (v Value) Number() (x float64, ok bool) {
	if v.Kind == Integer {
		return float64(v.Int), true
	}
	return v.Float, v.Kind == Real && !math.IsInf(v.Float, 0)
}

// String writes the value in full as valid UTF-8. A Real keeps a point or an exponent, and bytes
// that are not text are written as in SQL.
func (v Value) String() string {
	switch {
	case v.Kind == Null:
		return "NULL"
	case v.Kind == Integer:
		return strconv.FormatInt(v.Int, 10)
	case v.Kind == Real:
		return formatReal(v.Float)
	case v.Kind == Blob:
		return fmt.Sprintf("X'%X'", v.Bytes)
	case !utf8.ValidString(v.Bytes):
		return fmt.Sprintf("CAST(X'%X' AS TEXT)", v.Bytes)
	}
	return v.Bytes
}

func formatReal(x float64) string {
	format := byte('f')
	if size := math.Abs(x); size >= 1e16 || size < 1e-6 && size > 0 {
		format = 'e'
	}
	text := strings.TrimPrefix(strconv.FormatFloat(x, format, -1, 64), "+")
	if !strings.ContainsAny(text, ".eI") {
		text += ".0"
	}
	return text
}

// MarshalJSON writes numbers exactly. What JSON lacks becomes an object that names its kind:
// {"real":"Infinity"}, {"blob":"00ff"}, and {"text":"ff"} for text that is not UTF-8.
func (v Value) MarshalJSON() ([]byte, error) {
	switch {
	case v.Kind == Null:
		return []byte("null"), nil
	case v.Kind == Real && math.IsInf(v.Float, 0):
		return []byte(`{"real":"` + v.String() + `inity"}`), nil
	case v.Kind == Integer, v.Kind == Real:
		return []byte(v.String()), nil
	case v.Kind == Blob:
		return taggedBytes("blob", v.Bytes), nil
	case !utf8.ValidString(v.Bytes):
		return taggedBytes("text", v.Bytes), nil
	}
	return json.Marshal(v.Bytes)
}

func taggedBytes(kind, data string) []byte {
	return append(hex.AppendEncode([]byte(`{"`+kind+`":"`), []byte(data)), `"}`...)
}
