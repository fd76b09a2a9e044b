package web

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"net/http"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/danielgtaylor/huma/v2"

	"reescatalogue/store"
	"reescatalogue/store/console"
	"reescatalogue/web/view"
)

// consoleServer serves the SQL console and the counterexample finder, which share their turns.
type consoleServer struct {
	*server
	runner *console.Runner
}

func (s *server) consoleRoutes() {
	c := consoleServer{s, console.NewRunner(s.Catalog.Path(), s.Console)}
	s.live("/sql", c.sqlPage, append(chartParameters, "q", "format")...)
	c.tabulateRoutes()
	s.live("/conjecture", c.conjecturePage, "if", "then", "from", "to", "limit")

	answer := s.api.OpenAPI().Components.Schemas.Schema(reflect.TypeFor[sqlAnswer](), true, "")
	liveOperation(s, huma.Operation{
		OperationID: "sql", Path: "/api/v1/sql", Summary: "Run one read-only SQL query",
		Description: fmt.Sprintf("The limits are %s of SQL, %d rows, %s of memory and %s. When too many queries are running, the status is 503, with Retry-After.",
			console.Size(s.Console.SQL), s.Console.Rows, console.Size(s.Console.Memory), console.Seconds(s.Console.Time)),
		Responses: map[string]*huma.Response{"200": {Description: "OK", Content: map[string]*huma.MediaType{
			"application/json": {Schema: answer}, "text/csv": {Schema: &huma.Schema{Type: huma.TypeString}},
			"application/x-tex": {Schema: &huma.Schema{Type: huma.TypeString}},
		}}},
	}, c.sqlAPI)
	liveOperation(s, huma.Operation{
		OperationID: "conjecture", Path: "/api/v1/conjecture", Summary: "Look for the smallest counterexamples to a conjecture",
		Description: fmt.Sprintf("The conditions speak of the columns of ideals, in exact arithmetic: / is true division and ^ a power. "+
			"A run stops after %s, and says how far it came.", console.Seconds(s.Console.Time)),
	}, c.conjectureAPI)
	c.proveRoutes()
	c.discoverRoutes()
}

type sqlInput struct {
	Query  string `query:"q" required:"true" doc:"One SQL statement." example:"SELECT betti0, sum(ideal_count) AS ideals FROM families GROUP BY betti0"`
	Format string `query:"format" enum:"json,csv,latex" default:"json" doc:"A CSV that is cut off ends in a line that begins with # truncated." example:"json"`
}

// sqlAnswer describes, for the OpenAPI document, what console.NewJSON writes.
type sqlAnswer struct {
	Columns    []string `json:"columns" doc:"The names of the columns, of which two may be the same."`
	Rows       [][]any  `json:"rows" doc:"Integers are exact to 64 bits. Infinity is {\"real\":\"Infinity\"}, a blob {\"blob\":HEX}, and text that is not UTF-8 {\"text\":HEX}."`
	Truncated  bool     `json:"truncated" doc:"Whether the result is cut off."`
	Truncation string   `json:"truncation,omitempty" doc:"At which limit, if it is."`
}

// sendResult writes a result in one of the formats of a table.
func sendResult(w io.Writer, setHeader func(name, value string), format string, result *console.Result) error {
	setHeader("Content-Type", store.TableFormat(format).MediaType())
	setHeader("X-Truncated", strconv.FormatBool(result.Cut != ""))
	if result.Path.Scanned {
		setHeader("X-Answered-By", "scan")
	} else {
		setHeader("X-Answered-By", "sqlite")
	}
	return result.Write(store.TableFormat(format).NewWriter(w))
}

// sqlAPI streams its body, which can be several times as large as the result.
func (c consoleServer) sqlAPI(r *request, in *sqlInput) (func(huma.Context), error) {
	result, err := c.runner.Query(r.Context(), in.Query)
	if err != nil {
		return nil, c.refusal(err)
	}
	return func(out huma.Context) {
		defer result.Close()
		if sendResult(out.BodyWriter(), out.SetHeader, in.Format, result) != nil {
			panic(http.ErrAbortHandler)
		}
	}, nil
}

func (c consoleServer) sqlPage(w http.ResponseWriter, r *request) error {
	choice, chartErr := readChart(r)
	page := view.Console{Query: r.query.Get("q"), Limits: c.Console, Chart: choice}
	err := cmp.Or(amongChoices(r, "format", "csv", "json", "latex"), chartErr)
	format := r.query.Get("format")
	if err == nil && (strings.TrimSpace(page.Query) != "" || format != "") {
		start := time.Now()
		page.Result, err = c.runner.Query(r.Context(), page.Query)
		page.Elapsed = time.Since(start)
	}
	if err != nil {
		var status int
		status, page.Fault = c.fault(w, r, err)
		return c.renderStatus(w, r, status, view.SQL(page))
	}
	if page.Result != nil {
		defer page.Result.Close()
	}
	if wantsFigure(r) {
		return sendFigure(w, r, "query", page.Figures())
	}
	if format == "" {
		return c.render(w, r, view.SQL(page))
	}
	name := "query"
	if page.Result.Cut != "" {
		name = "query-truncated"
	}
	w.Header().Set("Content-Disposition", `attachment; filename="`+name+store.TableFormat(format).Extension()+`"`)
	return sendResult(w, w.Header().Set, format, page.Result)
}

// amongChoices refuses a parameter that is given and is none of the choices.
func amongChoices(r *request, name string, choices ...string) error {
	if value := r.query.Get(name); value != "" && !slices.Contains(choices, value) {
		return store.FieldErrors{{Field: name, Message: fmt.Sprintf("%.40q is not among %s", value, strings.Join(choices, ", "))}}
	}
	return nil
}

// refusal gives the runner's errors their statuses.
func (c consoleServer) refusal(err error) error {
	if errors.Is(err, console.ErrBusy) {
		return tryLater(c.Console.Time, err)
	}
	fault, ok := errors.AsType[*console.Error](err)
	if !ok {
		return err
	}
	p := withStatus(http.StatusBadRequest, fault)
	p.Advice, p.DuckDB = fault.Advice, fault.Command
	if fault.Field != "" {
		p.Errors = []fieldProblem{{fault.Field, fault.Message}}
	}
	return p
}

// fault prepares the answer for a page that shows an error and keeps what was typed.
func (c consoleServer) fault(w http.ResponseWriter, r *request, err error) (status int, fault *console.Error) {
	p := c.explain(r.Request, c.refusal(err))
	p.setRetry(w)
	if !errors.As(err, &fault) {
		fault = &console.Error{Message: p.Detail}
	}
	return p.Status, fault
}
