// Package console runs a visitor's SQL, and the counterexample finder, within limits.
//
// Nothing interrupts SQLite inside one long function call, and its memory limit covers a whole
// process. So each request runs in a child process of the same binary, which can be killed. A
// program that uses a [Runner] calls [Divert] first, in main or TestMain.
package console

import (
	"bufio"
	"bytes"
	"context"
	"encoding/gob"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"time"

	"golang.org/x/sys/unix"

	"reescatalogue/store"
)

// ErrBusy reports that as many requests are running as the limits allow.
var ErrBusy = errors.New("too many queries are running; try again in a few seconds")

const (
	// patience is how long a request waits for its turn, so that a burst of quick ones all pass.
	patience = time.Second
	niceness = 5
)

// Runner serves requests on one catalogue. It is safe for concurrent use.
type Runner struct {
	path   string
	limits Limits
	turns  chan struct{}
}

// NewRunner returns a Runner for the catalogue at path, which each request opens anew.
func NewRunner(path string, limits Limits) *Runner {
	return &Runner{path: path, limits: limits, turns: make(chan struct{}, limits.Running)}
}

// Limits returns the limits that NewRunner was given.
func (r *Runner) Limits() Limits { return r.limits }

// admit waits for a turn, which the caller ends by calling leave once.
func (r *Runner) admit(ctx context.Context) (leave func(), err error) {
	if r.limits.Running == 0 {
		return func() {}, nil
	}
	select {
	case r.turns <- struct{}{}:
		return func() { <-r.turns }, nil
	case <-time.After(patience):
		return nil, ErrBusy
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

// ask waits for a turn, and spawns a child for a request that has one reply.
func (r *Runner) ask(ctx context.Context, q request, timeout time.Duration) (last reply, err error) {
	leave, err := r.admit(ctx)
	if err != nil {
		return last, err
	}
	defer leave()
	err = r.spawn(ctx, q, timeout, func(answer *reply) error {
		last = *answer
		return nil
	})
	return last, err
}

// spawn has a child serve the request, and passes on its replies up to the last. The child is gone
// when spawn returns, which is after timeout at the latest unless that is zero.
func (r *Runner) spawn(ctx context.Context, q request, timeout time.Duration, receive func(*reply) error) error {
	if timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeoutCause(ctx, timeout, r.limits.outOfTime())
		defer cancel()
	}
	q.Path, q.Limits = r.path, r.limits
	c, err := r.start(ctx)
	if err == nil {
		err = c.converse(q, receive)
	}
	if err != nil && ctx.Err() != nil {
		return context.Cause(ctx)
	}
	return err
}

// child is a running child process.
type child struct {
	command  *exec.Cmd
	requests *gob.Encoder
	replies  *gob.Decoder
	stderr   bytes.Buffer
}

func (r *Runner) start(ctx context.Context) (*child, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, fmt.Errorf("cannot start the query's process: %w", err)
	}
	c := &child{command: exec.CommandContext(ctx, self, childFlag)}
	c.command.Stderr = &c.stderr
	// In a group of its own the child misses the terminal's signals, and one call lowers all its threads.
	c.command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	stdin, inErr := c.command.StdinPipe()
	stdout, outErr := c.command.StdoutPipe()
	if err := errors.Join(inErr, outErr, c.command.Start()); err != nil {
		return nil, fmt.Errorf("cannot start the query's process: %w", err)
	}
	if r.limits.Running > 0 {
		// This fails only where the priority is lower already.
		_ = unix.Setpriority(unix.PRIO_PGRP, c.command.Process.Pid, niceness)
	}
	c.requests, c.replies = gob.NewEncoder(stdin), gob.NewDecoder(bufio.NewReaderSize(stdout, pipeBuffer))
	return c, nil
}

func (c *child) converse(q request, receive func(*reply) error) error {
	defer c.stop()
	if err := c.requests.Encode(q); err != nil {
		return c.lost(q, err)
	}
	for {
		var answer reply
		if err := c.replies.Decode(&answer); err != nil {
			return c.lost(q, err)
		}
		switch {
		case answer.Refusal != nil:
			return answer.Refusal
		case answer.Failure != "":
			return revive(answer.Failure)
		}
		if err := receive(&answer); err != nil || answer.Last {
			return err
		}
	}
}

// revive makes an error of a child's message, with the cause in its chain if callers look for that.
func revive(message string) error {
	for _, cause := range []error{store.ErrDamaged, store.ErrFileChanged, store.ErrFileReplaced} {
		if before, after, ok := strings.Cut(message, cause.Error()); ok {
			return fmt.Errorf("%s%w%s", before, cause, after)
		}
	}
	return errors.New(message)
}

// stop kills and reaps the child. Its exit status adds nothing to its replies.
func (c *child) stop() {
	_ = c.command.Process.Kill()
	_ = c.command.Wait()
}

// lost describes a child that ended without a last reply.
func (c *child) lost(q request, err error) error {
	c.stop()
	if c.command.ProcessState.ExitCode() == exitOutOfMemory {
		return q.Limits.outOfMemory()
	}
	said, _, _ := strings.Cut(c.stderr.String(), "\n")
	return fmt.Errorf("the query's process ended early (%s): %w", strings.TrimSpace(c.command.ProcessState.String()+" "+said), err)
}
