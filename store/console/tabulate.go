package console

import (
	"context"
	"errors"
	"net/url"

	"reescatalogue/store"
)

// Tabulate is store's Tabulate within the Runner's time and memory. The error is a store.FieldErrors
// if the parameters cannot be read, and otherwise as that of Query.
func (r *Runner) Tabulate(ctx context.Context, parameters url.Values) (*store.Table, error) {
	if _, err := store.ParseTabulation(parameters); err != nil {
		return nil, err
	}
	last, err := r.ask(ctx, request{Tabulation: "?" + parameters.Encode()}, r.limits.Time)
	if e, ok := errors.AsType[*Error](err); ok && *e == *r.limits.outOfTime() {
		return nil, refuse("the table ran past the time limit of %s: narrow the search, or run catalog tabulate, which has no limit", Seconds(r.limits.Time))
	}
	return last.Table, err
}

// tabulate makes the table in the child.
func tabulate(ctx context.Context, q request) (*store.Table, error) {
	parameters, err := url.ParseQuery(q.Tabulation[1:])
	if err != nil {
		return nil, err
	}
	t, err := store.ParseTabulation(parameters)
	if err != nil {
		return nil, err
	}
	catalog, snapshot, err := openForScan(ctx, q.Path)
	if err != nil {
		return nil, err
	}
	defer catalog.Close()
	table, err := snapshot.Tabulate(ctx, t, nil)
	if faults, ok := errors.AsType[store.FieldErrors](err); ok {
		return nil, &Error{Message: faults[0].Message, Field: faults[0].Field}
	}
	if err == nil && q.Limits.Memory > 0 && tableSize(table) > q.Limits.resultSize() {
		return nil, refuse("the table is past the limit of %s for a result", Size(q.Limits.resultSize()))
	}
	return table, err
}

// tableSize returns about the bytes that a table takes in memory.
func tableSize(t *store.Table) (size int64) {
	const cellSize = 64
	for _, row := range t.Rows {
		for _, cell := range row {
			size += cellSize + int64(len(cell.Bytes))
		}
	}
	return size
}
