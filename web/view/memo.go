package view

import (
	"context"
	"io"
	"sync"

	"github.com/a-h/templ"
)

// Memo keeps the markup of a part of a page that is the same for every request. A nil Memo keeps nothing.
type Memo struct {
	once   sync.Once
	markup templ.Component
}

// of renders the part the first time, and repeats that from then on.
func (m *Memo) of(part templ.Component) templ.Component {
	if m == nil {
		return part
	}
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		m.once.Do(func() { m.markup = templ.Raw(templ.ToGoHTML(ctx, part)) })
		return m.markup.Render(ctx, w)
	})
}
