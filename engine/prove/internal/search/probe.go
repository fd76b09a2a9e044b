package search

import (
	"reescatalogue/engine/expr"
	"reescatalogue/engine/prove/internal/kernel"
	"reescatalogue/engine/prove/internal/poly"
)

// probe is an oracle that grants what is seen at a glance, and keeps the claims for it.
type probe struct {
	s      *Search
	c      kernel.Case
	claims []kernel.Claim
	// needs lists what would take the evaluation further, in the order in which it came up.
	needs       []need
	meaningless []*expr.Node
}

// need is a polynomial whose sign is in doubt, or else the unknown for a node.
type need struct {
	doubt   poly.Poly
	node    *expr.Node
	unknown kernel.Unknown
}

var one = poly.Int(1)

func times(weight poly.Poly, factors ...poly.Poly) kernel.Product {
	return kernel.Product{Weight: weight, Root: one, Factors: factors}
}

// glance finds the claim p ≥ 0 if p has no negative coefficient, as it stands or less one fact.
func (s *Search) glance(c kernel.Case, p poly.Poly) (kernel.Claim, bool) {
	s.spend(1 + len(p))
	if p.Evident() {
		return kernel.Claim{P: p}, true
	}
	for _, fact := range c.Facts {
		s.spend(len(fact) / 2)
		if !fact.Evident() && p.Sub(fact).Evident() {
			return kernel.Claim{P: p, Sum: []kernel.Product{times(one, p.Not()), times(one, fact)}}, true
		}
	}
	return kernel.Claim{}, false
}

func (p *probe) sees(q poly.Poly) bool {
	_, ok := p.s.glance(p.c, q.Tight())
	return ok
}

func (p *probe) Grants(q kernel.Question) bool {
	if p.c.Knows(q.P) {
		return true
	}
	claim, ok := p.s.glance(p.c, q.P)
	if ok {
		p.claims, p.c = append(p.claims, claim), p.c.Assume(q.P)
	} else if !p.sees(q.P.Not()) {
		p.needs = append(p.needs, need{doubt: q.P})
	}
	return ok
}

func (p *probe) grantsAll(polys ...poly.Poly) bool {
	for _, q := range polys {
		if !p.Grants(kernel.Question{P: q.Tight()}) {
			return false
		}
	}
	return true
}

func (p *probe) Lacks(n *expr.Node, u kernel.Unknown) {
	if u.Rule == "" {
		p.meaningless = append(p.meaningless, n)
	} else {
		p.needs = append(p.needs, need{node: n, unknown: u})
	}
}
