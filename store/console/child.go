package console

import (
	"bufio"
	"context"
	"encoding/gob"
	"errors"
	"fmt"
	"io"
	"os"

	"reescatalogue/store"
	"reescatalogue/store/conjecture/discover"
)

const (
	// childFlag is a child's only argument. A program that does not call Divert rejects it as unknown.
	childFlag  = "--console-child"
	pipeBuffer = 32 << 10
)

// request is what a child reads from its standard input.
type request struct {
	Path   string
	Limits Limits
	SQL    string
	// Held is the size in bytes at which the result is cut off, or zero.
	Held int64
	// Conjecture, Proof or Question, if set, takes the place of SQL.
	Conjecture *Conjecture
	Proof      *proofRequest
	Question   *discover.Question
	// Tabulation, if set, does too. It is a question mark and the parameters for store.ParseTabulation.
	Tabulation string
}

// reply is one of the messages that a child writes to its standard output.
type reply struct {
	// Path may come twice, if the scan starts and then leaves the query to SQLite.
	Path    *Path
	Columns []string
	Row     []Value

	// Last marks the final reply, to which the other fields belong.
	Last      bool
	Cut       string
	Report    *Report
	Proof     proofReply
	Table     *store.Table
	Discovery *discover.Report
	Refusal   *Error
	Failure   string
}

// Divert serves one request and exits if this process is the child of a Runner. Otherwise it does
// nothing. It must run before the process opens any database.
func Divert() {
	if len(os.Args) != 2 || os.Args[1] != childFlag {
		return
	}
	if err := serve(); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	os.Exit(0)
}

func serve() error {
	var q request
	if err := gob.NewDecoder(os.Stdin).Decode(&q); err != nil {
		return err
	}
	go func() {
		// The parent holds the pipe open for as long as it lives, however it dies.
		_, _ = io.Copy(io.Discard, os.Stdin)
		os.Exit(1)
	}()
	if q.Limits.Memory > 0 {
		go watchMemory(q.Limits.Memory)
	}
	out := bufio.NewWriterSize(os.Stdout, pipeBuffer)
	replies := gob.NewEncoder(out)
	last := reply{Last: true}
	var err error
	switch {
	case q.Conjecture != nil:
		last.Report, err = Find(context.Background(), q.Path, *q.Conjecture, q.Limits.Time, nil)
	case q.Tabulation != "":
		last.Table, err = tabulate(context.Background(), q)
	case q.Question != nil:
		last.Discovery, err = serveDiscovery(q)
	case q.Proof != nil:
		last.Proof, err = q.Proof.serve(q.Limits)
	default:
		last.Cut, err = execute(context.Background(), q, func(r *reply) error {
			if err := replies.Encode(r); err != nil || r.Path == nil {
				return err
			}
			// The parent needs the path also if the time runs out.
			return out.Flush()
		})
	}
	if err != nil && !errors.As(err, &last.Refusal) {
		last.Failure = err.Error()
	}
	return errors.Join(replies.Encode(last), out.Flush())
}
