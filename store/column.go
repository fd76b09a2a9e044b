package store

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"reescatalogue/engine/notation"
	"reescatalogue/engine/schema"
)

// Type is the type of a column.
type Type = schema.Type

// The types of columns. In SQL a Flag is the integer 0 or 1.
const (
	Integer = schema.Integer
	Flag    = schema.Flag
	Text    = schema.Text
	Blob    = schema.Blob
)

// Column describes a column of a relation.
type Column struct {
	Name    string
	Type    Type
	Meaning string
	// Example is a sample filter. Only the columns of SearchColumns have one, and only they have the
	// methods Int, Format and KeyText.
	Example string

	declared *schema.Column
	// field is the column's place in a notation.Row, or −1.
	field int
}

// Int returns the row's value in an Integer column, or 0 or 1 in a Flag column.
func (c Column) Int(row *notation.Row) int64 {
	if c.field < 0 {
		return schema.At(row.Ideal()).Int(c.declared)
	}
	switch value := reflect.ValueOf(row).Elem().Field(c.field); {
	case c.Type == Integer:
		return value.Int()
	case value.Bool():
		return 1
	}
	return 0
}

// Format returns the row's value as text, which is also a filter that matches it.
func (c Column) Format(row *notation.Row) string {
	if c.Type == Text && c.field >= 0 {
		return reflect.ValueOf(row).Elem().Field(c.field).String()
	}
	return c.KeyText(c.Int(row))
}

// KeyText returns as text the value for which Snapshot.ScanColumns gives key.
func (c Column) KeyText(key int64) string { return c.declared.KeyText(key) }

func columnsOf(declarations []*schema.Column) []Column {
	fields := reflect.VisibleFields(reflect.TypeFor[notation.Row]())
	columns := make([]Column, len(declarations))
	for k, c := range declarations {
		columns[k] = Column{Name: c.Name, Type: c.Type, Meaning: c.Meaning, Example: c.Example, declared: c,
			field: slices.IndexFunc(fields, func(f reflect.StructField) bool { return f.Tag.Get("db") == c.Name })}
	}
	return columns
}

var (
	idealColumns  = columnsOf(schema.In(schema.Ideals))
	searchColumns = columnsOf(schema.Columns())
)

// IdealColumns returns the columns of the relation ideals.
func IdealColumns() []Column { return slices.Clone(idealColumns) }

// SearchColumns returns those of ideals and of every other relation with a row per ideal. Each is a
// filter and a sort key.
func SearchColumns() []Column { return slices.Clone(searchColumns) }

// IdealColumn returns the one of SearchColumns with the given name.
func IdealColumn(name string) (Column, error) {
	for _, c := range searchColumns {
		if c.Name == name {
			return c, nil
		}
	}
	return Column{}, fmt.Errorf("there is no column %s%s", quote(name), suggestColumn(name))
}

// suggestColumn names the columns that a mistyped name may mean, as the end of a message.
func suggestColumn(name string) string {
	if schema.Lookup(name) != nil {
		return "; only a condition knows that name, as in where=" + name + "=3"
	}
	plain := strings.NewReplacer("_", "", "-", "", " ", "").Replace
	typed := plain(strings.ToLower(name))
	var near []string
	for _, c := range searchColumns {
		if known := plain(c.Name); len(typed) > 1 && (strings.Contains(known, typed) || strings.HasPrefix(typed, known)) {
			near = append(near, c.Name)
		}
	}
	if len(near) == 0 {
		return ""
	}
	return "; did you mean " + strings.Join(near, " or ") + "?"
}
