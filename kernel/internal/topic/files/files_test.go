package files_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// savedValues are programs that set v. The file of each, as format 1 wrote it, is
// kept in testdata/format-1 and must never be changed: users hold files like it.
var savedValues = map[string]string{
	"plain":      `v = [1/2, -10^30, (1,), [], "a\"\n$é", True, None, -infinity, range(3), GF(7), weights([1, 2])]`,
	"ideal":      "ring GF(7)[α, x1] order weights([1, 2])\nv = (<α^2 - 3x1, 0>, α - α + 3, 3)",
	"two-rings":  "ring R = QQ[x, saved_1]\nf = x - saved_1/2\nring GF(2)[x] order lex\nv = [f, x + 1, R, ideal(f)]",
	"series":     "ring QQ[[x, y]]\nv = [<x + y^2, y^3>, inverse(1 - x, precision=3)]",
	"semigroups": "v = [<7, 8, 10>, <4, 6>, semigroup([(1, 0), (1, 1)], torsion=[2])]",
	"hilbert":    "ring QQ[x, y, z]\nv = hilbert_series(<x y>)",
	"syzygies":   "S = <3, 4, 5>\nv = [resolution(S, field=GF(2)), simplicial_complex(S, 13)]",
	"fans":       "ring QQ[x, y]\nf = x + y + 1\nv = [groebner_fan(<x^2 - y>), tropical_variety(f, convention=\"min\"), groebner_cone(<f>), newton_polytope(f)]",
}

func TestSavedValuesLoadEqual(t *testing.T) {
	kept, err := filepath.Abs("../../builtin/testdata/format-1")
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	for name, program := range savedValues {
		want, err := builtintest.Run(t, program+"\nsave(v, \"v.gb\")\nv")
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		for _, path := range []string{"v.gb", filepath.ToSlash(filepath.Join(kept, name+".gb"))} {
			load := "w = load(\"" + path + "\")\n"
			builtintest.CheckShows(t, [2]string{load + "w", want}, [2]string{load + program + "\nv == w", "True"})
		}
	}
}

func TestSavedTablesLoad(t *testing.T) {
	t.Chdir(t.TempDir())
	builtintest.CheckShows(t, [2]string{`T = summary(<3, 5>); save(T, "T.gb"); str(load("T.gb")) == str(T)`, "True"},
		[2]string{`A = [[1, -1/2], [10^20, 0]]; save(A, "A.csv"); load("A.csv") == A == read_matrix("A.csv")`, "True"})
}

func TestTextInACSVStaysText(t *testing.T) {
	t.Chdir(t.TempDir())
	builtintest.CheckShows(t, [2]string{"ring QQ[x]\nsave(table([(\"=1+1\", -x, -3, 1/2, 10^15, \"007\", \"a,\\\"é\")]), \"T.csv\")", ""})
	if got, err := os.ReadFile("T.csv"); string(got) != "\ufeff'=1+1,'-x,-3,'1/2,'1000000000000000,'007,\"a,\"\"é\"\n" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestAGuessedCodePageIsSaid(t *testing.T) {
	t.Chdir(t.TempDir())
	for text, warns := range map[string]bool{"Ap\xe9ry": true, "Apéry": false} {
		if err := os.WriteFile("T.csv", []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
		var warnings strings.Builder
		thread := builtintest.NewSession().Thread(t.Context())
		thread.Stderr = &warnings
		err := thread.Run(&syntax.Source{Text: `assert load("T.csv") == [["Apéry"]]`})
		if err != nil || strings.Contains(warnings.String(), "Windows-1252") != warns {
			t.Errorf("%q: got %q, %v", text, &warnings, err)
		}
	}
}

func TestAFailedSaveKeepsTheOldFile(t *testing.T) {
	t.Chdir(t.TempDir())
	builtintest.CheckFails(t, [2]string{`save(1, "v.gb"); save([2, len], "v.gb")`, "a function cannot be saved"}, [2]string{`save(1, "v.svg")`, "figure"},
		[2]string{`save(1, "v.pdf")`, ".gb, .svg"}, [2]string{`save(1, "missing/v.gb")`, "FileError | missing/v.gb"}, [2]string{`load("nothing.gb")`, "FileError | nothing.gb"},
		[2]string{`load(".")`, "FileError"})
	builtintest.CheckShows(t, [2]string{`load("v.gb")`, "1"})
	if err := os.WriteFile("self.gb", []byte(`load("self.gb")`), 0o644); err != nil {
		t.Fatal(err)
	}
	builtintest.CheckFails(t, [2]string{`load("self.gb")`, "RecursionError"})
}

func TestExport(t *testing.T) {
	const ideal = "ring GF(7)[x, lam] order elimination(1)\nv = <x^2 - lam, 3>\n"
	for program, want := range map[string]string{
		ideal + `export(v, "singular")`:                       "// v2 stands for lam\nring R = 7, (x, v2), M(1, 0,\n  0, 1);\nideal I = x^2 - v2,\n  poly(3);",
		ideal + `export(v, "macaulay2")`:                      "-- v2 stands for lam\nR = ZZ/7[symbol x, symbol v2, MonomialOrder => {Weights => {1, 0}, Weights => {0, 1}}];\nI = ideal(x^2 - v2,\n  promote(3, R));",
		ideal + `export(v, "msolve")`:                         "x,v2\n7\nx^2-v2,\n3",
		"ring QQ[x] order lex\n" + `export([x/2, 1], "sage")`: "R = PolynomialRing(QQ, 1, names=[\"x\"], order=\"lex\")\n[x] = R.gens()\nI = R.ideal([1/2*x,\n  R(1)])",
		`export(<3, 5>, "gap")`:                               "LoadPackage(\"numericalsgps\");;\nS := NumericalSemigroup(3, 5);;",
		`export(<(1, 0), (1, 2), (0, 3)>, "4ti2")`:            "2 3\n1 1 0\n0 2 3",
	} {
		cut := strings.LastIndex(program, "export(")
		builtintest.CheckShows(t, [2]string{program[:cut] + "print(" + program[cut:] + `, end="")`, want})
	}
	builtintest.CheckFails(t, [2]string{`export([[1], [2, 3]], "gap")`, "ragged"}, [2]string{`export([1/2], "4ti2")`, "integers"}, [2]string{`export(<3, 5>, "msolve")`, "an ideal"},
		[2]string{`export(1/2, "singular")`, "fractions"}, [2]string{"ring QQ[x]\nexport(x^(2^31), \"singular\")", "exponents"}, [2]string{`export("quit;", "gap")`, "a string"})
}
