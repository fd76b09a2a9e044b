package main

import (
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/dustin/go-humanize"
)

// usage is what a finished command took.
type usage struct {
	wall, cpu time.Duration
	// peak is the largest resident set, in bytes.
	peak uint64
}

func (u usage) memory() string { return humanize.IBytes(u.peak) }

// catalog runs a command of the binary, and discards its results.
func (b *bench) catalog(ctx context.Context, arguments ...string) (usage, error) {
	var stderr strings.Builder
	process := exec.CommandContext(ctx, b.binary, arguments...)
	process.Stderr = &stderr
	start := time.Now()
	if err := process.Run(); err != nil {
		return usage{}, fmt.Errorf("catalog %s: %w\n%s", strings.Join(arguments, " "), err, stderr.String())
	}
	state := process.ProcessState
	return usage{time.Since(start), state.UserTime() + state.SystemTime(), peakOf(state)}, nil
}

// peakOf returns the largest resident set of a finished process, in bytes.
func peakOf(state *os.ProcessState) uint64 {
	peak := uint64(state.SysUsage().(*syscall.Rusage).Maxrss)
	if runtime.GOOS != "darwin" {
		peak *= 1024
	}
	return peak
}

// built returns the path of the catalogue of a degree, which it builds unless that is done.
func (b *bench) built(ctx context.Context, degree int64) (string, error) {
	_, err := b.catalog(ctx, "build", "--db", b.database(degree), "--degree", strconv.FormatInt(degree, 10))
	return b.database(degree), err
}

// server is a process that serves HTTP on a loopback port.
type server struct {
	url     string
	process *exec.Cmd
}

// start runs the command that serves on the given port, and waits until it answers at the path.
func start(ctx context.Context, path string, command func(port string) []string) (*server, error) {
	free, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, err
	}
	port := strconv.Itoa(free.Addr().(*net.TCPAddr).Port)
	if err := free.Close(); err != nil {
		return nil, err
	}
	words := command(port)
	s := &server{"http://127.0.0.1:" + port, exec.CommandContext(ctx, words[0], words[1:]...)}
	if err := s.process.Start(); err != nil {
		return nil, err
	}
	for range 600 {
		if _, _, err = s.get(path); err == nil || ctx.Err() != nil {
			break
		}
		time.Sleep(100 * time.Millisecond)
	}
	if err != nil {
		s.stop()
		return nil, fmt.Errorf("%s does not answer: %w", words[0], err)
	}
	return s, nil
}

func (b *bench) serve(ctx context.Context, degree int64, flags ...string) (*server, error) {
	path, err := b.built(ctx, degree)
	if err != nil {
		return nil, err
	}
	return start(ctx, "/healthz", func(port string) []string {
		return append([]string{b.binary, "serve", "--db", path, "--addr", "127.0.0.1:" + port}, flags...)
	})
}

// datasetteLimit is how long Datasette may take over a query.
const datasetteLimit = 5 * time.Second

// datasette serves the large catalogue, and returns the path of its database.
func (b *bench) datasette(ctx context.Context) (s *server, database string, err error) {
	s, err = start(ctx, "/-/versions.json", func(port string) []string {
		return []string{"datasette", "serve", b.database(b.degree), "--host", "127.0.0.1", "--port", port,
			"--setting", "sql_time_limit_ms", strconv.FormatInt(datasetteLimit.Milliseconds(), 10)}
	})
	return s, fmt.Sprintf("/degree-%d", b.degree), err
}

func (s *server) stop() {
	_ = s.process.Process.Signal(os.Kill)
	_ = s.process.Wait()
}

// get fetches a page, and fails unless its status is 200.
func (s *server) get(path string) (body string, took time.Duration, err error) {
	begin := time.Now()
	response, err := http.Get(s.url + path)
	if err != nil {
		return "", 0, err
	}
	defer response.Body.Close()
	data, err := io.ReadAll(response.Body)
	if err == nil && response.StatusCode != http.StatusOK {
		err = fmt.Errorf("%s: %s", path, response.Status)
	}
	return string(data), time.Since(begin), err
}
