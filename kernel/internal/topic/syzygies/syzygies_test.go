package syzygies_test

import (
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
)

const syzygyQuartic = "S = semigroup([(4, 0), (3, 1), (1, 3), (0, 4)])\n"

func TestSyzygiesShow(t *testing.T) {
	builtintest.CheckShows(t,
		[2]string{syzygyQuartic + "betti_table(S)", `Betti numbers over QQ
        0  1  2  3
------  -  -  -  -
total:  1  4  4  1
0:      1  .  .  .
1:      .  1  .  .
2:      .  3  4  1`},
		[2]string{"betti_table(<2, 3>, field=GF(5))", `Betti numbers over GF(5)
S-degree  0  1
--------  -  -
total:    1  1
0         1  .
6         .  1`},
		[2]string{"F = resolution(<2, 3>)\n[differential(F, i) for i in [1, 2, 3]]", "[[[x1^3 - x2^2]], [[]], []]"},
		[2]string{"betti_degrees(semigroup([(2,), (3,)]), 1), betti_degrees(<2, 3>, 0), betti_degrees(<2, 3>, 9)", "([(6,)], [0], [])"},
		[2]string{"facets(simplicial_complex(<2, 3>, 1)), facets(simplicial_complex(<2, 3>, 0))", "([], [()])"},
		[2]string{"regularity(semigroup([(1, 0), (0, 1)]))", "-infinity"},
		[2]string{"resolution(<2, 3>) == resolution(<2, 3>, field=GF(2))", "False"},
	)
}

func TestSyzygiesFail(t *testing.T) {
	builtintest.CheckFails(t,
		[2]string{"betti_numbers(semigroup([(1, 0), (-1, 0)]))", "not pointed"},
		[2]string{"regularity(<2, 3>)", "projective"},
		[2]string{"differential(resolution(<2, 3>), 0)", "at least 1"},
		[2]string{"simplicial_complex([(1, 1)])", "repeats a vertex"},
		[2]string{"plot(simplicial_complex([tuple(range(30))]))", "30 vertices"},
	)
}

func TestSyzygySteps(t *testing.T) {
	got, err := builtintest.Run(t, "explain(resolution(<4, 5, 6, 7>))")
	for _, want := range []string{
		"3 components: 2 generators of F_1", "check 16, 17, 18: the polygon is a hole there",
		"drop m: their union {1, 2, 3, 4} is a face", "let it be the image of e3 in F_3", "R <- R^6 <- R^8 <- R^3 <- 0",
	} {
		if err != nil || !strings.Contains(got, want) {
			t.Errorf("%q is missing from\n%s\n(error %v)", want, got, err)
		}
	}
}
