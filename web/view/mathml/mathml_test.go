package mathml

import (
	"strings"
	"testing"

	"reescatalogue/engine"
)

func TestFormulas(t *testing.T) {
	const t0, x1 = "<mi>T</mi><mn>0</mn>", "<mi>X</mi><mn>1</mn>"
	const d1, u1 = "<msub><mi>d</mi><mn>1</mn></msub>", "<msub><mi>u</mi><mn>1</mn></msub>"
	for _, c := range []struct {
		got  Expr
		want string
	}{
		{Of("x_12^{n-1}"), `<msubsup><mi>x</mi><mn>12</mn><mrow><mi>n</mi><mo lspace="0" rspace="0">−</mo><mn>1</mn></mrow></msubsup>`},
		{Of("λ_# < z^#", 3, -4), "<msub><mi>λ</mi><mn>3</mn></msub><mo>&lt;</mo><msup><mi>z</mi><mrow><mo>−</mo><mn>4</mn></mrow></msup>"},
		{Of(`\frac{u_1}# > \op{gcd}`, 7), "<mfrac><mrow>" + u1 + "</mrow><mn>7</mn></mfrac><mo>&gt;</mo><mi>gcd</mi>"},
		{Of(`\binom n 2\text{ if }`), `<mrow><mo>(</mo><mfrac linethickness="0"><mi>n</mi><mn>2</mn></mfrac><mo>)</mo></mrow><mtext> if </mtext>`},
		{Of(`\over → φ`), "<mover><mo>→</mo><mi>φ</mi></mover>"},
		{Binomial(engine.Binomial{Lead: engine.Monomial{6, 0, 0, 1, 0}}), "<msubsup>" + t0 + "<mn>6</mn></msubsup><msub>" + x1 + "</msub><mo>−</mo><mn>1</mn>"},
		{Expr{}.Form(engine.Form{D1: -3, U1: 1}), u1 + "<mo>−</mo><mn>3</mn>" + d1},
		{Expr{}.Form(engine.Form{D1: -1}), "<mo>−</mo>" + d1},
		{Expr{}.Quadric(engine.Quadric{}), "<mn>0</mn>"},
		{Expr{}.Symbolic(engine.SymbolicMonomial{T0: engine.Form{U1: 1}, X1: 1}), "<msubsup>" + t0 + "<mrow>" + u1 + "</mrow></msubsup><msub>" + x1 + "</msub>"},
	} {
		var got strings.Builder
		if err := c.got.Render(t.Context(), &got); err != nil || got.String() != "<math>"+c.want+"</math>" {
			t.Errorf("got %s (%v)\nwant <math>%s</math>", &got, err, c.want)
		}
	}
}
