package dump

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/parquet-go/parquet-go"
)

// decoders read a file into the form of sqlRows.
var decoders = map[Format]func(*testing.T, []byte) []string{CSV: csvRows, JSONL: jsonRows, Parquet: parquetRows}

func csvRows(t *testing.T, data []byte) (lines []string) {
	records, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	check(t, err)
	for _, record := range records {
		values := make([]any, len(record))
		for k, field := range record {
			values[k] = field
		}
		lines = append(lines, spell(values))
	}
	return lines
}

func jsonRows(t *testing.T, data []byte) []string {
	lines := []string{""}
	for line := range bytes.Lines(data) {
		decoder := json.NewDecoder(bytes.NewReader(line))
		decoder.UseNumber()
		var tokens [2][]any // The values, after the opening brace, and the names, before the closing one.
		for k := 0; ; k++ {
			token, err := decoder.Token()
			if errors.Is(err, io.EOF) {
				break
			}
			check(t, err)
			tokens[k%2] = append(tokens[k%2], token)
		}
		lines[0] = spell(tokens[1][:len(tokens[1])-1])
		lines = append(lines, spell(tokens[0][1:]))
	}
	return lines
}

func openParquet(t *testing.T, data []byte) *parquet.File {
	file, err := parquet.OpenFile(bytes.NewReader(data), int64(len(data)))
	check(t, err)
	return file
}

func parquetRows(t *testing.T, data []byte) []string {
	file := openParquet(t, data)
	fields := file.Schema().Fields()
	var names []string
	for _, field := range fields {
		names = append(names, field.Name())
	}
	lines, reader := []string{strings.Join(names, " ")}, parquet.NewReader(file)
	for rows := make([]parquet.Row, 256); ; {
		n, err := reader.ReadRows(rows)
		for _, row := range rows[:n] {
			values := make([]any, len(row))
			for k, value := range row {
				if values[k] = value.String(); value.Kind() == parquet.ByteArray && fields[k].Type().LogicalType() == nil {
					values[k] = value.ByteArray()
				}
			}
			lines = append(lines, spell(values))
		}
		if errors.Is(err, io.EOF) {
			return lines
		}
		check(t, err)
	}
}
