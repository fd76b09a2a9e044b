package view

import (
	"maps"
	"net/url"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"reescatalogue/engine/notation"
	"reescatalogue/store/console"
)

// Console is the state of the SQL console. At most one of Result and Fault is set.
type Console struct {
	Query   string
	Chart   ChartChoice
	Limits  console.Limits
	Result  *console.Result
	Elapsed time.Duration
	Fault   *console.Error
}

// consoleURL is a path with those of the parameters that are not empty, given as names and values in turn.
func consoleURL(path string, parameters ...string) string {
	query := url.Values{}
	for k := 0; k < len(parameters); k += 2 {
		query.Set(parameters[k], parameters[k+1])
	}
	maps.DeleteFunc(query, func(_ string, values []string) bool { return values[0] == "" })
	return path + "?" + query.Encode()
}

// example returns the example that the query is, if it is one.
func (c Console) example() (console.Example, bool) {
	for _, example := range console.Examples() {
		if example.SQL == strings.ReplaceAll(c.Query, "\r", "") {
			return example, true
		}
	}
	return console.Example{}, false
}

// chart draws the result, if there is one.
func (c Console) chart() *Chart {
	if c.Result == nil {
		return &Chart{choice: c.Chart}
	}
	return NewChart(ChartData{Address: consoleURL("/sql", "q", c.Query), Columns: c.Result.Columns, Rows: c.Result.Rows}, c.Chart)
}

// Figures has the chart, if one is drawn.
func (c Console) Figures() Figures { return c.chart().Figures() }

// tableRows returns the first rows, as many as a browser lays out quickly.
func tableRows(rows [][]console.Value) [][]console.Value {
	const mostRows, mostBytes, markupBytes = 1000, 2 << 20, 40
	size := 0
	for k, row := range rows {
		if k == mostRows || size > mostBytes {
			return rows[:k]
		}
		for _, v := range row {
			size += markupBytes + min(len(v.Bytes), cellLetters)
		}
	}
	return rows
}

// numericColumn reports whether the first value in a column that is not NULL is a number.
func numericColumn(rows [][]console.Value, column int) bool {
	for _, row := range rows {
		if kind := row[column].Kind; kind != console.Null {
			return kind == console.Integer || kind == console.Real
		}
	}
	return false
}

const cellLetters = 400

// cellText is a value as a page shows it, and whether that is only its beginning.
func cellText(v console.Value) (text string, shortened bool) {
	if shortened = len(v.Bytes) > cellLetters; shortened {
		v.Bytes = v.Bytes[:runeStart(v.Bytes, cellLetters)]
	}
	return v.String(), shortened
}

// runeStart moves an index back to the start of the character in which it lies.
func runeStart(text string, at int) int {
	for back := 1; back < utf8.UTFMax && at > 0 && at < len(text) && !utf8.RuneStart(text[at]); back++ {
		at--
	}
	return at
}

// cellLink returns the page of the ideal or the family that a value names, or "".
func cellLink(v console.Value) string {
	if v.Kind != console.Text || len(v.Bytes) > 40 {
		return ""
	}
	if i, err := notation.ParseLabel(v.Bytes); err == nil {
		return "/ideals/" + i.String()
	}
	if f, err := notation.ParseFamily(v.Bytes); err == nil {
		return "/families/" + f.String()
	}
	return ""
}

// faultPlace splits the line that holds the byte offset, counted from 1, around the word there.
func faultPlace(source string, offset int) (before, word, after string) {
	const context = 60
	at := runeStart(source, min(offset-1, len(source)))
	before = source[max(strings.LastIndexByte(source[:at], '\n')+1, runeStart(source, max(at-context, 0))):at]
	rest, _, _ := strings.Cut(source[at:runeStart(source, min(at+context, len(source)))], "\n")
	after = strings.TrimLeftFunc(rest, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' })
	if _, size := utf8.DecodeRuneInString(rest); after == rest {
		after = rest[size:]
	}
	return before, rest[:len(rest)-len(after)], after
}

func answeredBy(path console.Path) string {
	if path.Scanned {
		return "from the scan of the packed columns"
	}
	return "from SQLite: " + path.Reason
}
