package web

import (
	"cmp"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/danielgtaylor/huma/v2"

	"reescatalogue/engine"
	"reescatalogue/engine/schema"
	"reescatalogue/store"
	"reescatalogue/web/figure"
	"reescatalogue/web/view"
)

// shades is the number of colours that the style sheet has for a map.
const shades = 8

// mapColumns are the invariants that can colour a map: the side, and the numbers and flags that
// say more than a cell's place does.
var mapColumns = slices.DeleteFunc(store.SearchColumns(), func(c store.Column) bool {
	return c.Type == store.Text && c.Name != "side" || slices.Contains([]string{"id", "d1", "d2", "u1", "u2", "degree"}, c.Name)
})

// parseBlock reads d1.d2.
func parseBlock(label string) (engine.Block, error) {
	parts := strings.Split(label, ".")
	if len(parts) != 2 {
		return engine.Block{}, fmt.Errorf("a map is named by two numbers, d1.d2, but this is %.48q", label)
	}
	var d [2]int64
	for k, part := range parts {
		var err error
		if d[k], err = strconv.ParseInt(part, 10, 64); err != nil || d[k] < 2 || d[k] > view.MapLimit {
			return engine.Block{}, fmt.Errorf("d%d must be a whole number from 2 to the map limit of %d, but is %.48q", k+1, view.MapLimit, part)
		}
	}
	return engine.Block{D1: d[0], D2: d[1]}, nil
}

func mapColumn(name string) (store.Column, error) {
	var names []string
	for _, c := range mapColumns {
		if c.Name == name {
			return c, nil
		}
		names = append(names, c.Name)
	}
	return store.Column{}, fmt.Errorf("a map cannot be coloured by %.48q; it can by %s", name, strings.Join(names, ", "))
}

// newMap computes a map's cells, which is quicker than reading them and needs no bound.
func newMap(label, by string) (*view.MapData, error) {
	block, err := parseBlock(label)
	if err != nil {
		return nil, badRequest(err)
	}
	d := &view.MapData{Block: block, Choices: mapColumns, Cells: make([]figure.Cell, 0, block.Size())}
	if d.By, err = mapColumn(cmp.Or(by, "betti0")); err != nil {
		return nil, fieldError("by", err)
	}
	keys := make([]int64, 0, block.Size())
	var facts schema.Facts
	column := schema.Lookup(d.By.Name)
	for i := range block.Ideals() {
		facts.Reset(i)
		key := facts.Int(column)
		d.Cells = append(d.Cells, figure.Cell{Ideal: i, Family: facts.Family(), URL: "/ideals/" + i.String(), Value: column.KeyText(key)})
		keys = append(keys, key)
	}
	var ends []int64
	d.Legend, ends = classify(keys, d.By.KeyText)
	for k, key := range keys {
		class, _ := slices.BinarySearch(ends, key)
		d.Cells[k].Shade = d.Legend[class].Shade
	}
	return d, nil
}

// classify parts keys into at most shades ranges, and returns them with the last key of each. If
// the keys do not get a class each, the classes hold about equally many cells.
func classify(keys []int64, text func(int64) string) (classes []view.MapClass, ends []int64) {
	counts := map[int64]int64{}
	for _, key := range keys {
		counts[key]++
	}
	values, cells := slices.Sorted(maps.Keys(counts)), int64(len(keys))
	for left := shades; len(values) > 0; left-- {
		size, count := 1, counts[values[0]]
		for ; count*int64(left) < cells && len(values)-size >= left; size++ {
			count += counts[values[size]]
		}
		filter := text(values[0])
		if size > 1 {
			filter += ".." + text(values[size-1])
		}
		classes, ends = append(classes, view.MapClass{Filter: filter, Count: count}), append(ends, values[size-1])
		values, cells = values[size:], cells-count
	}
	// Few classes are spread over the whole range of colours.
	for k := 1; k < len(classes); k++ {
		classes[k].Shade = k * (shades - 1) / max(len(classes)-1, 2)
	}
	return classes, ends
}

// mapEntry leads from the form to its map, and without the form to a map that shows the pattern well.
func (s *server) mapEntry(w http.ResponseWriter, r *request) error {
	const example = "30"
	d1, d2 := r.query.Get("d1"), r.query.Get("d2")
	block, err := parseBlock(cmp.Or(d1, d2, example) + "." + cmp.Or(d2, d1, example))
	if err != nil {
		return badRequest(err)
	}
	address := fmt.Sprintf("/map/%d.%d", block.D1, block.D2)
	if by := r.query.Get("by"); by != "" {
		address += "?by=" + url.QueryEscape(by)
	}
	http.Redirect(w, r.Request, address, http.StatusFound)
	return nil
}

func (s *server) mapPage(w http.ResponseWriter, r *request) error {
	d, err := newMap(r.PathValue("block"), r.query.Get("by"))
	if err != nil {
		return err
	}
	if wantsFigure(r) {
		return sendFigure(w, r, fmt.Sprintf("%d.%d-%s", d.Block.D1, d.Block.D2, d.By.Name), d.Figures())
	}
	return s.render(w, r, view.Map(d))
}

type mapInput struct {
	Block string `path:"block" example:"15.13" doc:"d1.d2, each from 2 to the map limit of 200."`
	By    string `query:"by" example:"relation_type" doc:"The column of ideals whose values to give: a number, a flag or side. The default is betti0."`
}

type mapRecord struct {
	By    string    `json:"by" doc:"The column whose values the cells have."`
	Cells []mapCell `json:"cells" doc:"A cell for each ideal, in catalogue order."`
}

type mapCell struct {
	Label  string `json:"label"`
	U1     int64  `json:"u1"`
	U2     int64  `json:"u2"`
	Family string `json:"family"`
	Value  string `json:"value" doc:"The value, written as a filter takes it."`
}

func (s *server) mapOperation() {
	operation(s, huma.Operation{
		OperationID: "get-map", Path: "/api/v1/map/{block}", Summary: "The cells of a map",
		Description: "One invariant of all ideals with the given d1 and d2, whether they are stored or not.",
	}, func(_ *request, in *mapInput) (mapRecord, error) {
		d, err := newMap(in.Block, in.By)
		if err != nil {
			return mapRecord{}, err
		}
		return mapRecord{d.By.Name, convert(d.Cells, func(c figure.Cell) mapCell {
			return mapCell{c.Ideal.String(), c.Ideal.U1, c.Ideal.U2, c.Family.String(), c.Value}
		})}, nil
	})
}
