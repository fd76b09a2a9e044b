package notation

// The paper whose method the catalogue follows.
const (
	PaperAuthors = "Rodrigo Iglesias, Matthias Orth, Eduardo Sáenz-de-Cabezón and Werner M. Seiler"
	PaperTitle   = "On the minimal free resolution of the Rees algebra of tri-generated bivariate monomial ideals"
	PaperID      = "arXiv:2401.11558"
)

// Method is the sentence that ends every citation of the catalogue.
const Method = "Computed by the method of " + PaperAuthors + ", “" + PaperTitle + "”, " + PaperID + "."
