package exchange

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	"github.com/gbkernel/gbkernel/kernel/internal/textfile"
)

// typed shows rows so that a string differs from any other value.
func typed(rows [][]interp.Value) string {
	lines := make([]string, len(rows))
	for i, row := range rows {
		cells := make([]string, len(row))
		for j, v := range row {
			if cells[j] = fmt.Sprint(v); v == cells[j] {
				cells[j] = fmt.Sprintf("%q", v)
			}
		}
		lines[i] = strings.Join(cells, " ")
	}
	return strings.Join(lines, " | ")
}

func written(t *testing.T, rows ...[]any) string {
	t.Helper()
	data, err := CSV(t.Context(), &render.Table{Rows: rows})
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestCSVReadsBackWhatItWrote(t *testing.T) {
	pieces := strings.Split("1~007~1/2~2/4~-~−~.~,~;~\t~\n~\r~ ~\u00a0~\"~'~=~+~|~a~é~e5~True~TRUE~None~infinity~sep=~\\~\x00~\x1a~\ufeff~\xff~1000000000000000", "~")
	others := []any{true, false, interp.None{}, interp.Infinity{}, interp.Infinity{Negative: true}}
	for _, text := range []string{"0", "7", "-3", "1/2", "-22/7", "999999999999999", "-1000000000000000"} {
		n, err := readNumber(t.Context(), text, ',')
		if err != nil {
			t.Fatal(err)
		}
		others = append(others, n)
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		rows := make([][]any, random.IntN(4))
		for i := range rows {
			for range random.IntN(4) {
				cell := others[random.IntN(len(others))]
				if random.IntN(4) > 0 {
					var text strings.Builder
					for range random.IntN(5) {
						text.WriteString(pieces[random.IntN(len(pieces))])
					}
					cell = text.String()
				}
				rows[i] = append(rows[i], cell)
			}
		}
		file := written(t, rows...)
		text, err := textfile.Decode([]byte(file))
		if err != nil {
			t.Fatalf("%q: %v", file, err)
		}
		got, err := ReadCSV(t.Context(), text, func(doubt string) { t.Errorf("%q: %s", file, doubt) })
		if err != nil || len(got) != len(rows) || typed(got) != typed(rows) {
			t.Fatalf("%s\nwas written as %q and read as\n%s, %v", typed(rows), file, typed(got), err)
		}
	}
}

func TestCSVHidesFormulas(t *testing.T) {
	const want = "\"x;=1+1\",\"a\tb\",\"'\"\"x\\x3b=1+1\\x3b\"\"\",'True,True,'007,\"\"\n"
	if got := written(t, []any{"x;=1+1", "a\tb", "x;=1+1;", "True", true, "007", ""}); got != want {
		t.Errorf("got %q", got)
	}
}

func checkReads(t *testing.T, files map[string]string) {
	t.Helper()
	for text, want := range files {
		doubt := ""
		rows, err := ReadCSV(t.Context(), text, func(string) { doubt = " ?" })
		if got := typed(rows) + doubt; got != want || err != nil {
			t.Errorf("%q: got %s, %v; want %s", text, got, err, want)
		}
	}
}

// These are files as the first release wrote them. A question mark stands for a warning.
func TestCSVOfTheFirstRelease(t *testing.T) {
	checkReads(t, map[string]string{
		"1,2\n3,4\n5,a;b\n":      `1 2 | 3 4 | 5 "a;b"`,
		"1,2\n3,4\n5,6;7\n":      `1 2 | 3 4 | 5 "6;7"`,
		"1,a\tb\n2,c\td\n":       `1 "a\tb" | 2 "c\td"`,
		"x;=1+1,2\n":             `"x;=1+1" 2`,
		"a;1,b;2\n\"c,d\",e;3\n": `"a;1" "b;2" | "c,d" "e;3"`,
		"a;b\nc\n":               `"a;b" | "c"`,
		"a;b\n":                  `"a;b" ?`,
		"1;2,x;=1+1,True\n":      `"1;2" "x;=1+1" true ?`,
		"1\n2;3\n":               `1 | "2;3"`,
		"True,'007\nFalse,x\n":   `true "007" | false "x"`,
		"'1/2,'2/4,'1.5,'12,'+3,'-1000000000000000,''a\n": `1/2 "2/4" "1.5" "12" "+3" -1000000000000000 "'a"`,
		"None,infinity,'-infinity\n":                      `{} {false} {true}`,
		"\" a \",b ,c\n1,,\n":                             `" a " "b " "c" | 1 "" ""`,
	})
}

func TestCSVOfOtherPrograms(t *testing.T) {
	checkReads(t, map[string]string{
		"Title\n1;2\n":                    `"Title" | 1 2 ?`,
		"1,5;2\n3,5;4\n":                  "3/2 2 | 7/2 4 ?",
		"1;2\n3;4\n":                      "1 2 | 3 4",
		"Title\nname;n\na;1\n;\nb, c;2\n": `"Title" | "name" "n" | "a" 1 | "b, c" 2`,
		"1,5;2,5\n3,5;4\n":                "3/2 5/2 | 7/2 4",
		"a\t1\nb\t-2":                     `"a" 1 | "b" -2`,
		"\"a\";\"b\"\n":                   `"a" "b"`,
		"1, 2\n\n3, a;b\n":                `1 2 | 3 "a;b"`,
		"1,2,\n,,\n3,4,\n":                "1 2 | 3 4",
		"\"1\",\"'1/2\"\n":                "1 1/2",
		"sep=,\n1;2\n":                    `"1;2"`,
		"sep=;\na;b\n":                    `"a" "b"`,
		"sep=|\n1|2\n":                    "1 2",
	})
}
