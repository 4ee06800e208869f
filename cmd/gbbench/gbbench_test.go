package main

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"testing"
	"time"
)

// With this variable set, the test binary plays a program: it copies its input,
// or fails, or hangs.
const actorVariable = "GBBENCH_TEST_ACTOR"

func TestMain(m *testing.M) {
	if os.Getenv(actorVariable) == "" {
		os.Exit(m.Run())
	}
	switch input, _ := io.ReadAll(os.Stdin); string(input) {
	case "fail":
		fmt.Fprintln(os.Stderr, "no such luck")
		os.Exit(3)
	case "hang":
		time.Sleep(time.Hour)
	default:
		fmt.Print(string(input))
	}
}

func actor(t *testing.T) string {
	t.Setenv(actorVariable, "1")
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	return self
}

func TestRowsAreComplete(t *testing.T) {
	seen := map[string]bool{}
	for _, w := range workloads {
		if seen[w.name] || w.known == "" || w.target <= 0 || w.summary == nil || w.ours.read == nil || w.alone != (w.theirs.read == nil) {
			t.Errorf("the row %q is repeated or incomplete", w.name)
		}
		seen[w.name] = true
	}
}

func TestAgainstAnotherBinary(t *testing.T) {
	self := actor(t)
	b := &bench{binary: self, folder: t.TempDir(), runs: 1, cores: 1, timeout: time.Minute, log: io.Discard}
	w := alone("a", "7")
	w.known = "7"
	r := b.race(t.Context(), w.against(self))
	if r.judge(); r.agreed != "7" || r.them.wall == 0 {
		t.Errorf("got %q in %v, with the error %v", r.agreed, r.them.wall, r.failure)
	}
	for wall, want := range map[time.Duration]string{time.Second: "met", 2 * time.Second: "missed: time"} {
		if r.us, r.them = (side{wall: wall}), (side{wall: time.Second}); r.verdict() != want {
			t.Errorf("%v against a second is %q, want %q", wall, r.verdict(), want)
		}
	}
	w.ours.input = "fail"
	if r := b.race(t.Context(), w.against(self)); !strings.Contains(r.verdict(), "cannot run it") {
		t.Errorf("a row that is new to the other binary is %q", r.verdict())
	}
}

func TestStartUpRunsTheIdleInput(t *testing.T) {
	self := actor(t)
	b := &bench{binary: self, folder: t.TempDir(), runs: 1, cores: 1, timeout: time.Minute, log: io.Discard}
	w := alone("a", "7").against(self)
	w.known, w.theirs.idle = "7", "8"
	r := b.race(t.Context(), w)
	if r.judge(); r.failure != nil || r.startUp == 0 {
		t.Errorf("got the start-up %v, with the error %v", r.startUp, r.failure)
	}
	if w.theirs.idle = "fail"; b.race(t.Context(), w).failure == nil {
		t.Error("the idle input was not run")
	}
}

func TestRaces(t *testing.T) {
	self := actor(t)
	for _, c := range []struct {
		ours, peer, theirs, want string
		fails                    bool
	}{
		{"(1, -2)\n(0, 3)", self, " 0 3\n-1 2\n", "| met |", false},
		{"(1, -2)\n(0, 3)", self, "0 3\n1 2", "only gbkernel has 1 -2", true},
		{"(0, 3)", self, "0 3\n1 2", "only the peer has 1 2", true},
		{"(0, 3)", self, "0 3", "the known answer is 2 moves", true},
		{"", self, "", "it is empty", true},
		{"(0, 3)", self, "error: 0 3", "not made of integers", true},
		{"fail", self, "0 3", "no such luck", true},
		{"(0, 3)", self, "hang", "stopped after", true},
		{"(0, 3)", self, "no package", "skipped: no package", false},
		{"(0, 3)", "no-such-peer", "", "skipped: no-such-peer is not on PATH", false},
		{"(1, -2)\n(0, 3)", "", "", "| met |", false},
		{"(0, 3)", "", "", "the known answer is 2 moves", true},
	} {
		var out bytes.Buffer
		b := &bench{binary: self, folder: t.TempDir(), runs: 2, cores: 1, timeout: time.Minute, log: &out}
		if c.theirs == "hang" {
			b.timeout = 50 * time.Millisecond
		}
		ours := job{args: fixed(), file: "input", input: c.ours, read: each("\n", move)}
		theirs := ours
		theirs.program, theirs.input, theirs.absent = c.peer, c.theirs, "no package"
		err := b.compete(t.Context(), []workload{{name: "row", alone: c.peer == "", ours: ours, theirs: theirs, summary: count("moves"), known: "2 moves", target: 1e9}}, &out)
		if (err != nil) != c.fails || !strings.Contains(out.String(), c.want) {
			t.Errorf("%q against %q: want %q, got error %v and\n%s", c.ours, c.theirs, c.want, err, &out)
		}
	}
}

