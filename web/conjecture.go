package web

import (
	"net/http"

	"reescatalogue/store/console"
	"reescatalogue/web/view"
)

// conjectureInput has the fields of console.Conjecture.
type conjectureInput struct {
	If    string `query:"if" doc:"The hypothesis. Every ideal meets an empty one." example:"plane_curve"`
	Then  string `query:"then" required:"true" doc:"The conclusion." example:"betti0 <= 4"`
	From  string `query:"from" doc:"The degree or the label at which to start, such as next of an earlier run." example:"10"`
	Limit string `query:"limit" doc:"The number of counterexamples after which to stop: 10 unless given, and at most 1000." example:"3"`
	To    string `query:"to" doc:"The last degree: the catalogue's unless given, and at most 10000. What is not stored is computed." example:"20"`
}

func (c consoleServer) conjectureAPI(r *request, in *conjectureInput) (*console.Report, error) {
	report, err := c.runner.Find(r.Context(), console.Conjecture(*in))
	return report, c.refusal(err)
}

func (c consoleServer) conjecturePage(w http.ResponseWriter, r *request) (err error) {
	page := view.Finder{Time: c.Console.Time, Conjecture: console.Conjecture{
		If: r.query.Get("if"), Then: r.query.Get("then"), From: r.query.Get("from"), Limit: r.query.Get("limit"), To: r.query.Get("to"),
	}}
	status := http.StatusOK
	if page.Conjecture != (console.Conjecture{}) {
		if page.Report, err = c.runner.Find(r.Context(), page.Conjecture); err != nil {
			status, page.Fault = c.fault(w, r, err)
		}
	}
	c.addProof(r, &page)
	return c.renderStatus(w, r, status, view.Conjecture(page))
}
