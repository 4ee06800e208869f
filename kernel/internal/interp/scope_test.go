package interp

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
)

// nest writes functions within functions. Each may make a name local, nonlocal or global, and
// assign to it. A name is modelled by a pointer to the variable that it means.
type nest struct {
	random  *rand.Rand
	program strings.Builder
	globals map[string]*int
	log     []string
	last    int // assigned so far
}

var nestNames = []string{"a", "b", "c"}

func (n *nest) line(depth int, format string, args ...any) {
	fmt.Fprintf(&n.program, strings.Repeat("    ", depth)+format+"\n", args...)
}

func (n *nest) record(depth int, visible map[string]*int) {
	n.line(depth, "log[0] += [a, b, c]")
	for _, name := range nestNames {
		n.log = append(n.log, strconv.Itoa(*visible[name]))
	}
}

// body writes the statements of one function, in the order in which they will run.
func (n *nest) body(depth int, outer map[string]*int) {
	visible := maps.Clone(outer)
	for _, name := range nestNames {
		switch kind := pick(n.random, "read", "local", "nonlocal", "global"); {
		case kind == "local":
			visible[name] = new(int)
		case kind == "global":
			n.line(depth, "global %s", name)
			visible[name] = n.globals[name]
		case kind == "nonlocal" && outer[name] != n.globals[name]:
			n.line(depth, "nonlocal %s", name)
		default:
			continue
		}
		n.last++
		n.line(depth, "%s = %d", name, n.last)
		*visible[name] = n.last
	}
	n.record(depth, visible)
	n.inner(depth, visible)
}

func (n *nest) inner(depth int, visible map[string]*int) {
	const deepest = 4
	for i := 0; depth < deepest && i <= n.random.IntN(2); i++ {
		n.line(depth, "def f():")
		n.body(depth+1, visible)
		n.line(depth, "f()")
		n.line(depth, "[a for a in [0] for b in [0]];") // binds neither outside itself
		n.record(depth, visible)
	}
}

func TestScopesAreThoseOfPython(t *testing.T) {
	random := seeded()
	for range 200 {
		n := &nest{random: random, globals: map[string]*int{"a": new(int), "b": new(int), "c": new(int)}}
		n.line(0, "log = [[]]; a = b = c = 0")
		n.inner(0, n.globals)
		check(t, n.program.String()+"log[0]", list(n.log))
	}
}

func TestEachClosureKeepsItsOwnVariables(t *testing.T) {
	const counters = `def counter(total):
    def add(n):
        nonlocal total
        total += n
    return add, lambda: total
C = [counter(start) for start in [0, 100, 200]]
`
	random := seeded()
	for range 100 {
		program, totals := counters, [...]int{0, 100, 200}
		for range random.IntN(20) {
			i, n := random.IntN(len(totals)), random.IntN(10)
			program += fmt.Sprintf("C[%d][0](%d)\n", i, n)
			totals[i] += n
		}
		check(t, program+"[read() for add, read in C]", fmt.Sprintf("[%d, %d, %d]", totals[0], totals[1], totals[2]))
	}
	check(t, "[f() for f in [lambda: i for i in [1, 2]]]; [f() for f in [lambda i=i: i for i in [1, 2]]]", "[2, 2]; [1, 2]")
	check(t, "a = 1\ndef f():\n    a += 1\nf()", NameError)
}

func TestArgumentsFindTheirParameters(t *testing.T) {
	random := seeded()
	params := []string{"a", "b", "c", "d", "unknown"}
	for range 1000 {
		var args []string
		got, faulty := []string{"", "", "-3", "-4", ""}, false
		positional := random.IntN(len(params) + 1)
		for i := range positional {
			got[i] = strconv.Itoa(i)
			args = append(args, got[i])
		}
		for _, i := range random.Perm(len(params))[:random.IntN(4)] {
			got[i], faulty = strconv.Itoa(10+i), faulty || i < positional
			args = append(args, params[i]+"="+got[i])
		}
		want := list(got[:4])
		if faulty || got[0] == "" || got[1] == "" || got[4] != "" {
			want = TypeError
		}
		check(t, "def f(a, b, c=-3, d=-4): return [a, b, c, d]\nf("+strings.Join(args, ", ")+")", want)
	}
}

func TestJumpsLeaveTheRightLoop(t *testing.T) {
	const loops = `def f():
    log = []
    for i in range(0, 1, 4):
        j = 0
        while j < 4:
            j += 1
            if i + j == %d: continue
            elif i*j == %d: break
            elif 4i + j == %d: return log
            log += [10i + j]
    return log + [0]
f()`
	random := seeded()
	for range 300 {
		skip, stop, leave := random.IntN(8), random.IntN(10), random.IntN(25)
		want := func() (log []string) {
			for i := range 4 {
				for j := 1; j <= 4 && (i+j == skip || i*j != stop); j++ {
					if i+j != skip && 4*i+j == leave {
						return log
					} else if i+j != skip {
						log = append(log, strconv.Itoa(10*i+j))
					}
				}
			}
			return append(log, "0")
		}()
		check(t, fmt.Sprintf(loops, skip, stop, leave), list(want))
	}
}

func TestRecursionStopsAtItsLimit(t *testing.T) {
	const depth = "def f(n): return 1 if n == 1 else 1 + f(n - 1)\n"
	check(t, fmt.Sprintf(depth+"f(%d); f(%[1]d); f(%[1]d + 1)", MaxCalls), fmt.Sprintf("%d; %[1]d; %s", MaxCalls, RecursionError))
}
