package worker

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/jmoiron/sqlx"

	"reescatalogue/engine"
	"reescatalogue/engine/notation"
)

// claim is what the catalogue stores about an ideal that an algebra system recomputes.
type claim struct {
	row        notation.Row
	resolution engine.Resolution
	powers     powersClaim
}

func (c *claim) read(ctx context.Context, db *sqlx.DB, id int64) error {
	var data []byte
	err := errors.Join(
		db.GetContext(ctx, &c.row, "SELECT * FROM ideals WHERE id = ?", id),
		db.GetContext(ctx, &data, "SELECT data FROM resolutions WHERE id = ?", id))
	if err == nil {
		err = c.powers.read(ctx, db, id, c.row.Ideal(), c.row.E0)
	}
	if err != nil {
		return err
	}
	return c.resolution.UnmarshalBinary(data)
}

func (c *claim) generators() string {
	texts := make([]string, len(c.resolution.Generators))
	for k, g := range c.resolution.Generators {
		texts[k] = notation.BinomialText(g)
	}
	return strings.Join(texts, ", ")
}

// check compares the claim with the line that a recompute script prints. Its error continues a
// sentence whose subject is the system.
func (c *claim) check(line string) error {
	words := strings.Fields(line)
	if len(words) < 5 || words[0] != "0" && words[0] != "1" {
		return fmt.Errorf("gives no result, but the line %q", line)
	}
	if words[0] == "0" {
		return errors.New("finds another Rees ideal than the stored generators give")
	}
	if found, stored := words[1:5], c.colengths(); !slices.Equal(found, stored) {
		t := c.row.RelationType
		return fmt.Errorf("finds the colengths %v for the powers 1, %d, %d and %d, but colength, e0, e1 and e2 give %v", found, t, t+1, t+2, stored)
	}
	if found, stored := slices.Sorted(slices.Values(words[5:])), c.degrees(); !slices.Equal(found, stored) {
		return fmt.Errorf("finds the steps and multidegrees %v, but the stored ones are %v", found, stored)
	}
	return nil
}

func (c *claim) colengths() []string {
	lengths := []string{strconv.FormatInt(c.row.Colength, 10)}
	for n := c.row.RelationType; len(lengths) < 4; n++ {
		lengths = append(lengths, strconv.FormatInt(c.row.E0*n*(n+1)/2-c.row.E1*n+c.row.E2, 10))
	}
	return lengths
}

func (c *claim) degrees() (words []string) {
	for step, degrees := range c.resolution.Degrees {
		for _, d := range degrees {
			words = append(words, fmt.Sprintf("%d,%d,%d,%d", step, d[0], d[1], d[2]))
		}
	}
	slices.Sort(words)
	return words
}
