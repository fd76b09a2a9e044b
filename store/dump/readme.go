package dump

import (
	_ "embed"
	"io"
	"text/template"

	"github.com/dustin/go-humanize"
)

//go:embed readme.md.tmpl
var readmeSource string

var readme = template.Must(template.New(ReadmeName).Funcs(template.FuncMap{"comma": humanize.Comma}).Parse(readmeSource))

func (m *Manifest) writeReadme(w io.Writer) error { return readme.Execute(w, m) }
