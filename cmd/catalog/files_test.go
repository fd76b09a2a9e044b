package main

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"reescatalogue/engine"
	"reescatalogue/store/worker"
)

// newSubject returns the program in a folder with a catalogue of the degree.
func newSubject(t *testing.T, degree int) *subject {
	t.Helper()
	t.Parallel()
	s := &subject{t: t, program: []string{"catalog"}, dir: t.TempDir()}
	if *releasedProgram != "" {
		s.program[0] = *releasedProgram
	}
	s.run(fmt.Sprint("build --degree ", degree))
	s.shell("rm -f catalog.db-wal catalog.db-shm")
	return s
}

func (s *subject) path(name string) string { return filepath.Join(s.dir, name) }

func (s *subject) shell(script string) {
	s.t.Helper()
	(&subject{t: s.t, program: []string{"sh", "-c", script}, dir: s.dir}).run("")
}

// as returns the program run by another user, in the same folder.
func (s *subject) as(user string) *subject {
	s.t.Helper()
	program := []string{"setpriv", "--reuid", user, "--regid", user, "--clear-groups"}
	if out, err := exec.Command(program[0], append(program[1:], "true")...).CombinedOutput(); err != nil {
		s.t.Skipf("cannot act as another user here: %v: %s", err, out)
	}
	s.shell(fmt.Sprintf("chmod a+rx .. . && [ -e ../catalog ] || cp '%s' ../catalog", must(exec.LookPath(s.program[0]))))
	return &subject{t: s.t, program: append(program, s.path("../catalog")), dir: s.dir}
}

// says fails unless the answer to a command or a request has the words.
func (s *subject) says(line, words string) {
	s.t.Helper()
	var answer string
	if strings.HasPrefix(line, "/") {
		o := s.ask(line)
		answer = o.Head + string(o.Body)
	} else {
		out, _ := s.command(line).CombinedOutput()
		answer = string(out)
	}
	if !strings.Contains(answer, words) {
		s.t.Errorf("%s does not say %q but %.400s", line, words, answer)
	}
}

// keepLog builds to the degree, and leaves the files as a kill after the last commit would.
func (s *subject) keepLog(degree int64) {
	s.t.Helper()
	w := must(worker.Open(s.t.Context(), s.path("catalog.db"), degree))
	if err := w.Run(s.t.Context(), nil); err != nil {
		s.t.Fatal(err)
	}
	s.shell("mkdir kept && cp catalog.db catalog.db-wal kept")
	if err := w.Close(); err != nil {
		s.t.Fatal(err)
	}
	s.shell("mv kept/* . && rmdir kept && test -s catalog.db-wal")
}

const countIdeals = "/api/v1/sql?q=SELECT+count(*)+FROM+ideals"

func TestAnotherUsersServerFollowsABuild(t *testing.T) {
	owner := newSubject(t, 8)
	site := owner.as("65534")
	site.serve()
	site.says("/healthz", `"complete_to_degree":8`)
	built := make(chan error)
	go func() { built <- owner.command("build --degree 24").Run() }()
	for running := true; running; {
		select {
		case err := <-built:
			if running = false; err != nil {
				t.Error(err)
			}
		default:
		}
		for _, path := range []string{"/api/v1/ideals?sort=e1:desc", "/api/v1/families", "/ideals/8.7.3.2"} {
			if o := site.ask(path); !strings.HasPrefix(o.Head, "200") && !strings.Contains(string(o.Body), "try again") {
				t.Errorf("%s gives %s: %.200s", path, o.Head, o.Body)
			}
		}
	}
	site.says("/healthz", `"complete_to_degree":24`)
	site.says(countIdeals, fmt.Sprint(engine.Count(24)))
}

func TestAReaderDoesNotLockTheOwnerOut(t *testing.T) {
	s := newSubject(t, 4)
	owner, reader := s.as("1"), s.as("65534")
	s.shell("chown 1 catalog.db && chmod 777 .")
	reader.says("status", "complete to degree 4")
	reader.says("sql 'SELECT count(*) FROM ideals'", "36")
	reader.serve()
	reader.says(countIdeals, "[36]")
	if left := must(filepath.Glob(s.path("catalog.db?*"))); len(left) > 0 {
		t.Errorf("the reader has made %v", left)
	}
	owner.run("build --degree 5")
	reader.says(countIdeals, "[100]")
}

func TestAnotherUsersLogIsClearedOrNamed(t *testing.T) {
	s := newSubject(t, 4)
	owner := s.as("1")
	s.shell("chown 1 catalog.db && chmod 777 . && touch catalog.db-wal catalog.db-shm && chown 65534 catalog.db-*")
	owner.run("build --degree 5")

	s.serve()
	s.shell("chown 65534 catalog.db-*")
	// Either file may be named: as root, the server gives the log back to the owner whenever it opens it.
	owner.says("build --degree 6", ", which belongs to")
	s.says("/healthz", `"complete_to_degree":5`)
}

