package general_test

import (
	"context"
	"errors"
	"flag"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

var randomPrograms = flag.Int("programs", 1500, "random programs to run")

// In these forms, each _ stands for an expression.
var (
	atoms = strings.Fields(`0 1 -2 1/2 10^20 x y f I S L A d t "a" None True infinity len [] {} set() () range(3) <1> <0> round(1/3,2) [[1,2],[3,4]] e`)
	forms = strings.Split(`(_ + _);(_ - _);(_*_);(_/_ _);(_ % _);(_ | _);(_ & _);(_ == _);(_ <= _);(_ < _ <= _);(_ ⊆ _);(_ in _);(_ and _);(_ or _);(not _);(-_);`+
		`_(_);_(_, _);_(x=_);_[_];_[_:_];[_, *_];{_, _};{_: _};(_, _);<_, _>;<_ = _>;[_ for L in _ if _];{_: _ for f in _};{_ for t in _};(lambda L: _)(_);`+
		`f"{_:>4}{_}";f"{_:.2e}";sum(_ for v in _);max(_);sorted(_);tally(_);set(_);dict(_);round(_);int(_);mean(_);len(_);_.add(_);_.append(_);`+
		`_.discard(_);_.pop();_.get(_, _);_.update(_);_.sort();union(_);subsets(_, 1);copy(_)`, ";")
	statements = strings.Split("_;L = _;A |= _;L += _;f += _;f = f + _ - _;d[_] = _;L[_] += _;del d[_];a, b = _;for v in _: _;if _: _;raise ValueError(_)", ";")
)

func fill(random *rand.Rand, form string, depth int) string {
	parts := strings.Split(form, "_")
	for i := range parts[1:] {
		if depth == 0 || random.IntN(3) == 0 {
			parts[i] += " " + atoms[random.IntN(len(atoms))] + " "
		} else {
			parts[i] += " " + fill(random, forms[random.IntN(len(forms))], depth-1)
		}
	}
	return strings.Join(parts, "")
}

func TestRandomProgramsNeverPanic(t *testing.T) {
	const setup = "ring QQ[x, y]\nf, I, S, t = x + y, <x, y^2>, <3, 5>, (1, x)\nL, A, d = [2, [1]], set(range(12)), {1: [], x: 2}\ntry: 1/0\nexcept Exception as e: pass\n"
	random, finished := rand.New(rand.NewPCG(1, 2)), 0
	for range *randomPrograms {
		program := setup
		for range 3 {
			program += "try:\n    " + fill(random, statements[random.IntN(len(statements))], 2) + "\nexcept: pass\n"
		}
		ctx, cancel := context.WithTimeout(work.WithMemoryLimit(t.Context(), 1<<29), time.Second)
		_, err := builtintest.NewSession().Run(ctx, program+"L, A, d, f")
		cancel()
		if failure, ok := errors.AsType[*interp.Error](err); !ok {
			finished++
		} else if failure.Kind == interp.InternalError {
			t.Fatalf("%s\n%s", program, failure.Report())
		}
	}
	if finished < *randomPrograms/4 {
		t.Errorf("only %d programs ran to their end, so most of the forms no longer parse", finished)
	}
}
