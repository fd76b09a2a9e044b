package web

import (
	"context"
	"errors"
	"math/big"
	"net/http"
	"reflect"
	"strings"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humago"

	"reescatalogue/store"
)

// Huma makes its own errors, and describes all errors, through this variable.
func init() { huma.NewError = humaProblem }

func humaProblem(status int, message string, causes ...error) huma.StatusError {
	if status == http.StatusUnprocessableEntity {
		status = http.StatusBadRequest
	}
	var faults store.FieldErrors
	for _, cause := range causes {
		if detail, ok := errors.AsType[*huma.ErrorDetail](cause); ok {
			_, field, _ := strings.Cut(detail.Location, ".")
			faults = append(faults, store.FieldError{Field: field, Message: detail.Message})
		}
	}
	if len(faults) > 0 {
		return withStatus(status, faults)
	}
	return withStatus(status, errors.New(message))
}

func (s *server) newAPI() huma.API {
	config := huma.DefaultConfig("The Rees Catalogue", s.Version)
	config.Info.Description = "Minimal free resolutions of the Rees ideals of ⟨T0^d1, T0^u1*T1^u2, T1^d2⟩."
	// The site serves the document and its page itself, and records carry no links to their schemas.
	config.OpenAPIPath, config.DocsPath, config.SchemasPath, config.CreateHooks = "", "", "", nil
	// A big.Int is a number in JSON, although it also reads itself from text.
	config.Components.Schemas.RegisterTypeAlias(reflect.TypeFor[big.Int](), reflect.TypeFor[int64]())
	return huma.NewAPI(config, adapter{s})
}

// adapter gives huma's operations the same treatment as pages.
type adapter struct{ *server }

// exchange is what an operation's context carries past huma.
type exchange struct {
	w http.ResponseWriter
	r *request
}

type exchangeKey struct{}

const liveKey = "live"

func (a adapter) ServeHTTP(w http.ResponseWriter, r *http.Request) { a.serve(w, r) }

func (a adapter) Handle(op *huma.Operation, run func(huma.Context)) {
	a.operations = append(a.operations, op)
	var parameters []string
	for _, parameter := range op.Parameters {
		if parameter.In == "query" {
			parameters = append(parameters, parameter.Name)
		}
	}
	if op.SkipValidateParams {
		parameters = []string{anyParameter}
	}
	h := func(w http.ResponseWriter, r *request) error {
		r.Request = r.WithContext(context.WithValue(r.Context(), exchangeKey{}, exchange{w, r}))
		r.URL.RawQuery = r.query.Encode()
		run(humago.NewContext(op, r.Request, w))
		return nil
	}
	if h = a.admitted(op.Path, h); op.Metadata[liveKey] == nil {
		h = a.cached(h)
	}
	a.handle(op.Method, op.Path, h, parameters)
}

// answer has the form in which huma takes a JSON body.
type answer[T any] struct{ Body T }

// operation adds a GET route to the API and to its OpenAPI document, cached and timed like a page.
// The fields of In declare the parameters, with huma's tags. With op.SkipValidateParams, run
// refuses unknown parameters itself.
func operation[In, Out any](s *server, op huma.Operation, run func(r *request, in *In) (Out, error)) {
	op.Method = http.MethodGet
	huma.Register(s.api, op, func(ctx context.Context, in *In) (*answer[Out], error) {
		e := ctx.Value(exchangeKey{}).(exchange)
		out, err := run(e.r, in)
		if err != nil {
			p := s.explain(e.r.Request, err)
			p.setRetry(e.w)
			return nil, p
		}
		if partial, ok := any(out).(interface{ provisional() bool }); ok && partial.provisional() {
			uncached(e.w)
		}
		return &answer[Out]{out}, nil
	})
}

// liveOperation is to operation as live is to page.
func liveOperation[In, Out any](s *server, op huma.Operation, run func(r *request, in *In) (Out, error)) {
	op.Metadata = map[string]any{liveKey: true}
	operation(s, op, run)
}

// orNull makes empty text null in JSON.
func orNull(text string) *string {
	if text == "" {
		return nil
	}
	return &text
}
