package builtin_test

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

var oddCalls = flag.Int("odd", 12, "calls with odd arguments to try on each form of a built-in")

// oddValues are the empty, the degenerate, the huge and the mismatched, of every kind.
const oddValues = `
ring L = QQ[[X, Y]]
local = [L, X, X - X, 1 + X, X^2 + Y^3, <X - X>, <1 + X>, <X Y>, <X^2, Y^3>, [X, Y^2], inverse(1 + X, precision=2), truncate(X, 0)]
ring GF(2)[t] order lex
other = [t, t^4294967295, <t^2 + t>, [t], tropical_variety(t), groebner_fan(<t + 1>)]
ring R = QQ[x, y, z]
zero = x - x
odd = local + other + [
    0, 1, -1, 2, 3, 7, 1/2, 2^31, 2^63 - 1, -2^63, 10^30, -10^30, infinity, None, True, "", "lex", len, QQ, GF(2), R, lex, weights([1]), elimination(9),
    [], [[]], [[], []], [0], [1], [-1], [2, 3], (0, 0), (1, -1), (1, 2), (0, 0, 0), (1, 0, -2), (3, 1, 2), (10^30, 1), (2^62, 1, 1), [1/2], range(3),
    {}, {1: 2, "a": [x]}, set(), {2, 1}, round(1/3, 2),
    [[0]], [[1]], [[0, 0], [0, 0]], [[1, -1]], [[2, 3, 5]], [[1, 2], [3]], [[1, 2], [2, 4]], [(1, 0), (0, 1)], [[10^30, -1]], [[1, 1, 1], [0, 1, 2]],
    x, y, zero, zero + 1, x + y + 1, x^2 - y z, x^4294967295 - y, [x], [zero], [x, t], [x, y, z], ideal([]), ideal(1), <x>, <x - 1>, <x y - z^2>, <x^2, y^2, z - x>,
    <1>, <5>, <2, 3>, <4, 6>, <3, 4, 5>, <6, 10, 14>, <10^20, 10^20 + 1>, <2, 10^30 + 1>, <(0, 0)>, <(1,), (-1,)>, <(1, 0), (1, 0), (0, 0)>, <(2, 0), (1, 1), (0, 2)>,
    <(1, 0, 0), (0, 1, 0)>, semigroup([(1,), (2,)], torsion=[3]), semigroup([(1, 1), (0, 1)], torsion=[2]),
    simplicial_complex(<2, 3>, 0), simplicial_complex(<2, 3>, 1), simplicial_complex(<2, 3>, 6), resolution(<1>), resolution(<3, 4, 5>),
    groebner_fan(ideal(1)), groebner_fan(ideal([])), tropical_variety(x), tropical_variety(x + y + z), tropical_variety(zero), groebner_cone(<x>),
    cone([(0, 0)]), newton_polytope(zero + 1), newton_polytope(x + y), hilbert_series(ideal(1)), table([]), table([[]], header=[]),
]
`

// No argument may end in a Go panic: each call answers, or fails with a message.
func TestOddArgumentsNeverPanic(t *testing.T) {
	t.Chdir(t.TempDir())
	s := builtintest.NewSession()
	if _, err := s.Run(t.Context(), oddValues); err != nil {
		t.Fatal(err)
	}
	odd := interp.NewList(append(s.Globals.Get("odd").(*interp.List).Items(), exampleValues(t)...)) // so a new kind of value meets every built-in
	s.Globals.Set("odd", odd, nil)
	thread := s.Thread(t.Context())
	random := rand.New(rand.NewPCG(1, 1))
	for _, form := range builtin.Forms() {
		choices := oddChoices(thread, form, odd.Items())
		for tried := map[string]bool{}; len(tried) < *oddCalls && random.IntN(4**oddCalls) > 0; {
			program := oddCall(random, form, choices)
			if !tried[program] {
				tried[program] = true
				checkNoPanic(t, s, program)
			}
		}
	}
}

// oddChoices lists, for each parameter, the arguments of a kind that it takes.
func oddChoices(thread *interp.Thread, f *builtin.Declared, odd []interp.Value) [][]string {
	choices := make([][]string, len(f.Params))
	for i, p := range f.Params {
		for _, choice := range p.Choices {
			choices[i] = append(choices[i], fmt.Sprintf("%q", choice))
		}
		for j, v := range odd {
			if p.Choices == nil && (f.Takes(thread, i, v) || f.Lazy || p.Stars == 2) {
				choices[i] = append(choices[i], fmt.Sprintf("odd[%d]", j))
			}
		}
	}
	return choices
}

func oddCall(random *rand.Rand, f *builtin.Declared, choices [][]string) string {
	var args []string
	for i, p := range f.Params {
		if len(choices[i]) == 0 || p.Optional && random.IntN(2) == 0 {
			continue
		}
		arg := choices[i][random.IntN(len(choices[i]))]
		if p.Optional {
			arg = p.Name + "=" + arg
		} else if p.Stars == 2 {
			arg = "x=" + arg
		}
		args = append(args, arg)
	}
	call := f.Name() + "(" + strings.Join(args, ", ") + ")"
	if len(args) > 0 && slices.Contains([]string{"append", "extend", "insert", "add", "update", "setdefault"}, f.Name()) {
		return strings.Replace(call, args[0], "copy("+args[0]+")", 1) // or the odd values would come to hold each other
	}
	if f.Explain != nil && random.IntN(2) == 0 {
		return "explain(" + call + ")"
	}
	return call
}

func checkNoPanic(t *testing.T, s *builtintest.Session, program string) {
	t.Helper()
	// Some of these would run for years. Being cut short is no failure.
	ctx, cancel := context.WithTimeout(work.WithMemoryLimit(t.Context(), 1<<29), 50*time.Millisecond)
	defer cancel()
	_, err := s.Run(ctx, "use(R)\n"+program)
	var failure *interp.Error
	if errors.As(err, &failure) && failure.Kind == interp.InternalError {
		shown, _ := s.Run(t.Context(), "print("+strings.Join(regexp.MustCompile(`odd\[\d+\]`).FindAllString(program, -1), ", ")+`, sep=" | ")`)
		t.Errorf("%s with %s: %v", program, shown, err)
	}
}
