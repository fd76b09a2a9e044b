package expr

import (
	"fmt"
	"slices"
)

// Notes says, a sentence each, how the parts of a parsed text that have two readings were read.
func Notes(n *Node) []string {
	var notes []string
	for part := range n.Walk() {
		if part.note != "" && !slices.Contains(notes, part.note) {
			notes = append(notes, part.note)
		}
	}
	return notes
}

// modulo is the other reading of a sum that ends in “mod m”, as the right side of a congruence.
type modulo struct {
	residue, modulus term
	// constant tells that mod stands between two constants, where nobody means a remainder.
	constant bool
}

// remainder returns x mod y, where sign is the word or %.
func (p *parser) remainder(x, y term, sign token) term {
	t := p.compute(x.start, Mod, x, y)
	if t.constant {
		t.note = fmt.Sprintf("%s is read as a remainder. For a congruence, write x ≡ %s (mod %s).", show(t.Source), x, y)
	}
	if typed := p.typed(sign); typed[len(typed)-1] != '%' {
		t.modulo, t.saysMod = &modulo{x, y, t.constant}, true
	}
	return t
}

// summand adds or subtracts y.
func (p *parser) summand(op Op, x, y term) term {
	t := p.compute(x.start, op, x, y)
	if m := y.modulo; m != nil {
		residue := p.compute(x.start, op, x, m.residue)
		residue.Source = residue.String()
		t.modulo = &modulo{residue, m.modulus, m.constant}
		t.note = fmt.Sprintf("In %s, mod applies to the last term alone. For the whole sum, write (%s) mod %s.",
			show(t.Source), residue, printer{}.operand(m.modulus.Node, levelPower))
	}
	return t
}

func (p *parser) atModulus() bool {
	return p.at(`\pmod`) || p.at("(") && p.scan(p.token.end).is("%")
}

// modulus reads “(mod m)”.
func (p *parser) modulus() term {
	if p.accept(`\pmod`) {
		return p.argument()
	}
	first := p.token
	p.expect("(")
	p.expect("%")
	return p.enclosed(first, p.sum(), ")")
}

// readModulus finds the modulus of a chain, if it has one, and marks the links that are congruences.
func (p *parser) readModulus(operands []term, links []link) (modulus term) {
	last := len(links) - 1
	left, right, final := operands[last], operands[last+1], &links[last]
	marked := slices.ContainsFunc(links, func(l link) bool { return l.congruence })
	switch m := right.modulo; {
	case p.atModulus():
		at := p.token.start
		if modulus = p.modulus(); !final.isEquation() {
			fail(at, "a modulus must follow ≡, = or !=")
		}
	case m != nil && final.isEquation() && (marked || m.constant && left.Op != Mod):
		operands[last+1], modulus = m.residue, m.modulus
		if !marked && !m.residue.constant {
			final.note = fmt.Sprintf("%s is read as a congruence. For a remainder, put it in brackets.", show(p.source[left.start:p.last.end]))
		}
	case marked:
		fail(operands[0].start, "a congruence must end with its modulus, as in “d1 ≡ 2 (mod 3)”")
	default:
		p.noteRemainder(left, right, final)
		return modulus
	}
	for k := last; k >= 0 && !marked && links[k].isEquation(); k-- {
		links[k].congruence = true
	}
	return modulus
}

// noteRemainder owns up to reading d1 = d2 mod 2 as an equation.
func (p *parser) noteRemainder(left, right term, l *link) {
	if !l.isEquation() || !right.saysMod || left.saysMod || left.Op == Mod {
		return
	}
	sign, sample := map[Op]string{Eq: "≡", Ne: "≢"}[l.op], "… (mod …)"
	if m := right.modulo; m != nil {
		sample = fmt.Sprintf("%s (mod %s)", m.residue, m.modulus)
	}
	l.note = fmt.Sprintf("%s is read with mod as a remainder, not as a congruence. For the congruence, write %s %s %s.",
		show(p.source[left.start:p.last.end]), left, sign, sample)
}
