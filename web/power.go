package web

import (
	"bytes"
	"cmp"
	"net/http"
	"strconv"

	"github.com/danielgtaylor/huma/v2"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
	"reescatalogue/web/view"
)

type powerInput struct {
	Label string `path:"label" example:"15.13.9.6" doc:"d1.d2.u1.u2. The catalogue need not hold the ideal."`
	N     string `path:"n" example:"3" doc:"The exponent, from 1 to 1,000,000."`
}

type rangeInput struct {
	Label string `path:"label" example:"15.13.9.6" doc:"d1.d2.u1.u2. The catalogue need not hold the ideal."`
	Range string `query:"range" example:"2..4" doc:"The indices, from 1: as in 7, 7..9, ..9 or 7.., and at most 10,000 at a time. The default is 1..100."`
}

// powerRoutes adds the powers of an ideal and the ranges of its Rees ideal's generators.
func (s *server) powerRoutes() {
	s.page("/ideals/{label}/powers", powerEntry, "n")
	s.page("/ideals/{label}/powers/{n}", s.powerPage, "format", "figure")
	s.page("/ideals/{label}/generators", s.rangePage, "range", "format")
	operation(s, huma.Operation{
		OperationID: "get-ideal-power", Path: "/api/v1/ideals/{label}/powers/{n}", Summary: "A power of an ideal",
		Description: "Its numbers and its minimal resolution over K[T0,T1], as `catalog show --power N --format json` gives them.",
	}, func(_ *request, in *powerInput) (notation.ResolvedPower, error) {
		p, err := findPower(in.Label, in.N)
		if err != nil {
			return notation.ResolvedPower{}, err
		}
		return notation.NewResolvedPower(p), nil
	})
	operation(s, huma.Operation{
		OperationID: "get-ideal-generators", Path: "/api/v1/ideals/{label}/generators", Summary: "A range of a Rees ideal's generators",
		Description: "With the last generator and the table of powers, however many generators there are, as `catalog show --generators RANGE --format json` gives them.",
	}, func(_ *request, in *rangeInput) (notation.RangeRecord, error) {
		_, record, err := findRange(in.Label, in.Range)
		return record, err
	})
}

func findPower(label, exponent string) (engine.Power, error) {
	i, errLabel := notation.ParseLabel(label)
	n, errPower := notation.ParsePower(exponent)
	if err := cmp.Or(errLabel, errPower); err != nil {
		return engine.Power{}, badRequest(err)
	}
	return i.Power(n)
}

// powerEntry takes the form that asks for a power to that power's page.
func powerEntry(w http.ResponseWriter, r *request) error {
	p, err := findPower(r.PathValue("label"), cmp.Or(r.query.Get("n"), "2"))
	if err != nil {
		return err
	}
	http.Redirect(w, r.Request, view.PowerURL(p.Ideal(), p.N()), http.StatusFound)
	return nil
}

func (s *server) powerPage(w http.ResponseWriter, r *request) error {
	p, err := findPower(r.PathValue("label"), r.PathValue("n"))
	if err != nil {
		return err
	}
	subject := p.Ideal().String() + "-power-" + strconv.FormatInt(p.N(), 10)
	if name := r.query.Get("format"); name != "" && !wantsFigure(r) {
		return sendPart(w, subject, name, func(out *notation.Writer) error { return out.AddPower(p, nil) })
	}
	d := &view.PowerData{Power: p}
	// The only error is that of the limit on generators, past which the page has no resolution.
	d.Resolution, _ = p.Resolve()
	if wantsFigure(r) {
		return sendFigure(w, r, subject, d.Figures())
	}
	return s.render(w, r, view.Power(d))
}

const defaultRange = "1..100"

func findRange(label, text string) (i engine.Ideal, record notation.RangeRecord, err error) {
	if i, err = notation.ParseLabel(label); err != nil {
		return i, record, badRequest(err)
	}
	generators, err := notation.ParseRange(cmp.Or(text, defaultRange))
	if err == nil {
		record, err = notation.NewRangeRecord(i, generators)
	}
	if err != nil {
		return i, record, fieldError("range", err)
	}
	return i, record, nil
}

func (s *server) rangePage(w http.ResponseWriter, r *request) error {
	i, record, err := findRange(r.PathValue("label"), r.query.Get("range"))
	if err != nil {
		return err
	}
	if name := r.query.Get("format"); name != "" {
		return sendPart(w, record.Label+"-generators", name, func(out *notation.Writer) error {
			return out.AddRange(i, notation.Range{From: record.From, To: record.To}, nil)
		})
	}
	return s.render(w, r, view.GeneratorRange(i, &record))
}

// sendPart answers with what add writes in the named format. Writing to memory fails only where the
// format cannot hold the part.
func sendPart(w http.ResponseWriter, subject, name string, add func(*notation.Writer) error) error {
	format, err := notation.ParseFormat(name)
	if err != nil {
		return badRequest(err)
	}
	var file bytes.Buffer
	out := notation.NewWriter(&file, format)
	if err := cmp.Or(add(out), out.Close()); err != nil {
		return badRequest(err)
	}
	describeFile(w, format.MediaType(), subject+format.Extension())
	_, err = file.WriteTo(w)
	return err
}

// powerBytes prices a power by its generators, and by the walk that its numbers take.
func powerBytes(r *request) int64 {
	p, err := findPower(r.PathValue("label"), r.PathValue("n"))
	if err != nil {
		return 0
	}
	return (min(p.GeneratorCount(), engine.MaxGenerators) + generators(idealFamily(r))) * bytesPerTerm
}
