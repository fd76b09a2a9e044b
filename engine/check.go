package engine

import "fmt"

// Check tests a computed or decoded resolution by itself, with no use of the formulas that made
// it: the generators are non-zero and in the kernel of the Rees map, the maps are homogeneous and
// compose to zero, and no entry is a unit. It does not test exactness. The error names the first
// fault.
func (r *Resolution) Check() error {
	if err := r.checkComplex(); err != nil {
		return err
	}
	for step, entries := range &r.Differentials {
		for k := range entries {
			if e := &entries[k]; e.Monomial == (Monomial{}) {
				return fmt.Errorf("the resolution is not minimal: entry (%d, %d) of φ%d is a unit", e.Target, e.Source, step+1)
			}
		}
	}
	return nil
}

func (r *Resolution) checkComplex() error {
	for k := range r.Generators {
		g := &r.Generators[k]
		if g.Lead == g.Tail {
			return fmt.Errorf("generator %d is zero", k+1)
		}
		if r.Ideal.multidegree(&g.Lead) != r.Ideal.multidegree(&g.Tail) {
			return fmt.Errorf("generator %d is not in the kernel of the Rees map", k+1)
		}
	}
	for step, entries := range &r.Differentials {
		height := columnHeight(step)
		for start := 0; start < len(entries); start += height {
			if err := r.checkColumn(step, entries[start:start+height]); err != nil {
				return err
			}
		}
	}
	return nil
}

func (r *Resolution) checkColumn(step int, column []Entry) error {
	// A column of φ2 has four entries, each of which meets three entries of φ1.
	var space [12]Entry
	image := space[:0]
	for k := range column {
		e := &column[k]
		if k > 0 && e.Target <= column[k-1].Target {
			return fmt.Errorf("the entries in column %d of φ%d are out of order", e.Source, step+1)
		}
		if r.Degrees[step][e.Target-1].plus(r.Ideal.multidegree(&e.Monomial)) != r.Degrees[step+1][e.Source-1] {
			return fmt.Errorf("entry (%d, %d) of φ%d is not homogeneous", e.Target, e.Source, step+1)
		}
		if step == 0 {
			g := &r.Generators[e.Target-1]
			image = addTerm(image, 0, e.Sign, e.Monomial.times(g.Lead))
			image = addTerm(image, 0, -e.Sign, e.Monomial.times(g.Tail))
			continue
		}
		for _, f := range r.Differentials[0][3*e.Target-3 : 3*e.Target] {
			image = addTerm(image, f.Target, e.Sign*f.Sign, e.Monomial.times(f.Monomial))
		}
	}
	if len(image) > 0 {
		return fmt.Errorf("the resolution is not a complex: column %d of φ%d does not map to zero", column[0].Source, step+1)
	}
	return nil
}

// addTerm adds sign·m in row target to a sum of signed terms, cancelling its opposite if present.
func addTerm(sum []Entry, target, sign int, m Monomial) []Entry {
	for k := range sum {
		if e := &sum[k]; e.Target == target && e.Sign == -sign && e.Monomial == m {
			*e = sum[len(sum)-1]
			return sum[:len(sum)-1]
		}
	}
	return append(sum, Entry{Target: target, Sign: sign, Monomial: m})
}
