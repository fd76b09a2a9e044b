package web

import (
	"fmt"
	"net/http"

	"github.com/danielgtaylor/huma/v2"

	"reescatalogue/store/conjecture/discover"
	"reescatalogue/store/console"
	"reescatalogue/web/view"
)

type discoverInput struct {
	Target string `query:"target" required:"true" doc:"A column, or any expression for a number." example:"e1"`
	Using  string `query:"using" doc:"At most 16 expressions to compare it with, separated by commas. The default is the chief invariants and the target's relatives." example:"e0, t"`
	If     string `query:"if" doc:"The hypothesis. Every ideal meets an empty one." example:"side = 'on'"`
	To     string `query:"to" doc:"The last degree to test: the catalogue's unless given, and at most 10000. What is not stored is computed." example:"20"`
}

// discovery gives discover.Report a name of its own in the OpenAPI document.
type discovery struct{ discover.Report }

func (c consoleServer) discoverRoutes() {
	c.live("/discover", c.discoverPage, "target", "using", "if", "to", "figure")
	liveOperation(c.server, huma.Operation{
		OperationID: "discover", Path: "/api/v1/discover", Summary: "Propose formulas and bounds for a column",
		Description: fmt.Sprintf("Each statement is fitted on part of the catalogue, tested on all of it and sent to the prover. "+
			"A run takes at most %s, and says what it left untested.", console.Seconds(c.Console.Time)),
	}, c.discoverAPI)
}

func (c consoleServer) discoverAPI(r *request, in *discoverInput) (*discovery, error) {
	report, err := c.runner.Discover(r.Context(), discover.Question{Target: in.Target, Using: in.Using, If: in.If, To: in.To})
	if err != nil {
		return nil, c.refusal(err)
	}
	return &discovery{*report}, nil
}

func (c consoleServer) discoverPage(w http.ResponseWriter, r *request) (err error) {
	page := view.Discovery{Time: c.Console.Time, Question: discover.Question{
		Target: r.query.Get("target"), Using: r.query.Get("using"), If: r.query.Get("if"), To: r.query.Get("to"),
	}}
	status := http.StatusOK
	if page.Question != (discover.Question{}) {
		page.Plot = true
		if page.Report, err = c.runner.Discover(r.Context(), page.Question); err != nil {
			status, page.Fault = c.fault(w, r, err)
		}
	}
	if wantsFigure(r) && err == nil {
		return sendFigure(w, r, "discover", page.Figures())
	}
	return c.renderStatus(w, r, status, view.Discover(page))
}
