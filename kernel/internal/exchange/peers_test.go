package exchange

import (
	"context"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// shown is the text of a value, or of the error that came in its place.
func shown(ctx context.Context, v any, err error) (text string) {
	if err == nil {
		text, err = render.Text(ctx, v)
	}
	if err != nil {
		return "error: " + err.Error()
	}
	return text
}

func matches(got, want string) bool {
	part, failure := strings.CutPrefix(want, "error: ")
	return got == want || failure && strings.HasPrefix(got, "error: ") && strings.Contains(got, part)
}

var normalizSamples = map[string]string{
	"amb_space 2 cone 2 1 3 2 1 HilbertBasis":                             "cone([(1, 3), (2, 1)])",
	"/* c */ amb_space auto cone [[1, 3]; [1 .5]] grading [1 0]":          "cone([(1, 3), (2, 1)], grading=(1, 0))",
	"amb_space 2 cone transpose 2 1 2. 3 1":                               "cone([(1, 3), (2, 1)])",
	"2 2\n1 3\n2 1\n0\n":                                                  "cone([(1, 3), (2, 1)])",
	"amb_space 3 equations 1 sparse 1..2:1 3:-2; total_degree":            "cone([(0, 2, 1), (2, 0, 1)], grading=(1, 1, 1))",
	"amb_space 2 equations 1 1 -1 no_pos_orth_def":                        "cone([], lineality=[(1, 1)])",
	"amb_space 2 congruences 1 1 1 2":                                     "cone([(0, 1), (1, 0)], lattice=[(1, 1), (0, 2)])",
	"amb_space 2 cone_and_lattice 2 2 0 0 010":                            "cone([(0, 1), (1, 0)], lattice=[(2, 0), (0, 10)])",
	"amb_space 2 saturation 1 2 4":                                        "cone([(1, 2)])",
	"amb_space 2 rees_algebra 1 3":                                        "cone([(1, 0), (3, 1)])",
	"amb_space 2 polytope 2 -1/2 1e1":                                     "polytope([(-1/2,), (10,)])",
	"amb_space 1 vertices 1 1 2 cone 1 -1":                                "polytope([(1/2,)], rays=[(-1,)])",
	"amb_space 2 strict_signs 1 -1":                                       "polytope([(1, -1)], rays=[(0, -1), (1, 0)])",
	"amb_space 1 constraints 2 2 < 7 1 >= 1":                              "polytope([(1,), (3,)])",
	"amb_space 2 constraints 2 symbolic 2x[1]-1=x[2] + 1; x[2]<=-x[1]+4;": "polytope([(2, 2)], rays=[(-1, -2)])",
	"amb_space 1 constraints 1 symbolic x[1] ~ 1 (3);":                    "polytope([(0,)], rays=[(1,)], lattice=[(1, 1), (0, 3)])",
	"amb_space 2 cone 2 1 0 1 2 dehomogenization unit_vector 1":           "polytope([(1, 0), (1, 2)])",
	"amb_space 2 monoid 2 2 0 1 1":                                        "semigroup([(2, 0), (1, 1)])",
	"amb_space 2\nnumber_field min_poly (a^2 - 2)":                        "error: line 2: the keyword number_field",
	"amb_space 2 cone 1 1 0 excluded_faces 1 0 1":                         "error: excluded_faces",
	"amb_space 2 cone 2 1 3 2":                                            "error: cone needs a number here, not the end",
	"amb_space 2 cone 1 1 3 2 1":                                          "error: more entries",
	"amb_space 1 lattice 1 1/2":                                           "error: integers",
	"amb_space 1 cone 1 1/0":                                              "error: needs a number",
	"":                                                                    "error: amb_space",
}

func TestReadNormaliz(t *testing.T) {
	for text, want := range normalizSamples {
		v, err := ReadNormaliz(t.Context(), text, func(warning string) { t.Errorf("%q: %s", text, warning) })
		if got := shown(t.Context(), v, err); !matches(got, want) {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func FuzzReadNormaliz(f *testing.F) {
	for text := range normalizSamples {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if v, err := ReadNormaliz(work.WithMemoryLimit(t.Context(), 1<<28), text, func(string) {}); err == nil && v == nil {
			t.Errorf("%q gives neither a value nor an error", text)
		}
	})
}

func TestRead4ti2(t *testing.T) {
	const matrix = "1 2\n3 -5\n"
	for want, files := range map[string]map[string]string{
		`linear_system([[3, -5]], [7], relations=["<="], cost=(1, 2))`:   {".mat": matrix, ".rhs": "1 1 7", ".rel": "1 1 <", ".cost": "1 2 1 2"},
		`linear_system([[3, -5]], bounds=["signed", (None, 0)])`:         {".mat": matrix, ".sign": "1 2 2 -1"},
		`linear_system([[3, -5]], bounds=[(None, 4), (-1, None)])`:       {".mat": matrix, ".lb": "1 2 * -1", ".ub": "1 2 4 *"},
		`linear_system([[3, -5]], [-2], bounds=[(0, 4), (0, None)])`:     {".mat": matrix, ".zsol": "1 2 1 1", ".ub": "1 2 4 *"},
		`linear_system([[1, 0], [0, 1]], [0, 0], mod=[2, 0])`:            {".lat": "1 2 2 0"},
		`linear_system([[0, 0]])`:                                        {".mat": "0 2"},
		"error: .cost file has 2 rows":                                   {".mat": matrix, ".cost": "2 2 1 0 0 1"},
		"error: .mat file announces 2 rows and 2 columns, but 3 entries": {".mat": "2 2 1 2 3"},
		`error: .rhs file has "*"`:                                       {".mat": matrix, ".rhs": "1 1 *"},
		"error: neither a .mat nor a .lat":                               {".rhs": "1 1 0"},
	} {
		s, err := Read4ti2(t.Context(), files)
		if got := shown(t.Context(), s, err); !matches(got, want) {
			t.Errorf("%v: got %s, want %s", files, got, want)
		}
	}
}