func TestTableMarksMisses(t *testing.T) {
	var out bytes.Buffer
	r := &race{
		workload: workload{title: "a", rival: "b", target: 0.5}, agreed: "7", startUp: time.Second,
		us: side{wall: 1500 * time.Millisecond, memory: 300e6}, them: side{wall: 2 * time.Second, memory: 100e6},
	}
	const want = "| a | 7 | b | 1.50 s | 2.00 s | 0.75 | 1.5 | 0.5 | 300 MB | 100 MB | 3.0 | missed: time, memory |\n"
	if err := writeTable(&out, []*race{r}); err != nil || !strings.HasSuffix(out.String(), want) {
		t.Errorf("got\n%s(error %v), want\n%s", &out, err, want)
	}
}

func TestPolynomialsCompareUpToAUnit(t *testing.T) {
	for _, c := range []struct {
		p    int64
		f, g string
		same bool
	}{
		{0, "x1^2 - 3/2*x2*x10 + 1/2", "-2*x1^2+3*x10^1*x2^1-1", true},
		{0, "x1^2 - x2", "x1^2 + x2", false},
		{0, "x1^2 - x2", "x1^2 - x2^2", false},
		{7, "x1 - 1", "1*x1^1+6", true},
		{7, "x1 - 1", "3*x1+4", true},
		{11, "x1 - 1", "x1+6", false},
	} {
		f, fErr := polynomial(c.p)(c.f)
		g, gErr := polynomial(c.p)(c.g)
		if fErr != nil || gErr != nil || (f == g) != c.same {
			t.Errorf("%s is %q (%v), and %s is %q (%v)", c.f, f, fErr, c.g, g, gErr)
		}
	}
	for _, text := range []string{"? error", "x1 + x1", "0", "x1*2", "x1 +", "y"} {
		if f, err := polynomial(0)(text); err == nil {
			t.Errorf("%q was read as %q", text, f)
		}
	}
}

func TestPeerFormats(t *testing.T) {
	for _, c := range []struct {
		w            workload
		ours, theirs string
	}{
		{againstMsolve(cyclic(2), 0), "x1 + 1/2*x2\nx2^2 + 1\n", "#Reduced\n#order: x1, x2\n[2*x1+x2, \nx2^2+1]:\n"},
		{against4ti2("Markov", "mar", "-p64", 2, 2, 2), "(1, -1)\n", "1 2\n-1  1 \n"},
		{hilbert(2), "(0, 2)\n(1, 1)\n", "2 Hilbert basis elements\n\n1 points (Hilbert basis elements of degree 1):\n 1 1\n\n" +
			"1 further Hilbert basis elements of higher degree:\n 0 2\n\n1 extreme rays:\n 5 5\n"},
		{fan(minors(2)), "[x2*x3, x1]\n[x1*x4]\n", "Q[x1,x2]\n{{\nx1*x4-x2*x3}\n,\n{\nx1-x2,\nx2*x3-x1*x4}\n}\n"},
	} {
		ours, ourErr := c.w.ours.read(c.ours)
		theirs, theirErr := c.w.theirs.read(c.theirs)
		if ourErr != nil || theirErr != nil || !slices.Equal(ours, theirs) {
			t.Errorf("%s: ours is %q (%v), and theirs %q (%v)", c.w.rival, ours, ourErr, theirs, theirErr)
		}
	}
}

func TestInputs(t *testing.T) {
	short := strings.NewReplacer("^1", "", "1*x", "x", "\n", " ")
	for got, want := range map[string]string{
		cyclic(3).list():  "x1+x2+x3, x1*x2+x2*x3+x1*x3, x1*x2*x3-1",
		katsura(2).list(): "2*x3+2*x2+x1-1, 2*x3^2+2*x2^2+x1^2-x1, 2*x2*x3+2*x1*x2-x2",
		eco(3).list():     "x1*x2*x3+x1*x3-1, x2*x3-2, x1+x2+1",
	} {
		if short.Replace(strings.ReplaceAll(got, "^1", "")) != short.Replace(want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	for _, c := range []struct {
		m matrix
		v []int
	}{
		{magicSquares(3), []int{2, 7, 6, 9, 5, 1, 4, 3, 8}},
		{lineSums(2, 2, 2), []int{1, -1, -1, 1, -1, 1, 1, -1}},
	} {
		for _, row := range c.m {
			product := 0
			for j, a := range row {
				product += a * c.v[j]
			}
			if product != 0 || slices.Max(row) != 1 {
				t.Errorf("the row %v does not fit %v", row, c.v)
			}
		}
	}
}

func TestFlags(t *testing.T) {
	var out bytes.Buffer
	if err := command(t.Context(), []string{"-list", "-rows", "^cyclic-[789]$|^cyclic-7-qq$", "-skip", "7"}, &out, io.Discard); err != nil || strings.Count(out.String(), "\n") != 2 {
		t.Errorf("got %v and\n%s", err, &out)
	}
	for _, args := range [][]string{{}, {"-rows", "none", "x"}, {"-rows", "(", "x"}, {"-runs", "0", "x"}, {"no-such-binary"}, {"-against", "no-such-binary", os.Args[0]}} {
		if command(t.Context(), args, io.Discard, io.Discard) == nil {
			t.Errorf("%q was accepted", args)
		}
	}
}
