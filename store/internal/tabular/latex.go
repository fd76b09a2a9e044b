package tabular

import (
	"fmt"
	"slices"
	"strings"
)

// latexWriter writes a tabular environment that needs no package. The first row decides which
// columns are set flush right. A table that is cut off says so in its last row.
type latexWriter struct {
	output
	columns []string
	opened  bool
}

func (w *latexWriter) Begin(columns []string) error {
	w.columns = slices.Clone(columns)
	return w.err
}

func (w *latexWriter) open(first []Value) {
	w.opened = true
	alignment := []byte(strings.Repeat("l", max(1, len(w.columns))))
	for k, v := range first {
		if v.Kind == Integer || v.Kind == Real || v.Kind == Big || v.Kind == Fraction {
			alignment[k] = 'r'
		}
	}
	w.print(`\begin{tabular}{`, string(alignment), "}\n\\hline\n")
	w.line(len(w.columns), func(k int) string { return latexText(w.columns[k]) })
	w.print("\\hline\n")
}

// longestLine keeps a line far within what TeX reads at once.
const longestLine = 2000

func (w *latexWriter) line(cells int, cell func(k int) string) {
	length := 0
	for k := range cells {
		text := cell(k)
		switch length += len(text); {
		case k == 0:
		case length > longestLine:
			w.print(" &\n")
			length = len(text)
		default:
			w.print(" & ")
		}
		w.print(text)
	}
	w.print(` \\`, "\n")
}

func (w *latexWriter) Row(row []Value) error {
	if !w.opened {
		w.open(row)
	}
	w.line(len(row), func(k int) string { return latexCell(row[k]) })
	return w.spill()
}

func (w *latexWriter) End(cut string) error {
	if !w.opened {
		w.open(nil)
	}
	if w.print("\\hline\n"); cut != "" {
		w.print(fmt.Sprintf(`\multicolumn{%d}{l}{\emph{Truncated: %s}} \\`, max(1, len(w.columns)), latexText(cut)), "\n")
	}
	w.print(`\end{tabular}`, "\n")
	return w.flush()
}

func latexCell(v Value) string {
	switch text := v.String(); v.Kind {
	case Null:
		return ""
	case Integer, Big, Fraction, Real:
		if digits, power, ok := strings.Cut(text, "e"); ok {
			text = digits + `\cdot10^{` + strings.NewReplacer("+", "", "-0", "-").Replace(power) + "}"
		}
		return "$" + strings.Replace(text, "Inf", `\infty`, 1) + "$"
	default:
		return latexText(text)
	}
}

// latexText writes any text so that pdflatex prints it and obeys none of it. A character that the
// standard fonts lack is printed as its code, such as [U+4E2D].
func latexText(text string) string {
	var out strings.Builder
	lineStart, previous := 0, rune(0)
	for _, r := range text {
		if out.Len()-lineStart > longestLine {
			out.WriteString("%\n{}")
			lineStart = out.Len()
		}
		switch spelled, special := latexSymbols[r]; {
		case special:
			out.WriteString(spelled)
		case r == '-' && previous == '-':
			out.WriteString("{}-") // Two hyphens would join into a dash.
		case r == ' ' && (previous == ' ' || previous == 0):
			out.WriteString(`\ `)
		case (r == '[' || r == '*') && previous == 0:
			out.WriteString("{" + string(r) + "}") // The \\ of the row above would take it for its own.
		case r >= ' ' && r <= '~', strings.ContainsRune(latinLetters, r):
			out.WriteRune(r)
		default:
			fmt.Fprintf(&out, "{[U+%04X]}", r)
		}
		previous = r
	}
	return out.String()
}

// latinLetters are those that LaTeX reads as UTF-8 and can set without a package.
const latinLetters = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿČčĆćŁłŃńŐőŘřŠšŚśŰűŽžŒœ"

var latexSymbols = func() map[rune]string {
	symbols := map[rune]string{
		'\\': `\textbackslash{}`, '^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '"': `\texttt{\char34}`,
		'\'': `\texttt{\char13}`, '`': `\texttt{\char18}`, '–': `\textendash{}`, '—': `\textemdash{}`, '’': `{'}`, '‘': "{`}",
		'<': `$<$`, '>': `$>$`, '|': `$|$`, '−': `$-$`, '²': `$^2$`, '³': `$^3$`,
	}
	for _, r := range "#$%&_{}" {
		symbols[r] = `\` + string(r)
	}
	for digit := range rune(10) {
		symbols['₀'+digit] = "$_" + string('0'+digit) + "$"
	}
	for _, pair := range strings.Fields("≤leq ≥geq ≠neq ≡equiv ·cdot ×times √surd ∞infty ∈in ⟨langle ⟩rangle …ldots →to ±pm " +
		"αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau φvarphi " +
		"χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΠPi ΣSigma ΦPhi ΨPsi ΩOmega") {
		runes := []rune(pair)
		symbols[runes[0]] = `$\` + string(runes[1:]) + "$"
	}
	return symbols
}()
