package notation

import (
	"bufio"
	"fmt"
	"io"
)

// List streams ideals as a file for an algebra system, in constant memory. The file defines the
// ring R, the list reesParameters of (d1, d2, u1, u2), and the functions reesLabel and reesMonomials,
// which take one such entry. The file loads only if Close has written its end.
type List struct {
	out    *bufio.Writer
	syntax listSyntax
	count  int64
}

// listSyntax spells a list. The entries come in batches, because the systems' parsers recurse
// over one long list, and one statement around all batches makes a cut-off file a syntax error.
type listSyntax struct {
	head, openBatch, entry, closeBatch, foot string
}

const listBatch = 500

var listSyntaxes = map[Format]listSyntax{
	M2: {
		head: `-- Ideals from the Rees Catalogue, each as {d1, d2, u1, u2}. After loading this file, try
--   p = reesParameters#0; reesLabel p; reesMonomials p
R = QQ[T0, T1];
reesLabel = p -> demark(".", toString \ p);
reesMonomials = p -> ideal(R_0^(p#0), R_0^(p#2)*R_1^(p#3), R_1^(p#1));
reesParameters = flatten {
`,
		openBatch: "{\n", entry: "{%d,%d,%d,%d}", closeBatch: "\n},\n",
		foot: "{}};\nassert(#reesParameters == %d);\n",
	},
	Singular: {
		head: `// Ideals from the Rees Catalogue, each as intvec(d1, d2, u1, u2). After loading this file, try
//   intvec p = reesParameters[1]; reesLabel(p); reesMonomials(p);
ring R = 0, (T0, T1), (dp, L(1000000));
proc reesLabel(intvec p) { return(string(p[1]) + "." + string(p[2]) + "." + string(p[3]) + "." + string(p[4])); }
proc reesMonomials(intvec p) { return(ideal(var(1)^p[1], var(1)^p[3]*var(2)^p[4], var(2)^p[2])); }
list reesParameters =
`,
		openBatch: "list(\n", entry: "intvec(%d,%d,%d,%d)", closeBatch: "\n) +\n",
		foot: "list();\nif (size(reesParameters) != %d) { ERROR(\"the list is not whole\"); }\n",
	},
	Sage: {
		head: `# Ideals from the Rees Catalogue, each as (d1, d2, u1, u2). After loading this file, try
#   p = reesParameters[0]; reesLabel(p); reesMonomials(p)
R = PolynomialRing(QQ, "T0, T1")
def reesLabel(p): return ".".join(map(str, p))
def reesMonomials(p): return R.ideal(R.monomial(p[0], 0), R.monomial(p[2], p[3]), R.monomial(0, p[1]))
reesParameters = [p for batch in [
`,
		openBatch: "[\n", entry: "(%d,%d,%d,%d)", closeBatch: "\n],\n",
		foot: "] for p in batch]\nassert len(reesParameters) == %d\n",
	},
}

// NewList starts a list in the format M2, Singular or Sage.
func NewList(w io.Writer, f Format) (*List, error) {
	syntax, ok := listSyntaxes[f]
	if !ok {
		return nil, fmt.Errorf("a list of ideals is written as m2, singular or sage, not as %s", f)
	}
	l := &List{out: bufio.NewWriter(w), syntax: syntax}
	_, err := l.out.WriteString(syntax.head)
	return l, err
}

// Add appends the row's ideal.
func (l *List) Add(row Row) error {
	separator := ",\n"
	switch {
	case l.count == 0:
		separator = l.syntax.openBatch
	case l.count%listBatch == 0:
		separator = l.syntax.closeBatch + l.syntax.openBatch
	}
	l.count++
	_, _ = l.out.WriteString(separator) // A bufio.Writer repeats its error at the next write.
	_, err := fmt.Fprintf(l.out, l.syntax.entry, row.D1, row.D2, row.U1, row.U2)
	return err
}

// Close ends the list and flushes it. It does not close the writer. Leave it out after a failure.
func (l *List) Close() error {
	if l.count > 0 {
		_, _ = l.out.WriteString(l.syntax.closeBatch)
	}
	fmt.Fprintf(l.out, l.syntax.foot, l.count)
	return l.out.Flush()
}
