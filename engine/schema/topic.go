package schema

import "slices"

// Topics returns the headings under which an ideal's invariants are shown: all but Naming, in the
// order of their first columns, and with Walk last.
func Topics() []Topic {
	var topics []Topic
	for _, c := range columns {
		if c.Topic != Naming && c.Topic != Walk && !slices.Contains(topics, c.Topic) {
			topics = append(topics, c.Topic)
		}
	}
	return append(topics, Walk)
}

// Columns returns the columns of the topic, with those that only expressions know.
func (t Topic) Columns() []*Column {
	return slices.DeleteFunc(All(), func(c *Column) bool { return c.Topic != t })
}