func TestACopyIsNotReadThroughAnOldLog(t *testing.T) {
	for name, other := range map[string][]string{
		"snapshot": {"dump --out dump --format sqlite", "dump/catalog.sqlite"},
		"smaller":  {"build --db other.db --degree 3", "other.db"},
		"larger":   {"build --db other.db --degree 16", "other.db"},
	} {
		t.Run(name, func(t *testing.T) {
			s := newSubject(t, 13)
			s.run(other[0])
			s.keepLog(14)
			s.says("status", "complete to degree 14")
			s.shell("rm -f catalog.db-shm && cp " + other[1] + " catalog.db")
			for _, command := range []string{"status", "build --degree 17", "sql 'SELECT 1'"} {
				s.says(command, "catalog.db-wal was left by another catalogue")
			}
			s.shell("cmp " + other[1] + " catalog.db && rm -f catalog.db-wal catalog.db-shm")
			s.run("verify")
		})
	}
}

func TestAFinishedBuildLeavesNothingInTheLog(t *testing.T) {
	s := newSubject(t, 4)
	s.serve()
	s.run("build --degree 6")
	s.shell("cp catalog.db copy.db")
	s.says("status --db copy.db", "complete to degree 6")
}

func TestAServerNoticesThatItsFileIsGone(t *testing.T) {
	for _, script := range []string{"mv other.db catalog.db", "rm catalog.db", "ln -sf other.db catalog.db"} {
		t.Run(script[:2], func(t *testing.T) {
			s := newSubject(t, 6)
			s.run("build --db other.db --degree 4")
			s.serve()
			s.says("/healthz", "200")
			s.shell(script)
			for _, path := range []string{"/healthz", "/api/v1/ideals", countIdeals} {
				s.says(path, "503")
				s.says(path, "replaced or deleted")
			}
		})
	}
}

func TestAServerDoesNotMixAFileWithWhatIsCopiedOverIt(t *testing.T) {
	s := newSubject(t, 6)
	s.run("build --db small.db --degree 4")
	s.run("build --db large.db --degree 9")
	s.serve()
	s.says("/api/v1/ideals", `"total":225`)
	for _, other := range [][2]string{{"small.db", "36"}, {"large.db", "1296"}} {
		s.shell("cp " + other[0] + " catalog.db")
		s.says("/api/v1/ideals?sort=e1:desc", `"total":`+other[1])
		s.says(countIdeals, "["+other[1]+"]")
	}
}

func TestLinksLeadToOneFileAndOneLock(t *testing.T) {
	s := newSubject(t, 2)
	s.shell("mkdir -p far/deep && ln -s far/deep link && ln -s far/new.db dangling.db")
	s.run("build --degree 3 --db link/../x.db")
	s.says("status --db far/x.db", "complete to degree 3")
	s.says("status --db link/../x.db", "complete to degree 3")
	s.says("build --degree 3 --db missing/../y.db", "no such file")
	s.shell("test ! -e x.db && test ! -e y.db")

	w := must(worker.Open(t.Context(), s.path("dangling.db"), 3))
	defer w.Close()
	s.shell("test -e far/new.db.lock")
	for _, name := range []string{"dangling.db", "far/new.db", "link/../new.db"} {
		s.says("build --degree 3 --db "+name, "another worker is building")
	}
}

func TestALogThatCannotBeReadNamesTheCause(t *testing.T) {
	s := newSubject(t, 4)
	s.keepLog(5)
	s.makeReadOnly()
	s.says("status", "catalog.db-shm, which only the catalogue's owner may make")
}

func TestAFullDiskIsReadOrNamed(t *testing.T) {
	s := newSubject(t, 4)
	s.shell("mkdir small")
	const fill = `mount -t tmpfs -o size=4m tmpfs small && cp catalog.db* small && { cat /dev/zero >small/fill 2>&-; exec "$@" --db small/catalog.db; }`
	full := &subject{t: t, dir: s.dir, program: slices.Concat([]string{"unshare", "-rm", "sh", "-c", fill, "sh"}, s.program)}
	if out, err := full.command("--version").CombinedOutput(); err != nil {
		t.Skipf("cannot mount a small file system here: %v: %s", err, out)
	}
	full.says("status", "complete to degree 4")
	full.says("sql 'SELECT count(*) FROM ideals'", "36")
	full.says("build --degree 4", "only 0 B are free")
	s.keepLog(5)
	full.says("status", "only 0 B are free")
}
