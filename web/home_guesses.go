package web

import (
	"context"
	"fmt"
	"sync"
	"time"

	"reescatalogue/engine/prove"
	"reescatalogue/store/conjecture"
	"reescatalogue/web/view"
)

// The guesses of the home page. The second holds up to the highest degree that a catalogue can have.
const (
	trueGuess   = "e1 >= e0 - colength"
	falseGuess  = "e2 <= 200*e1"
	falseHoldTo = 300
)

// homeGuesses asks the prover once. It gives nil, and the page goes without, unless each verdict is
// the one that the page's words expect.
var homeGuesses = sync.OnceValue(func() *view.Guesses {
	// It takes a fraction of a second. The rest is for a busy machine.
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	settle := func(hypothesis, conclusion string) *prove.Result {
		statement, err := conjecture.Conjecture{If: hypothesis, Then: conclusion}.Read()
		if err != nil {
			return &prove.Result{}
		}
		return prove.Prove(ctx, statement.If, statement.Then)
	}
	g := &view.Guesses{Theorem: settle("", trueGuess), Failure: settle("", falseGuess), Bound: falseHoldTo}
	if g.Theorem.Proof == nil || g.Failure.Counterexample == nil || settle(fmt.Sprint("degree <= ", g.Bound), falseGuess).Verdict != prove.Proved {
		return nil
	}
	return g
})
