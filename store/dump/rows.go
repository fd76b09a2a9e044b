package dump

import (
	"strconv"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
	"reescatalogue/engine/schema"
	"reescatalogue/store"
)

// batch holds rows as a vector per column. Every cell is a whole number: a flag is 0 or 1, and a text
// or a blob is a key that spelling turns into bytes.
type batch struct {
	vectors [][]int64
	// blobs holds the batch's blobs, whose keys are start<<32 | end.
	blobs []byte

	resolution engine.Resolution
	terms      []engine.HilbertTerm
}

func (b *batch) rows() int { return len(b.vectors[0]) }

func (b *batch) clear() {
	for k := range b.vectors {
		b.vectors[k] = b.vectors[k][:0]
	}
	b.blobs = b.blobs[:0]
}

func (b *batch) add(row ...int64) {
	vectors := b.vectors[:len(row)]
	for k, cell := range row {
		vectors[k] = append(vectors[k], cell)
	}
}

// isFlat reports whether the relation has a row per ideal, whose columns the schema declares.
func isFlat(relation string) bool { return relation == schema.Ideals || relation == schema.Asymptotics }

// isSummary reports whether the relation's rows belong to no single ideal.
func isSummary(relation string) bool { return relation == "families" || relation == "degrees" }

// expansions holds the other relations. Each adds an ideal's rows in the order of the relation's key.
var expansions = map[string]func(b *batch, id int64, i engine.Ideal) error{
	"generators":    (*batch).generators,
	"betti":         (*batch).betti,
	"differentials": (*batch).differentials,
	"hilbert":       (*batch).hilbert,
	"lengths":       (*batch).lengths,
	"resolutions":   (*batch).resolutions,
}

func (b *batch) generators(id int64, i engine.Ideal) error {
	label, err := labelKey(i), b.resolution.Compute(i)
	for k := range b.resolution.Generators {
		g, row := &b.resolution.Generators[k], int64(0)
		if g.GraphRow() == graphRows[1] {
			row = 1
		}
		b.add(id, label, int64(k+1), row, g.ReesDegree(), g.Lead[engine.T0], g.Lead[engine.T1], g.Lead[engine.X1],
			g.Tail[engine.T0], g.Tail[engine.T1], g.Tail[engine.X0], g.Tail[engine.X2])
	}
	return err
}

func (b *batch) betti(id int64, i engine.Ideal) error {
	label, err := labelKey(i), b.resolution.Compute(i)
	for step, degrees := range &b.resolution.Degrees {
		for k, d := range degrees {
			b.add(id, label, int64(step), int64(k+1), d[0], d[1], d[2])
		}
	}
	return err
}

func (b *batch) differentials(id int64, i engine.Ideal) error {
	label, err := labelKey(i), b.resolution.Compute(i)
	for step, entries := range &b.resolution.Differentials {
		for k := range entries {
			e, m := &entries[k], &entries[k].Monomial
			b.add(id, label, int64(step+1), int64(e.Target), int64(e.Source), int64(e.Sign),
				m[engine.T0], m[engine.T1], m[engine.X0], m[engine.X1], m[engine.X2])
		}
	}
	return err
}

func (b *batch) hilbert(id int64, i engine.Ideal) error {
	b.terms = i.AppendHPolynomial(b.terms[:0])
	for _, term := range b.terms {
		b.add(id, labelKey(i), term.N, term.H, term.Lambda)
	}
	return nil
}

func (b *batch) lengths(id int64, i engine.Ideal) error {
	b.terms = i.AppendHPolynomial(b.terms[:0])
	n := int64(1)
	for _, term := range b.terms {
		for ; n <= term.N; n++ {
			b.add(id, labelKey(i), n, term.Lambda)
		}
	}
	return nil
}

func (b *batch) resolutions(id int64, i engine.Ideal) (err error) {
	if err := b.resolution.Compute(i); err != nil {
		return err
	}
	start := len(b.blobs)
	b.blobs, err = b.resolution.AppendBinary(b.blobs)
	b.add(id, labelKey(i), int64(start)<<32|int64(len(b.blobs)))
	return err
}

var graphRows = [2]string{"lower", "upper"}

// labelKey packs an ideal that has an id. Unlike the id, it is spelled without a search.
func labelKey(i engine.Ideal) int64 { return i.D1<<48 | i.D2<<32 | i.U1<<16 | i.U2 }

func appendLabel(dst []byte, key int64) []byte {
	for shift := 48; shift > 0; shift -= 16 {
		dst = append(strconv.AppendInt(dst, key>>shift&0xffff, 10), '.')
	}
	return strconv.AppendInt(dst, key&0xffff, 10)
}

// spelling returns the function that appends the bytes of a key in a column of text or blobs.
func (b *batch) spelling(column store.Column) func(dst []byte, key int64) []byte {
	text := func(of func(key int64) string) func([]byte, int64) []byte {
		return func(dst []byte, key int64) []byte { return append(dst, of(key)...) }
	}
	switch {
	case column.Type == store.Blob:
		return func(dst []byte, key int64) []byte { return append(dst, b.blobs[key>>32:uint32(key)]...) }
	case column.Type != store.Text:
		return nil
	case column.Name == "label", column.Name == "first_label":
		return appendLabel
	case column.Name == "graph_row":
		return text(func(key int64) string { return graphRows[key] })
	case column.Name == "continued_fraction":
		return text(func(key int64) string { return notation.ContinuedFraction(schema.FamilyOf(key)) })
	}
	return text(schema.Lookup(column.Name).KeyText)
}
