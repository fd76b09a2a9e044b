package figure

import (
	"fmt"
	"strings"
	"unicode"
)

// texSymbols sets characters with the fonts that every installation has as outlines.
var texSymbols = func() map[rune]string {
	symbols := map[rune]string{
		'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '#': `\#`, '%': `\%`, '&': `\&`, '_': `\_`, '$': `$\$$`,
		'^': `\^{}`, '~': `\~{}`, '<': `$<$`, '>': `$>$`, '|': `$|$`, '"': `\texttt{\char34}`, '\'': `\texttt{\char13}`, '`': `\texttt{\char18}`,
		'-': `{-}{}`, ';': `{;}`, '–': `--{}`, '—': `---{}`, '’': `'{}`, '…': `\dots{}`, '−': `$-$`, '²': `$^2$`, '³': `$^3$`,
	}
	for _, pair := range strings.Fields(`≤le ≥ge ≠ne ≈approx ×times ·cdot ±pm ∞infty ↑uparrow →rightarrow ⟨langle ⟩rangle ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil
		αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau φvarphi χchi ψpsi ωomega
		ΓGamma ΔDelta ΘTheta ΛLambda ΠPi ΣSigma ΦPhi ΨPsi ΩOmega`) {
		letters := []rune(pair)
		symbols[letters[0]] = `$\` + string(letters[1:]) + "$"
	}
	for digit := range rune(10) {
		symbols['₀'+digit] = fmt.Sprintf("$_%d$", digit)
	}
	return symbols
}()

// texLetters are those beyond ASCII that LaTeX sets without a package.
const texLetters = "àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿßÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝčćłńőřśšűźžČĆŁŠŽ"

// texText writes any text so that pdflatex prints it. A character that it has no letter for is printed by its number.
func texText(text string) string {
	var out strings.Builder
	for _, r := range text {
		switch symbol, known := texSymbols[r]; {
		case known:
			out.WriteString(symbol)
		case unicode.IsSpace(r):
			out.WriteByte(' ')
		case r > ' ' && r < unicode.MaxASCII || strings.ContainsRune(texLetters, r):
			out.WriteRune(r)
		default:
			fmt.Fprintf(&out, "[U+%04X]", r)
		}
	}
	return out.String()
}
