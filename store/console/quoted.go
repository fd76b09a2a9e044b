package console

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/hbollon/go-edlib"
	sqlite3 "modernc.org/sqlite/lib"

	"reescatalogue/store"
)

// quotedOrComment matches each token of SQL that can hold a quotation mark.
var quotedOrComment = regexp.MustCompile(`(?s)(?:"[^"]*")+|'[^']*'|` + "`[^`]*`" + `|\[[^\]]*\]|--[^\n]*|/\*.*?(?:\*/|$)`)

// refuseNearMisses fails for a word in double quotes that SQLite takes for text, because it names no
// column, although it nearly does. The statement sql is known to compile.
func (c *connection) refuseNearMisses(sql string) error {
	// In backquotes a word is a name and never text.
	strict := quotedOrComment.ReplaceAllStringFunc(sql, func(token string) string {
		if token[0] != '"' || strings.Contains(token, "`") || len(nearColumns(token[1:len(token)-1])) == 0 {
			return token
		}
		return "`" + token[1:len(token)-1] + "`"
	})
	if strict == sql {
		return nil
	}
	probe := connection{tls: c.tls, limits: c.limits, db: c.db}
	err := probe.prepare(strict)
	sqlite3.Xsqlite3_finalize(c.tls, probe.statement)
	fault, ok := errors.AsType[*Error](err)
	if !ok {
		return err
	}
	word, missing := strings.CutPrefix(fault.Message, "no such column: ")
	if !missing {
		// A column that is named by its expression has another name in the probe, and the like.
		return nil
	}
	hint := "did you mean " + strings.Join(nearColumns(word), " or ") + "?"
	if slices.Contains(nearColumns(word), strings.ToLower(word)) {
		hint = "it is in another relation."
	}
	fault.Message = fmt.Sprintf("no such column: %q; %s For text, write single quotes", word, hint)
	return fault
}

var (
	separators = strings.NewReplacer("_", "", "-", "", " ", "")
	// indexed matches names such as e1, in which any slip leaves a name that is no word.
	indexed = regexp.MustCompile(`^[a-z]\d+$`)
)

// nearColumns returns the columns of any relation that are nearest to a word, if it is a slip or two
// from one. The name of a relation is near none.
func nearColumns(word string) (near []string) {
	typed, least := separators.Replace(strings.ToLower(word)), 2
	for _, relation := range store.Relations() {
		if relation.Name == word {
			return nil
		}
		for _, column := range relation.Columns {
			name := separators.Replace(column.Name)
			allowed := min(len(name)/4, least)
			if indexed.MatchString(name) && indexed.MatchString(typed) {
				allowed = min(1, least)
			}
			if len(typed) > len(name)+allowed || slices.Contains(near, column.Name) {
				continue
			}
			if slips := edlib.OSADamerauLevenshteinDistance(typed, name); slips <= allowed && slips < least {
				near, least = []string{column.Name}, slips
			} else if slips <= allowed {
				near = append(near, column.Name)
			}
		}
	}
	return near
}
