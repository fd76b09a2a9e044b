package web

import (
	"math/big"
	"slices"
	"strings"

	"github.com/PuerkitoBio/goquery"
)

// linear writes the formulas and text under s on one line, as in "T0^6X1−T1^(d2−u2)".
func linear(s *goquery.Selection) string {
	parts := s.Contents().Map(func(_ int, child *goquery.Selection) string { return linear(child) })
	switch goquery.NodeName(s) {
	case "#text":
		return strings.TrimSpace(s.Text())
	case "msup", "msubsup":
		base, exponent := strings.Join(parts[:len(parts)-1], ""), parts[len(parts)-1]
		if s.Children().Last().Is("mrow") {
			exponent = "(" + exponent + ")"
		}
		return base + "^" + exponent
	case "mfrac":
		if s.Is("[linethickness]") {
			return strings.Join(parts, " choose ")
		}
		return strings.Join(parts, "/")
	case "tr":
		return strings.Join(s.Children().Map(func(_ int, cell *goquery.Selection) string { return linear(cell) }), "|")
	}
	return strings.Join(parts, "")
}

// wantFormulas fails unless the matches read so in linear. The cells of a row are parted by |.
func (d document) wantFormulas(selector string, want ...string) {
	d.t.Helper()
	if got := d.Find(selector).Map(func(_ int, s *goquery.Selection) string { return linear(s) }); !slices.Equal(got, want) {
		d.t.Errorf("%s: %s reads %q, want %q", d.path, selector, got, want)
	}
}

// values gives numbers to letters, named as linear writes them.
type values map[string]*big.Int

// of evaluates a row of MathML elements as a sum of products. A letter without a value counts as 0.
func (v values) of(row *goquery.Selection) *big.Int {
	sum, product := new(big.Int), big.NewInt(1)
	for k, element := range row.EachIter() {
		switch {
		case element.Is("mo"):
			if k > 0 {
				sum.Add(sum, product)
			}
			product = big.NewInt(map[string]int64{"+": 1, "−": -1}[element.Text()])
		case !element.Is("mspace"):
			product.Mul(product, v.factor(element))
		}
	}
	return sum.Add(sum, product)
}

func (v values) factor(element *goquery.Selection) *big.Int {
	parts := element.Children()
	switch goquery.NodeName(element) {
	case "mn":
		n, _ := new(big.Int).SetString(element.Text(), 10)
		return n
	case "mrow":
		return v.of(parts)
	case "msup", "msubsup":
		return new(big.Int).Exp(v.letter(parts.Slice(0, parts.Length()-1).Text()), v.factor(parts.Last()), nil)
	}
	return v.letter(element.Text())
}

func (v values) letter(name string) *big.Int {
	if n, ok := v[name]; ok {
		return n
	}
	return new(big.Int)
}

// images evaluates each column of a differential, in either of its two forms, where the basis
// elements of its rows have the given values.
func (v values) images(differential *goquery.Selection, rows map[string]*big.Int) map[string]*big.Int {
	images := map[string]*big.Int{}
	for name, value := range rows {
		v["𝐞"+strings.Trim(name, "()")], v["𝐟"+name] = value, value
	}
	for _, line := range differential.Find(".columns tr").EachIter() {
		images[strings.TrimSuffix(line.Find("th").Text(), " ↦")] = v.of(line.Find("math").Children())
	}
	for column, head := range differential.Find(".matrix thead th").EachIter() {
		sum := new(big.Int)
		for _, line := range differential.Find(".matrix tbody tr").EachIter() {
			if entry := line.Find("td:not(.bracket)").Eq(column).Find("math"); entry.Length() > 0 {
				sum.Add(sum, new(big.Int).Mul(v.of(entry.Children()), rows[line.Find("th").Text()]))
			}
		}
		images[head.Text()] = sum
	}
	return images
}

// generators evaluates the table of generators, by the names that the rows of φ1 have.
func (v values) generators(d document) map[string]*big.Int {
	found := map[string]*big.Int{}
	for _, line := range d.Find("#generators tbody tr:has(th)").EachIter() {
		found["("+line.Find("th mn").Text()+")"] = v.of(line.Find("td").First().Find("math").Children())
	}
	return found
}

// point returns unrelated values for the five variables.
func point() values {
	return values{"T0": big.NewInt(2), "T1": big.NewInt(3), "X0": big.NewInt(5), "X1": big.NewInt(7), "X2": big.NewInt(11)}
}

// wantComplex fails unless the differentials in the section, evaluated at v, have the given numbers of
// columns, and compose to zero with each other and with the generators.
func (d document) wantComplex(section string, v values, generators map[string]*big.Int, edges, triangles int) {
	d.t.Helper()
	differentials := d.Find(section + " .differential")
	unrelated := map[string]*big.Int{}
	for name := range generators {
		unrelated[name] = new(big.Int).SetBytes([]byte(name))
	}
	first := v.images(differentials.Eq(0), unrelated)
	if zeros := v.images(differentials.Eq(0), generators); len(zeros) != edges || !allZero(zeros) || allZero(first) {
		d.t.Errorf("%s: φ1 in %s takes the generators to %v, want %d zeros", d.path, section, zeros, edges)
	}
	if zeros := v.images(differentials.Eq(1), first); len(zeros) != triangles || !allZero(zeros) {
		d.t.Errorf("%s: φ1·φ2 in %s gives %v, want %d zeros", d.path, section, zeros, triangles)
	}
}

func allZero(numbers map[string]*big.Int) bool {
	for _, n := range numbers {
		if n.Sign() != 0 {
			return false
		}
	}
	return true
}

// wantWorkingLinks fails if an id is used twice, or a link to a part of this page, the glossary or
// the page About has no target.
func (d document) wantWorkingLinks(site *testSite) {
	d.t.Helper()
	ids := d.attributes("[id]", "id")
	if len(slices.Compact(slices.Sorted(slices.Values(ids)))) != len(ids) {
		d.t.Errorf("%s: an id is used twice among %q", d.path, ids)
	}
	targets := map[string][]string{"": ids}
	for _, path := range []string{"/glossary", "/about"} {
		targets[path] = site.page(path, 200).attributes("[id]", "id")
	}
	for _, address := range d.attributes("a", "href") {
		path, id, _ := strings.Cut(address, "#")
		if known, ok := targets[path]; ok && id != "" && !slices.Contains(known, id) {
			d.t.Errorf("%s: the link %s leads nowhere", d.path, address)
		}
		if strings.HasPrefix(address, "/api/v1/") {
			site.expect(address, 200, "json")
		}
	}
}
