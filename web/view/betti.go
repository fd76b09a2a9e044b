package view

import (
	"strconv"

	"reescatalogue/engine"
)

var bettiHeads = [3]string{"<i>β</i><sub>0</sub>", "<i>β</i><sub>1</sub>", "<i>β</i><sub>2</sub>"}

// cell appends a table cell with a number.
func (m markup) cell(n int64) markup {
	if n < 0 {
		return markup(strconv.AppendInt(m.add("<td>−"), -n, 10)).add("</td>")
	}
	return markup(strconv.AppendInt(m.add("<td>"), n, 10)).add("</td>")
}

// gradedBetti sets a Betti table with a column for each degree that occurs, and a dot for zero.
func gradedBetti(table []engine.BettiRow[int64]) appender {
	table = firstShown(table)
	return func(m markup) markup {
		m = m.add(`<table class="numbers"><thead><tr><th scope="row">degree</th>`)
		for _, row := range table {
			m = m.add(`<th scope="col">`, strconv.FormatInt(row.Degree, 10), "</th>")
		}
		m = m.add("</tr></thead><tbody>")
		for step, head := range bettiHeads {
			m = m.add(`<tr><th scope="row">`, head, "</th>")
			for _, row := range table {
				if row.Counts[step] == 0 {
					m = m.add("<td>·</td>")
				} else {
					m = m.cell(row.Counts[step])
				}
			}
			m = m.add("</tr>")
		}
		return m.add("</tbody></table>")
	}
}

// multigradedBetti lists the multidegrees of the three free modules, a line for each Rees degree.
func multigradedBetti(table []engine.BettiRow[engine.Multidegree]) appender {
	return func(m markup) markup {
		m = m.add(`<table class="shifts"><thead><tr><th>Rees degree</th>`)
		for _, head := range bettiHeads {
			m = m.add("<th>", head, "</th>")
		}
		m = m.add("</tr></thead><tbody>")
		for line, table := 0, table; line < Shown && len(table) > 0; line++ {
			rees, end := table[0].Degree[2], 0
			for end < len(table) && table[end].Degree[2] == rees {
				end++
			}
			m = m.add(`<tr><th scope="row">`, strconv.FormatInt(rees, 10), "</th>")
			for step := range bettiHeads {
				m = m.add("<td>")
				for _, row := range table[:end] {
					for range row.Counts[step] {
						m = m.add("<span>", multidegreeText(row.Degree), "</span> ")
					}
				}
				m = m.add("</td>")
			}
			m, table = m.add("</tr>"), table[end:]
		}
		return m.add("</tbody></table>")
	}
}
