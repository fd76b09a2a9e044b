package web

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"reflect"

	"github.com/danielgtaylor/huma/v2"

	"reescatalogue/engine/prove"
	"reescatalogue/store/console"
	"reescatalogue/web/view"
)

type proveInput struct {
	If     string `query:"if" doc:"The hypothesis. Every ideal meets an empty one." example:"side = 'on'"`
	Then   string `query:"then" required:"true" doc:"The conclusion." example:"e1 >= e0 - colength"`
	Format string `query:"format" enum:"json,latex,m2" default:"json" doc:"latex is the proof as a document, and m2 a script in which Macaulay2 checks it." example:"json"`
}

func (c consoleServer) proveRoutes() {
	schemas, text := c.api.OpenAPI().Components.Schemas, &huma.Schema{Type: huma.TypeString}
	liveOperation(c.server, huma.Operation{
		OperationID: "prove", Path: "/api/v1/prove", Summary: "Prove or refute a statement for all ideals, of every degree",
		Description: fmt.Sprintf("The conditions are those of /api/v1/conjecture. A statement that is neither proved nor refuted is open, "+
			"and is proved for as many families as %s allow.", console.Seconds(c.Console.Time)),
		Responses: map[string]*huma.Response{"200": {Description: "OK", Content: map[string]*huma.MediaType{
			"application/json":  {Schema: schemas.Schema(reflect.TypeFor[proofAnswer](), true, "")},
			"application/x-tex": {Schema: text}, "text/plain": {Schema: text},
		}}},
	}, c.proveAPI)
}

// proofAnswer gives prove.Result a name of its own in the OpenAPI document.
type proofAnswer prove.Result

func (c consoleServer) proveAPI(r *request, in *proveInput) (func(huma.Context), error) {
	statement := console.Conjecture{If: in.If, Then: in.Then}
	if in.Format == "m2" {
		script, err := c.runner.ProofScript(r.Context(), statement)
		return sendProof("text/plain; charset=utf-8", "m2", func(w io.Writer) error {
			_, err := io.WriteString(w, script)
			return err
		}), c.refusal(err)
	}
	result, err := c.runner.Prove(r.Context(), statement)
	if in.Format == "latex" {
		return sendProof("application/x-tex; charset=utf-8", "tex", result.WriteLaTeX), c.refusal(err)
	}
	return sendProof("application/json", "", func(w io.Writer) error {
		encoder := json.NewEncoder(w)
		encoder.SetEscapeHTML(false)
		return encoder.Encode(result)
	}), c.refusal(err)
}

// sendProof sends an answer, as a file if it has an extension.
func sendProof(mediaType, extension string, write func(io.Writer) error) func(huma.Context) {
	return func(out huma.Context) {
		out.SetHeader("Content-Type", mediaType)
		if extension != "" {
			out.SetHeader("Content-Disposition", `attachment; filename="rees-proof.`+extension+`"`)
		}
		if write(out.BodyWriter()) != nil {
			panic(http.ErrAbortHandler)
		}
	}
}

// addProof sends a guess that the finder did not refute on to the prover. The finder's report stands
// even if the prover cannot run.
func (c consoleServer) addProof(r *request, page *view.Finder) {
	if page.Report == nil || page.Report.Verdict == console.Fails {
		return
	}
	var err error
	if page.Proof, err = c.runner.Prove(r.Context(), page.Conjecture); err != nil {
		page.ProofFault = c.explain(r.Request, c.refusal(err)).Detail
	}
}
