package syntax

import (
	"errors"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestKeywordsAreSorted(t *testing.T) {
	if !slices.IsSorted(Keywords) {
		t.Error("isKeyword searches by halves")
	}
}

func TestNestingIsBounded(t *testing.T) {
	const n = 100_000
	for _, text := range []string{
		strings.Repeat("(", n) + "1" + strings.Repeat(")", n), strings.Repeat("-", n) + "1", strings.Repeat("not ", n) + "1",
		strings.Repeat("2^", n) + "1", "a" + strings.Repeat("[0]", n), strings.Repeat("lambda: ", n) + "1",
		strings.Repeat("1 if a else ", n) + "1", strings.Repeat(`f"{`, n), `f"` + strings.Repeat("{a:", n), strings.Repeat("{", n), "[1" + strings.Repeat(" for a in b", n) + "]",
	} {
		if _, err := Parse(t.Context(), &Source{Text: text}); err == nil || !strings.Contains(err.Error(), "limit") {
			t.Errorf("%.20s…: got %v", text, err)
		}
	}
}

func TestLongSumsAreFlat(t *testing.T) {
	program, err := Parse(t.Context(), &Source{Text: "x" + strings.Repeat(" + (2x^2)", 50_000)})
	if err != nil || len(program[0].(*Show).Value.(*Chain).Links) != 50_000 {
		t.Errorf("got %v", err)
	}
}

func TestUnderlineCountsCodePoints(t *testing.T) {
	source := &Source{Text: "1\nα + βγ"}
	if got, want := source.Underline(Span{7, 11}), "  2 | α + βγ\n    |     ^^"; got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		"ring R = GF(7)[[x1..x3, α]] order weights([1, 2])", "def f(a, b=1):\n\tif a: return <a, 2b>\n\telse:\n\t\tpass\n",
		"[x₁² for x in L[1::2] if x ∉ S]; f?", `a, b += "x\u0041" + '''y'''`, "while 1.5 < .2: break \\\n", "?x\n  y",
		`f"{x=} {{a}} {y:>{w}.3f} {f'{<3, 5>}'}"`, "{k: {*v} for k in A | B & C if k ⊆ D @ E}; <x^2 = 1, *gens>; del d[1], e",
		"try:\n  raise KeyError(1.5…)\nexcept (KeyError, NameError) as e: raise\nelse: pass\nfinally: pass", "ring QQ(a: a^2 - 5)(b)[x]",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		source := &Source{Text: text}
		if at := Locate(text, len(text)/2); utf8.RuneCountInString(at.Prefix) > at.Cursor {
			t.Errorf("the prefix %q starts before the text", at.Prefix)
		}
		var fault *Error
		if _, err := Parse(t.Context(), source); err != nil && !errors.As(err, &fault) {
			t.Fatalf("an error without a place: %v", err)
		}
		if fault != nil && !strings.Contains(source.Underline(fault.Span), "^") {
			t.Error("nothing is underlined")
		}
	})
}

func TestAWrittenSumCanBeReadAgain(t *testing.T) {
	source := &Source{Text: "f(-x" + strings.Repeat("\n + 1/2x^2 y", 50) + ", 1)"}
	program, err := Parse(t.Context(), source)
	if err != nil {
		t.Fatal(err)
	}
	sum := program[0].(*Show).Value.(*Call).Args[0].Value.(*WrittenSum)
	if chain, err := sum.Chain(t.Context(), source); err != nil || chain.Span != sum.Span || len(chain.Links) != 50 || len(sum.Names) != 2 {
		t.Errorf("%+v is read again as %+v, %v", sum, chain, err)
	}
}
