package dump

import (
	"fmt"
	"path/filepath"
	"strings"

	"reescatalogue/engine/notation"
)

// Format is a kind of file.
type Format string

// The formats. Only a dump has SQLite, and only an export has JSONL, LaTeX and the lists for algebra systems.
const (
	CSV      Format = "csv"
	JSONL    Format = "jsonl"
	Parquet  Format = "parquet"
	SQLite   Format = "sqlite"
	LaTeX    Format = "latex"
	M2              = Format(notation.M2)
	Singular        = Format(notation.Singular)
	Sage            = Format(notation.Sage)
)

// ExportFormats returns the formats of an export.
func ExportFormats() []Format { return []Format{CSV, JSONL, Parquet, M2, Singular, Sage, LaTeX} }

// Formats returns the formats of a dump.
func Formats() []Format { return []Format{SQLite, Parquet, CSV} }

// ParseFormat returns the one of the allowed formats that has the given name, in either case.
func ParseFormat(name string, allowed []Format) (Format, error) {
	for _, f := range allowed {
		if strings.EqualFold(name, string(f)) {
			return f, nil
		}
	}
	return "", fmt.Errorf("unknown format %.48q: the formats are %s", name, formatNames(allowed))
}

// FormatOf returns the export format that a file's extension stands for, looking past a final .gz.
// A name without an extension stands for CSV.
func FormatOf(path string) (Format, error) {
	extension := filepath.Ext(strings.TrimSuffix(strings.ToLower(path), gzipExtension))
	if extension == "" {
		return CSV, nil
	}
	for _, f := range ExportFormats() {
		if extension == f.Extension() {
			return f, nil
		}
	}
	return "", fmt.Errorf("the extension %s names no format: give --format, one of %s", extension, formatNames(ExportFormats()))
}

func formatNames(formats []Format) string {
	names := make([]string, len(formats))
	for k, f := range formats {
		names[k] = string(f)
	}
	return strings.Join(names, ", ")
}

// Extension returns the usual ending of a file in the format, with its dot.
func (f Format) Extension() string { return notation.Format(f).Extension() }

// MediaType returns the type of a file in the format, without parameters. Text is always UTF-8.
func (f Format) MediaType() string {
	switch f {
	case CSV:
		return "text/csv"
	case JSONL:
		return "application/x-ndjson"
	case Parquet:
		return "application/vnd.apache.parquet"
	case LaTeX:
		return "application/x-tex"
	case SQLite:
		return "application/vnd.sqlite3"
	}
	return "text/plain"
}

// isList reports whether the format is a list of ideals for an algebra system.
func (f Format) isList() bool { return f == M2 || f == Singular || f == Sage }
