package view

// glossary defines each column of ideals under its name, and the site's other terms. A definition is
// written as prose reads it.
var glossary = withDeclared([]glossaryChapter{
	{"the-ideal", "The ideal", []glossaryTerm{
		define("ideal", "Ideal",
			"An entry of the catalogue is an ideal $I = ⟨T_0^{d_1}, T_0^{u_1}T_1^{u_2}, T_1^{d_2}⟩$ of the ring $R = K[T_0,T_1]$ "+
				"over a field. Every monomial ideal of $R$ with three minimal generators is a monomial times one of these, and has the "+
				"same [Rees ideal](rees-ideal)."),
		define("label", "Label",
			"The name <code>d1.d2.u1.u2</code> of an ideal. Thus [15.13.9.6](/ideals/15.13.9.6) is $⟨T_0^{15}, T_0^9T_1^6, T_1^{13}⟩$."),
		define("d1", "Exponent d₁",
			"The exponent of the pure power $T_0^{d_1}$ among the generators."),
		define("d2", "Exponent d₂",
			"The exponent of the pure power $T_1^{d_2}$ among the generators."),
		define("u1", "Exponent u₁",
			"The exponent of $T_0$ in the middle generator, with $0 < u_1 < d_1$."),
		define("u2", "Exponent u₂",
			"The exponent of $T_1$ in the middle generator, with $0 < u_2 < d_2$."),
		define("degree", "Degree",
			`The larger of $d_1$ and $d_2$. The catalogue holds every ideal up to some degree $D$, and there are $\binom{D}{2}^2$ `+
				"of those."),
		define("top_degree", "Top degree",
			`The largest degree of the three generators, $\op{max}(d_1, d_2, u_1+u_2)$. A catalogue complete to [degree](degree) `+
				"$D$ is also complete to top degree $D$."),
		define("catalogue-order", "Catalogue order",
			"The order by [degree](degree), then by $d_1, d_2, u_1, u_2$ as numbers. It breaks the ties in every other order."),
		define("id", "Rank",
			"An ideal’s place, from 1, in [catalogue order](catalogue-order). It stays the same as the catalogue grows."),
		define("staircase", "Staircase",
			"The exponents of the monomials of $I$, drawn in the plane. The three generators are its corners."),
		define("newton-polygon", "Newton polygon",
			"The convex hull of the [staircase](staircase). Its lattice points are the exponents of the monomials in the integral "+
				"closure of $I$."),
		define("side", "Side",
			"<code>below</code>, <code>on</code> or <code>above</code>, as $u_1/d_1 + u_2/d_2$ is less than, equal to or more than 1: where the middle generator "+
				"lies from the line through the other two. The two pure powers generate a reduction of $I$ unless it is below."),
		define("integrally_closed", "Integrally closed",
			"Every lattice point of the [Newton polygon](newton-polygon) is the exponent of a monomial of $I$. In two variables all "+
				"powers of such an ideal are integrally closed too, so it is normal."),
		define("plane_curve", "Plane curve",
			"The three generators have one degree, $d_1 = d_2 = u_1 + u_2$, and so parametrize a curve in the projective plane."),
		define("primitive", "Primitive",
			`Both $\op{gcd}(d_1,u_1)$ and $\op{gcd}(d_2,u_2)$ are 1. Any ideal comes from one primitive ideal, and its resolution `+
				"from that ideal’s, by putting powers of $T_0$ and $T_1$ in their place."),
		define("mirror", "Mirror image",
			"The ideal with $T_0$ and $T_1$ exchanged. It has the same [Betti numbers](betti-numbers) and Hilbert coefficients, and "+
				"its [family](family) has $t-p$ for $p$."),
		define("canonical", "Canonical",
			"$(d_1,u_1) ≥ (d_2,u_2)$ in the lexicographic order. This picks one of an ideal and its [mirror image](mirror), so that "+
				"a search can count each pair once."),
	}},
	{"the-resolution", "The Rees ideal and its resolution", []glossaryTerm{
		define("rees-algebra", "Rees algebra",
			"The subring $R[Iz] = R ⊕ Iz ⊕ I^2z^2 ⊕ ⋯$ of $R[z]$. It has dimension 3, and is the coordinate ring of the blow-up of "+
				"the plane along $I$."),
		define("rees-ideal", "Rees ideal",
			"The kernel of the map from $S = K[T_0,T_1,X_0,X_1,X_2]$ onto the [Rees algebra](rees-algebra) that sends $X_0, X_1, X_2$ "+
				"to $z$ times the three generators of $I$. Its minimal generators are binomials $g_1, …, g_r$, each written as the "+
				"leading term, which holds $X_1$, minus the other."),
		define("multidegree", "Multidegree",
			"The exponents of $T_0$, $T_1$ and $z$ in a monomial’s image in the [Rees algebra](rees-algebra). So $X_0$ has the "+
				"multidegree $(d_1,0,1)$, $X_1$ has $(u_1,u_2,1)$, and $X_2$ has $(0,d_2,1)$."),
		define("rees-degree", "Rees degree",
			"The degree in $X_0, X_1, X_2$, which is the last coordinate of the [multidegree](multidegree)."),
		define("standard-grading", "Standard grading",
			"The grading in which all five variables have degree 1. The [Rees ideal](rees-ideal) is homogeneous in it for [plane curves](plane_curve) "+
				"only. For a curve of degree $d$, the multidegree $(a,b,n)$ has the standard degree $a + b - (d-1)n$."),
		define("groebner-basis", "Gröbner basis",
			"The minimal generators of the [Rees ideal](rees-ideal) together with $g_0 = T_1^{d_2}X_0 - T_0^{d_1}X_2$. The order "+
				"compares the $X$ first and the $T$ next, each by degree and then reverse lexicographically, with $X_1 > X_0 > X_2$ and "+
				"$T_1 > T_0$."),
		define("rees-graph", "Rees graph",
			"The directed graph with a node for each minimal generator, and with two edges into each generator from $g_3$ on: one "+
				"from the last generator before it in each [row](graph-row). Its nodes, edges and triangles are the bases of the "+
				"[minimal resolution](minimal-resolution)."),
		define("graph-row", "Row of the graph",
			"A generator is in the upper row of the [Rees graph](rees-graph) if $T_0$ divides its leading term, and otherwise in "+
				"the lower row."),
		define("augmented-graph", "Augmented graph",
			"The [Rees graph](rees-graph) with $g_0$ added to the lower row, and with edges from $g_0$ and $g_1$ to $g_2$. It "+
				"describes the [non-minimal resolution](non-minimal-resolution)."),
		define("minimal-resolution", "Minimal free resolution",
			"The exact sequence $0 → F_2 → F_1 → F_0$ of graded free $S$-modules whose cokernel is the [Rees ideal](rees-ideal), "+
				"and whose matrices $φ_2$ and $φ_1$ hold no unit. Each entry that is not zero is a monomial with a sign."),
		define("non-minimal-resolution", "Non-minimal resolution",
			"The free resolution that starts from the [Gröbner basis](groebner-basis) and is read off the [augmented graph](augmented-graph). "+
				"Its ranks are $(r+1, 2r-2, r-2)$."),
		define("betti-numbers", "Betti numbers",
			"The ranks $(r, 2r-4, r-3)$ of the modules in the [minimal resolution](minimal-resolution). The catalogue always gives "+
				"those of the Rees ideal. The Rees algebra has $(1, r, 2r-4, r-3)$, which is what Macaulay2 prints. Graded Betti "+
				"numbers count the basis elements of each degree."),
		define("betti0", "Rees generators",
			"The number $r$ of minimal generators of the [Rees ideal](rees-ideal). It is at least 3."),
		define("betti1", "First syzygies",
			"The rank $2r-4$ of $F_1$, which is the number of edges of the [Rees graph](rees-graph)."),
		define("betti2", "Second syzygies",
			"The rank $r-3$ of $F_2$, which is the number of triangles of the [Rees graph](rees-graph)."),
		define("rees_degrees", "Rees degrees",
			"The [Rees degrees](rees-degree) of $g_1, …, g_r$, such as <code>1,1,2,3,5</code>. They are the denominators along the family’s "+
				"path in the [Stern–Brocot tree](stern-brocot-tree)."),
		define("relation_type", "Relation type",
			"The largest [Rees degree](rees-degree) $t$ of a minimal generator of the Rees ideal."),
		define("projdim", "Projective dimension",
			"The length of the [minimal resolution](minimal-resolution) of the Rees ideal: 1 if $r = 3$, and otherwise 2."),
		define("algebra_depth", "Rees algebra’s depth",
			"The depth of the [Rees algebra](rees-algebra): 3 if $r = 3$, and otherwise 2, by the Auslander–Buchsbaum formula."),
		define("cohen_macaulay", "Cohen–Macaulay",
			"The [Rees algebra](rees-algebra) has depth 3, which happens exactly for $r = 3$. Its type is then 2, so it is never "+
				"Gorenstein."),
	}},
	{"families", "Families", []glossaryTerm{
		define("family", "Family",
			"The ideals that share a [side](side) and the fraction $p/t$ of least denominator between $u_1/d_1$ and $1 - u_2/d_2$, "+
				"ends included; [3-5-above](/families/3-5-above) is one. Across a family, each exponent and multidegree of the "+
				"resolution is one linear form in $d_1, d_2, u_1, u_2$."),
		define("stern-brocot-tree", "Stern–Brocot tree",
			"The binary tree of all reduced fractions between $0/1$ and $1/1$, in which neighbours $a/b$ and $c/d$ give rise to "+
				"their mediant $(a+c)/(b+d)$. The Rees ideal has a minimal generator for each end and for each fraction on the path "+
				"down to its family’s $p/t$."),
		define("continued-fraction", "Continued fraction",
			"The expansion of a family’s fraction, as in $3/5 = [0;1,1,2]$. The number $r$ of generators is one more than the sum "+
				"of the partial quotients."),
	}},
	{"hilbert-data", "Powers of the ideal", []glossaryTerm{
		define("colength", "Colength",
			"The length of $R/I$, which is the number $d_1d_2 - (d_1-u_1)(d_2-u_2)$ of monomials outside the "+
				"[staircase](staircase). This and the following invariants are taken at $⟨T_0,T_1⟩$, over an infinite field."),
		define("hilbert-polynomial", "Hilbert polynomial",
			`The polynomial $e_0\binom{n+1}{2} - e_1n + e_2$ that gives the length of $R/I^n$ for large $n$; here, for $n ≥ t-2$. `+
				"It is also called the Hilbert–Samuel polynomial."),
		define("e0", "Multiplicity e₀",
			"The leading coefficient in the [Hilbert polynomial](hilbert-polynomial), and twice the area under the [Newton polygon](newton-polygon): "+
				`$\op{min}(d_1d_2, d_1u_2 + d_2u_1)$.`),
		define("e1", "Coefficient e₁",
			"The next coefficient in the [Hilbert polynomial](hilbert-polynomial), also called the Chern number. The catalogue’s "+
				"formula for it is [checked, not proved](/about#proved)."),
		define("e2", "Coefficient e₂",
			"The constant term of the [Hilbert polynomial](hilbert-polynomial). The catalogue’s formula for it is [checked, not proved](/about#proved)."),
		define("normal_e1", "Normal e₁",
			"What [e₁](e1) becomes when each power $I^n$ is replaced by its integral closure. For the closures $e_0$ is the same "+
				"and $e_2$ is 0."),
		define("associated-graded-ring", "Associated graded ring",
			"The ring $R/I ⊕ I/I^2 ⊕ I^2/I^3 ⊕ ⋯$ of dimension 2. Its depth is 2 if $r = 3$, and otherwise 1."),
		define("hilbert-series", "Hilbert series",
			"The generating function of the dimensions of a graded ring’s parts. For the [Rees algebra](rees-algebra) with its "+
				"multidegrees, the numerator is $1 - F_0 + F_1 - F_2$, where each module stands for the sum of the monomials of its "+
				"basis elements’ multidegrees."),
		define("h-polynomial", "h-polynomial",
			"The numerator $h(z)$ over $(1-z)^2$ in the [Hilbert series](hilbert-series) of the [associated graded ring](associated-graded-ring). "+
				"The sum of its coefficients from $z^n$ on is written $λ_n$. The catalogue’s formula for it is [checked, not proved](/about#proved)."),
		define("fibre-cone", "Fibre cone",
			"The [Rees algebra](rees-algebra) modulo $T_0$ and $T_1$, also called the special fibre. It is $K[X_0,X_1,X_2]$ modulo "+
				"one form of degree $t$, and its Hilbert function counts the minimal generators of $I^n$."),
		define("reduction_number", "Reduction number",
			"The least $n$ with $I^{n+1} = JI^n$ for a minimal reduction $J$ of $I$. It is $t-1$, and equals the regularity of the "+
				"Rees algebra in the [Rees degree](rees-degree)."),
	}},
})
