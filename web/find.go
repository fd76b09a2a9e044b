package web

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"net/http"
	"net/url"
	"regexp"
	"strings"

	"github.com/danielgtaylor/huma/v2"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
	"reescatalogue/store"
	"reescatalogue/web/view"
)

func (s *server) findRoutes() {
	s.page("/find", s.findPage, "q")
	s.live("/random", randomPage, anyParameter)
	operation(s, huma.Operation{OperationID: "find", Path: "/api/v1/find", Summary: "What a text in any notation names: an ideal, a list of them, a family or a search"}, findJSON)
	liveOperation(s, huma.Operation{OperationID: "random", Path: "/api/v1/random", Summary: "A stored ideal, drawn uniformly at random",
		Parameters: filterParameters(), SkipValidateParams: true, Description: "It takes the filters of /api/v1/ideals."},
		func(r *request, _ *struct{}) (found, error) { return random(r) })
}

// found is what a typed text names.
type found struct {
	Kind  string           `json:"kind" enum:"ideal,family,map,search,list" doc:"One of ideal, family, map, search and list."`
	Label string           `json:"label" doc:"Its name in the catalogue. For a search its filters, and for a list how many entries were read, as in 3 of 4."`
	Page  string           `json:"page" doc:"The path of its page."`
	Notes []string         `json:"notes,omitempty" doc:"What was dropped, divided out or renamed."`
	Items []view.FoundLine `json:"items,omitempty" doc:"For a list: each ideal, fault and note, in the order of the text."`
}

func foundIdeal(i engine.Ideal) found {
	return found{Kind: "ideal", Label: i.String(), Page: "/ideals/" + i.String()}
}

var mapLike = regexp.MustCompile(`^\d{1,7}\.\d{1,7}$`)

// maxFindBytes is the limit on the text in the box, which has to fit an address.
const maxFindBytes = 16 << 10

func find(typed string) (found, error) {
	text := strings.TrimSpace(typed)
	switch {
	case len(typed) > maxFindBytes:
		return found{}, errors.New("the text is past the limit of 4 KiB for one ideal and 16 KiB for a list: give a longer list to catalog show --from")
	case mapLike.MatchString(text):
		_, err := parseBlock(text)
		return found{Kind: "map", Label: text, Page: "/map/" + text}, err
	case notation.NamesFamily(text):
		f, err := notation.ParseFamily(text)
		return found{Kind: "family", Label: f.String(), Page: "/families/" + f.String()}, err
	}
	lines, err := notation.ParseAll(typed)
	if err == nil {
		return foundLines(typed, lines), nil
	}
	if arguments := filterArguments(text); arguments != nil {
		return foundSearch(text, arguments)
	}
	return found{}, err
}

// foundLines returns the only ideal of a text with all its notes, or else the list.
func foundLines(typed string, lines []notation.Line) found {
	var only found
	var notes []string
	var items []view.FoundLine
	var ideals, faults int
	for _, line := range lines {
		item := view.FoundLine{Line: line.Number, Notes: line.Notes}
		if line.HasIdeal() {
			only, ideals = foundIdeal(line.Ideal), ideals+1
			item.Ideal, item.Label, item.Page = line.Ideal, only.Label, only.Page
		} else if line.Err != nil {
			item.Error, faults = line.Err.Error(), faults+1
		}
		items, notes = append(items, item), append(notes, line.Notes...)
	}
	if ideals+faults > 1 {
		return found{Kind: "list", Label: fmt.Sprintf("%d of %d", ideals, ideals+faults), Page: view.Address("/find", url.Values{"q": {typed}}), Items: items}
	}
	if only.Notes = notes; notes != nil {
		only.Page = view.Address(only.Page, url.Values{"typed": {typed}})
	}
	return only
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
	if result.Items != nil {
		return s.render(w, r, view.FoundList(typed, result.Items))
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

// random draws from the results of the search that the parameters name.
func random(r *request) (found, error) {
	q, err := store.ParseQuery(r.query)
	switch {
	case err != nil:
		return found{}, err
	case r.snapshot.Size() == 0:
		return found{}, notFound(errors.New("the catalogue holds no ideal yet"))
	case !q.Filtered():
		i, _ := engine.FromID(1 + rand.Int64N(r.snapshot.Size()))
		return foundIdeal(i), nil
	}
	i, ok, err := r.snapshot.Pick(r.Context(), q, rand.Int64N)
	if err == nil && !ok {
		err = notFound(errors.New("no ideal of the catalogue meets the filters"))
	}
	return foundIdeal(i), err
}

func randomPage(w http.ResponseWriter, r *request) error {
	result, err := random(r)
	if err == nil {
		http.Redirect(w, r.Request, result.Page, http.StatusFound)
	}
	return err
}
