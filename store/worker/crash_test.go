package worker

import (
	"bufio"
	"errors"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"
)

// resume checks what a stopped worker left, and that going on gives an undisturbed catalogue.
func resume(t *testing.T, path string, degree int64) {
	t.Helper()
	if finished, err := Verify(t.Context(), path, nil); err != nil || finished >= degree {
		t.Fatalf("the stopped build reached degree %d of %d, and Verify says %v", finished, degree, err)
	}
	if contents(t, build(t, path, degree)) != contents(t, build(t, tempPath(t), degree)) {
		t.Error("the resumed catalogue differs from an undisturbed one")
	}
}

// signalAfter starts a worker, signals it a while after the given number of its lines, and returns
// how many ideals it reported as committed, and what it wrote to standard error.
func signalAfter(t *testing.T, process *exec.Cmd, lines int, delay time.Duration, signal os.Signal) (committed int64, message string) {
	t.Helper()
	var stderr strings.Builder
	process.Stderr = &stderr
	out := bufio.NewScanner(must(process.StdoutPipe()))
	if err := process.Start(); err != nil {
		t.Fatal(err)
	}
	for n := 0; ; n++ {
		if n == lines {
			time.Sleep(delay)
			_ = process.Process.Signal(signal)
		}
		if !out.Scan() {
			break
		}
		committed = must(strconv.ParseInt(out.Text(), 10, 64))
	}
	if process.Wait() == nil {
		t.Fatal("the worker ended well in spite of the signal")
	}
	return committed, stderr.String()
}

func TestKilledWorkerLosesNothingCommitted(t *testing.T) {
	// The workers aim far higher than they can get, so that each one is killed at work.
	random, path := rand.New(rand.NewPCG(5, 8)), tempPath(t)
	for round := range 16 {
		before := must(stockAt(t.Context(), path)).ideals()
		// The first rounds strike while the file is being created.
		lines, delay := min(round/4, 1+round%2), time.Duration(random.Int64N(int64(12*time.Millisecond)))
		committed, message := signalAfter(t, workerProcess(path, 60), lines, delay, os.Kill)
		if after := must(stockAt(t.Context(), path)).ideals(); after < before+committed || message != "" {
			t.Fatalf("round %d: %d ideals were stored and %d more committed, but %d remain; %s", round, before, committed, after, message)
		}
	}
	resume(t, path, number(t, path, "SELECT max(degree) FROM degrees")+1)
}

func TestInterruptedWorkerStopsCleanly(t *testing.T) {
	path := tempPath(t)
	committed, message := signalAfter(t, workerProcess(path, 60), 12, time.Millisecond, os.Interrupt)
	if files := must(os.ReadDir(filepath.Dir(path))); len(files) != 1 || message != "context canceled\n" {
		t.Errorf("the worker says %q and leaves %v", message, files)
	}
	if stored := must(stockAt(t.Context(), path)).ideals(); stored != committed {
		t.Errorf("%d ideals are stored, but %d were reported", stored, committed)
	}
	resume(t, path, number(t, path, "SELECT max(degree) FROM degrees")+1)
}

func TestFileSizeLimit(t *testing.T) {
	path := tempPath(t)
	out, err := workerProcess(path, 18, "sh", "-c", `ulimit -f 4000 && exec "$0"`).CombinedOutput()
	if err == nil || !strings.Contains(string(out), "what was committed is kept") {
		t.Fatalf("the worker says %q, %v", out, err)
	}
	resume(t, path, 18)
}

// onSmallDisk returns the words that run a shell script in a mount namespace of its own, where the
// folder $1 is a file system of 16 MB, $2 is an ordinary folder, and $3 is the worker.
func onSmallDisk(t *testing.T, small, ordinary, script string) []string {
	t.Helper()
	words := func(script string) []string {
		return []string{"unshare", "-rm", "sh", "-c", `mount -t tmpfs -o size=16m tmpfs "$1" && ` + script, "sh", small, ordinary}
	}
	probe := words("true")
	if out, err := exec.Command(probe[0], probe[1:]...).CombinedOutput(); err != nil {
		t.Skipf("cannot mount a small file system here: %v: %s", err, out)
	}
	return words(script)
}

func TestTooSmallADiskIsRefusedAtOnce(t *testing.T) {
	small := t.TempDir()
	out, err := workerProcess(filepath.Join(small, "c.db"), 40, onSmallDisk(t, small, "", `"$3"; ls "$1"; false`)...).CombinedOutput()
	if want := "degree 40 needs about 238 MB of disk, but only 17 MB are free in " + small + "\n"; err == nil || string(out) != want {
		t.Errorf("the worker says %q, want %q", out, want)
	}
}

func TestDiskThatFillsUp(t *testing.T) {
	small, ordinary := t.TempDir(), t.TempDir()
	// Once the worker has found room and started, it is held while another file takes most of the disk.
	const script = `mkfifo "$2/lines" && { "$3" >"$2/lines" & } && exec <"$2/lines" && read -r line &&
		kill -STOP $! && { head -c 14000000 /dev/zero >"$1/other" 2>/dev/null; kill -CONT $!; cat >/dev/null; cp "$1"/c.db* "$2"; wait $!; }`
	out, err := workerProcess(filepath.Join(small, "c.db"), 20, onSmallDisk(t, small, ordinary, script)...).CombinedOutput()
	if _, failed := errors.AsType[*exec.ExitError](err); !failed || !strings.Contains(string(out), "is full; what was committed is kept") {
		t.Fatalf("the worker says %q, %v", out, err)
	}
	resume(t, filepath.Join(ordinary, "c.db"), 20)
}
