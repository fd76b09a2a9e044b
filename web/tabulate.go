package web

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"reflect"
	"time"

	"github.com/danielgtaylor/huma/v2"

	"reescatalogue/store"
	"reescatalogue/store/console"
	"reescatalogue/web/view"
)

// tabulationAnswer describes, for the OpenAPI document, the JSON that store.Table writes.
type tabulationAnswer struct {
	Columns    []string             `json:"columns" doc:"The keys, then what is shown."`
	Rows       [][]any              `json:"rows" doc:"A row for each group, ordered by its keys. Integers are exact at any size, and a fraction is text such as \"7/3\"."`
	Truncated  bool                 `json:"truncated" doc:"Always false: a table is whole, or refused."`
	AttainedBy map[string][]*string `json:"attained_by" doc:"For each column of min or max, the label in each row of the first ideal that attains it."`
	Ideals     int64                `json:"ideals" doc:"The number of ideals in all groups."`
	Degree     int64                `json:"complete_to_degree" doc:"The last degree that the table covers."`
	Stored     int64                `json:"stored_to_degree" doc:"The last of those that is stored."`
	Computed   bool                 `json:"computed" doc:"Whether ideals past that were computed."`
	Notes      []string             `json:"notes,omitempty" doc:"How an expression was read that has two readings."`
}

var tabulationFormats = []string{"json", "csv", "latex", "sequence", "bfile"}

func (c consoleServer) tabulateRoutes() {
	c.live("/tabulate", c.tabulatePage, anyParameter)
	parameters := filterParameters()
	for _, p := range [][3]string{
		{"by", "The expressions to group by, with commas between them.", "degree, side"},
		{"show", "A list of count, sum(E), min(E), max(E) and mean(E). The default is count.", "count, max(e1)"},
		{"to", "The last degree: the catalogue's unless given, and at most 10000. What is not stored is computed.", "20"},
		{"format", "json, csv or latex; with one key and one value also sequence or bfile.", "json"},
	} {
		parameters = append(parameters, &huma.Param{Name: p[0], In: "query", Description: p[1],
			Schema: &huma.Schema{Type: huma.TypeString, Examples: []any{p[2]}}})
	}
	answer := c.api.OpenAPI().Components.Schemas.Schema(reflect.TypeFor[tabulationAnswer](), true, "")
	liveOperation(c.server, huma.Operation{
		OperationID: "tabulate", Path: "/api/v1/tabulate", Summary: "Group a search by expressions", Parameters: parameters, SkipValidateParams: true,
		Description: fmt.Sprintf("It takes the filters of /api/v1/ideals, and is exact. The limits are %d groups, %s of memory and %s.",
			store.MaxGroups, console.Size(c.Console.Memory), console.Seconds(c.Console.Time)),
		Responses: map[string]*huma.Response{"200": {Description: "OK", Content: map[string]*huma.MediaType{"application/json": {Schema: answer}}}},
	}, c.tabulateAPI)
}

// tabulationParameters returns the request's parameters without those for the answer's form.
func tabulationParameters(r *request) url.Values {
	parameters := maps.Clone(r.query)
	for _, name := range append([]string{"format"}, chartParameters...) {
		delete(parameters, name)
	}
	return parameters
}

// tableFile writes a table, and returns its media type and its extension too.
func tableFile(table *store.Table, format string) (body []byte, mediaType, extension string, err error) {
	var written bytes.Buffer
	if err := table.Write(&written, format); err != nil {
		return nil, "", "", err
	}
	if format == "sequence" || format == "bfile" {
		return written.Bytes(), "text/plain; charset=utf-8", ".txt", nil
	}
	return written.Bytes(), store.TableFormat(format).MediaType(), store.TableFormat(format).Extension(), nil
}

func (c consoleServer) tabulateAPI(r *request, _ *struct{}) (func(huma.Context), error) {
	if err := amongChoices(r, "format", tabulationFormats...); err != nil {
		return nil, err
	}
	table, err := c.runner.Tabulate(r.Context(), tabulationParameters(r))
	if err != nil {
		return nil, c.refusal(err)
	}
	body, mediaType, _, err := tableFile(table, cmp.Or(r.query.Get("format"), "json"))
	return func(out huma.Context) {
		out.SetHeader("Content-Type", mediaType)
		if _, err := out.BodyWriter().Write(body); err != nil {
			panic(http.ErrAbortHandler)
		}
	}, err
}

func (c consoleServer) tabulatePage(w http.ResponseWriter, r *request) error {
	choice, chartErr := readChart(r)
	page := view.Tabulation{Parameters: tabulationParameters(r), Chart: choice, Limits: c.Console}
	format, err := r.query.Get("format"), cmp.Or(amongChoices(r, "format", tabulationFormats...), chartErr)
	if err == nil && len(r.query) > 0 {
		start := time.Now()
		page.Table, err = c.runner.Tabulate(r.Context(), page.Parameters)
		page.Elapsed = time.Since(start)
	}
	if faults, ok := errors.AsType[store.FieldErrors](err); ok {
		page.Faults = faults
		return c.renderStatus(w, r, http.StatusBadRequest, view.Tabulate(page))
	} else if err != nil {
		status, fault := c.fault(w, r, err)
		page.Faults = store.FieldErrors{{Field: fault.Field, Message: fault.Message}}
		return c.renderStatus(w, r, status, view.Tabulate(page))
	}
	// The runner has read the parameters without fault.
	page.Request, _ = store.ParseTabulation(page.Parameters)
	switch {
	case wantsFigure(r):
		return sendFigure(w, r, "table", page.Figures())
	case format == "":
		return c.render(w, r, view.Tabulate(page))
	}
	body, mediaType, extension, err := tableFile(page.Table, format)
	if err != nil {
		return err
	}
	w.Header().Set("Content-Type", mediaType)
	w.Header().Set("Content-Disposition", `attachment; filename="table`+extension+`"`)
	_, err = w.Write(body)
	return err
}
