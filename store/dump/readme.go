package dump

import (
	_ "embed"
	"fmt"
	"io"
	"text/template"

	"github.com/dustin/go-humanize"

	"reescatalogue/engine/notation"
)

//go:embed readme.md.tmpl
var readmeSource string

var readme = template.Must(template.New(ReadmeName).Funcs(template.FuncMap{"comma": humanize.Comma}).Parse(readmeSource))

func (m *Manifest) writeReadme(w io.Writer) error { return readme.Execute(w, m) }

func citation(version string, degree int64) string {
	return fmt.Sprintf("The Rees Catalogue, version %s, complete to degree %d. %s", version, degree, notation.Method)
}
