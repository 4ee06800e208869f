package exchange

import (
	"fmt"
	"strings"
	"testing"
)

func ignore(string) {}

func TestReadMatrix(t *testing.T) {
	const want = "[[1 -2 3] [4 5 6]]"
	for name, text := range map[string]string{
		"4ti2":                 "2 3\n1 -2 3\n4 5 6\n",
		"4ti2 with tabs":       "2\t3\n1\t-2\t3\n4\t5\t6",
		"4ti2, rows broken":    "2 3\n1 -2\n3 4 5 6\n\n",
		"4ti2, tabs below":     "2 3\n1\t-2\t3\n4\t5\t6",
		"4ti2, mixed":          "2\t3\n1 -2\t3\n4\t\t5 \t6\t\n",
		"4ti2, aligned":        "2\t3\n\t1\t-2\t3\n\t4\t5\t6",
		"tabs and spaces":      "1 -2\t3\n4\t5 6",
		"semicolon in a label": "a,1,-2,3\nb;c,4,5,6",
		"spaces":               "1 -2 3\n4 5 6",
		"commas":               "1, -2, 3\n4,5,6,\n",
		"semicolons":           "1;−2;3,0\n4;5;6",
		"title, header, blank": "Table of weights;;\na;b;x1\n;;\n1;-2;3\n\n4;5;6\n",
		"quoted":               "sep=,\n\"1\",\"-2\",\"3\"\n'4,5,12/2",
		"comments":             "# 2 rows\n1,-2E+00,3 # first\n#\n4,5,6",
		"labels":               ",a,b,c\nfirst,1,-2,3\nsecond,4,5,6",
	} {
		if got, err := ReadMatrix(t.Context(), text, ignore); fmt.Sprint(got) != want || err != nil {
			t.Errorf("%s: got %v, %v", name, got, err)
		}
	}
}

func TestReadMatrixNamesTheCause(t *testing.T) {
	for text, want := range map[string]string{
		"2 3\n1 2 3\n4 5": "2 rows and 3 columns, but 5", "1,2\n3": "ambiguous", "2 3\n1\t2\t3\n4\t5": "but 5", "1 234\t5\t6\n7\t8\t9": "thousands", "1\t\t3\n4\t5\t6": "empty",
		"1,2,3\n4,5": "ragged", "1,,3\n4,5,6": "line 1, entry 2: the cell is empty",
		"1,x\n3,4": "line 1, entry 2", "1;1.234\n3;4": "ambiguous", "1,\"1,234\"\n3,4": "ambiguous", "1,1.2E+15": "scientific", "1,2\n#DIV/0!,4": "#DIV/0!", "a,b,c\n1,2,\n3,4,": "names 3 columns", "a,b": "no row", "1/0": "zero",
	} {
		if got, err := ReadMatrix(t.Context(), text, ignore); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, %v; want %q", text, got, err, want)
		}
	}
}

func TestReadMsolve(t *testing.T) {
	r, fs, err := ReadMsolve(t.Context(), "# a comment\nx, y_1\n\n7\nx^2 − 1/2*y_1\n+3,\n\ty_1**2,\n", ignore)
	if err != nil || fmt.Sprint(r, fs) != "GF(7)[x, y_1] order grevlex [x^2 + 3*y_1 + 3 y_1^2]" {
		t.Errorf("got %v %v, %v", r, fs, err)
	}
	for text, want := range map[string]string{
		"x\n6\nx": "line 2", "x,y\nx+y": "characteristic", "x\n0\nx,\nx+z": "line 4: z is not a variable", "x,y\n0\nx\ny": "an operator", "x,x+y\n0\nx": "line 1", "u[1],u[1]\n0\nu[1]": "twice", "u[1]\n0\nu[2]": "line 3",
	} {
		if _, _, err := ReadMsolve(t.Context(), text, ignore); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestReadMsolveRenames(t *testing.T) {
	for text, want := range map[string]string{
		"_u[1],_u[12],_u\n0\n_u[1]*_u[12]^2-_u":             "[_u_1 _u_12 _u] [_u_1*_u_12^2 - _u] _u[1] is called _u_1",
		"x[1,2], x_1_2, x(3)\n0\nx[1,2]+2*x_1_2,(x(3)+1)^2": "[x_1_2_ x_1_2 x_3] [x_1_2_ + 2*x_1_2 x_3^2 + 2*x_3 + 1] x[1,2] is called x_1_2_",
		"lambda,lambda1,y'\n0\nlambda-lambda1*y'":           "[lambda_ lambda1 y_] [-lambda1*y_ + lambda_] lambda is called lambda_",
	} {
		var warning string
		r, fs, err := ReadMsolve(t.Context(), text, func(s string) { warning = strings.TrimPrefix(s, "read_msolve renamed variables:") })
		if err != nil {
			t.Errorf("%q: %v", text, err)
		} else if got := fmt.Sprint(r.Names(), fs) + warning; !strings.HasPrefix(got, want) {
			t.Errorf("%q: got %s", text, got)
		}
	}
}

func FuzzReadMatrix(f *testing.F) {
	for _, seed := range []string{"2 2\n1 2\n3 4", "t;;\na;1;\"2,5\"\nb;−3;4/5", "sep=|\n1|2"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		rows, err := ReadMatrix(t.Context(), text, ignore)
		for _, row := range rows {
			if err != nil || len(row) != len(rows[0]) {
				t.Fatalf("got %v, %v", rows, err)
			}
		}
		_, _ = ReadCSV(t.Context(), text, ignore)
	})
}

func FuzzReadMsolve(f *testing.F) {
	f.Add("x,y\n7\nx^2-1/2*(y+3),\ny")
	f.Fuzz(func(t *testing.T, text string) {
		if strings.Contains(text, "^") && len(text) > 30 {
			t.Skip("powers of sums are slow by nature")
		}
		r, fs, err := ReadMsolve(t.Context(), text, ignore)
		for _, g := range fs {
			if err != nil || !r.MustParse(g.String()).Equal(g) {
				t.Fatalf("%v does not read back: %v", g, err)
			}
		}
	})
}
