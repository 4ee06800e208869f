package polynomials_test

import (
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
)

// No guard patrols here, so each program must be refused before it allocates.
func TestWideRingsKeepToTheMemoryLimit(t *testing.T) {
	for _, program := range []string{
		"ring QQ[x1..x10000]",
		"ring QQ[x1..x1000]\nf = sum(variables())\nf * f",
	} {
		ctx := work.WithMemoryLimit(t.Context(), 100<<20)
		if _, err := builtintest.NewSession().Run(ctx, program); err == nil || !strings.Contains(err.Error(), "of memory") {
			t.Errorf("%s\ngave the error %v", program, err)
		}
	}
}

func TestTheIdealOfABasisKeepsItsCaveat(t *testing.T) {
	s := builtintest.NewSession()
	if _, err := s.Run(t.Context(), "ring QQ[x, y, z]\nG = groebner([(x + 2y + 3z + 5)^6 - x, (7x - y + 11z + 1)^6 - y, (x + 13y - 17z + 2)^6 - z], proof=False)"); err != nil {
		t.Fatal(err)
	}
	caveats := 0
	got, err := s.Run(work.WithCaveats(t.Context(), func(string) { caveats++ }), "quotient_dimension(ideal(G))")
	if err != nil || got != "216" || caveats == 0 {
		t.Errorf("got %s with %d caveats, %v", got, caveats, err)
	}
}

func TestMixedRingsNameTheWayOut(t *testing.T) {
	builtintest.CheckFails(t, [2]string{"ring QQ[x, y]\nnormal_form(x, groebner([x - y], order=lex))", "order lex | order grevlex | convert(f, I) | use(I)"})
}
