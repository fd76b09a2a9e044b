package web

import (
	"errors"
	"math/rand/v2"
	"net/http"
	"net/url"
	"regexp"
	"strings"

	"github.com/danielgtaylor/huma/v2"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
	"reescatalogue/web/view"
)

func (s *server) findRoutes() {
	s.page("/find", s.findPage, "q")
	s.live("/random", randomPage)
	operation(s, huma.Operation{OperationID: "find", Path: "/api/v1/find", Summary: "The label of an ideal or a family in any notation"}, findJSON)
	liveOperation(s, huma.Operation{OperationID: "random", Path: "/api/v1/random", Summary: "A stored ideal, drawn uniformly at random"},
		func(r *request, _ *struct{}) (found, error) { return random(r) })
}

// found is what a typed text names.
type found struct {
	Kind  string   `json:"kind" enum:"ideal,family,map" doc:"One of ideal, family and map."`
	Label string   `json:"label" doc:"Its name in the catalogue."`
	Page  string   `json:"page" doc:"The path of its page."`
	Notes []string `json:"notes,omitempty" doc:"What was dropped, divided out or renamed."`
}

func foundIdeal(i engine.Ideal) found {
	return found{Kind: "ideal", Label: i.String(), Page: "/ideals/" + i.String()}
}

var (
	// A fraction, with or without a word after it, is meant as a family even if the word is wrong.
	familyLike = regexp.MustCompile(`^\d+ *[-/] *\d+[- ]*\pL*$`)
	mapLike    = regexp.MustCompile(`^\d{1,7}\.\d{1,7}$`)
)

func find(typed string) (found, error) {
	switch text := strings.TrimSpace(typed); {
	case mapLike.MatchString(text):
		_, err := parseBlock(text)
		return found{Kind: "map", Label: text, Page: "/map/" + text}, err
	case familyLike.MatchString(text):
		f, err := notation.ParseFamily(text)
		return found{Kind: "family", Label: f.String(), Page: "/families/" + f.String()}, err
	}
	parsed, err := notation.Parse(typed)
	result := foundIdeal(parsed.Ideal)
	if result.Notes = parsed.Notes; len(parsed.Notes) > 0 {
		result.Page = view.Address(result.Page, url.Values{"typed": {typed}})
	}
	return result, err
}

func (s *server) findPage(w http.ResponseWriter, r *request) error {
	typed := r.query.Get("q")
	if strings.TrimSpace(typed) == "" {
		return s.render(w, r, view.Find("", ""))
	}
	result, err := find(typed)
	if err != nil {
		return s.renderStatus(w, r, http.StatusBadRequest, view.Find(typed, err.Error()))
	}
	http.Redirect(w, r.Request, result.Page, http.StatusFound)
	return nil
}

type findInput struct {
	Q string `query:"q" required:"true" example:"x^15,x^9*y^6,y^13" doc:"What the box on every page takes."`
}

func findJSON(_ *request, in *findInput) (found, error) {
	result, err := find(in.Q)
	if err != nil {
		return found{}, badRequest(err)
	}
	return result, nil
}

func random(r *request) (found, error) {
	if r.snapshot.Size() == 0 {
		return found{}, notFound(errors.New("the catalogue holds no ideal yet"))
	}
	i, _ := engine.FromID(1 + rand.Int64N(r.snapshot.Size()))
	return foundIdeal(i), nil
}

func randomPage(w http.ResponseWriter, r *request) error {
	result, err := random(r)
	if err == nil {
		http.Redirect(w, r.Request, result.Page, http.StatusFound)
	}
	return err
}
