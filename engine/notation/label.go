package notation

import (
	"reescatalogue/engine"
	"reescatalogue/engine/internal/label"
)

// ParseLabel reads d1.d2.u1.u2 and nothing else.
func ParseLabel(text string) (engine.Ideal, error) { return label.Parse(text) }

// ParseFamily reads a family's label, 3-5-above, also when written 3/5-above or "3/5 above".
func ParseFamily(text string) (engine.Family, error) { return label.ParseFamily(text) }

// The readers of all notations share these.
var (
	parameterNames = label.Parameters
	fromParameters = label.FromParameters
	parseNumber    = label.ParseNumber
	shorten        = label.Shorten
	quote          = label.Quote
)
