package view

import (
	"errors"
	"strings"

	"reescatalogue/engine"
	"reescatalogue/engine/expr"
	"reescatalogue/engine/notation"
	"reescatalogue/engine/schema"
	"reescatalogue/store"
)

// listsLikeNumbers returns the typed lists, such as 1,500, that may have been meant as one number.
func (s Search) listsLikeNumbers() (lists []string) {
	for _, c := range store.SearchColumns() {
		for _, value := range s.typed(c.Name) {
			if c.Type == store.Integer && store.LikeOneNumber(value) {
				lists = append(lists, value)
			}
		}
	}
	return lists
}

// labelsPast returns the ideals in the filter on labels that lie past the given degree.
func (s Search) labelsPast(degree int64) (ideals []engine.Ideal) {
	for label := range strings.SplitSeq(strings.Join(s.typed("label"), ","), ",") {
		if i, err := notation.ParseLabel(strings.TrimSpace(label)); err == nil && i.Degree() > degree {
			ideals = append(ideals, i)
		}
	}
	return ideals
}

// conditionFault returns the first condition that cannot be read, with the place of its fault from 1, or 0.
func (s Search) conditionFault() (text string, offset int) {
	if s.fault("where") == "" {
		return "", 0
	}
	for _, text := range s.typed("where") {
		_, err := expr.ParseCondition(text, schema.Vocabulary())
		if fault, ok := errors.AsType[*expr.Error](err); ok {
			return text, fault.Offset
		}
	}
	return "", 0
}
