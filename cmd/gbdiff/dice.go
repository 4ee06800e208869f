package main

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
)

// dice draw inputs that are small enough for the peers, and often degenerate.
type dice struct {
	*rand.Rand
	large bool // the input is of a size at which speed shows
}

// largeShare is how many inputs there are for each large one, which may cost a hundred small ones.
const largeShare = 10

// next draws an input of a topic.
func (d dice) next(t topic) *trial {
	d.large = d.oneIn(largeShare)
	return t.draw(d)
}

// extra is what a large input adds to a size: between 1 and most.
func (d dice) extra(most int) int {
	if !d.large {
		return 0
	}
	return d.between(1, most)
}

func (d dice) between(low, high int) int { return low + d.IntN(high-low+1) }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

func pick[T any](d dice, choices ...T) T { return choices[d.IntN(len(choices))] }

func several[T any](n int, draw func() T) []T {
	list := make([]T, n)
	for i := range list {
		list[i] = draw()
	}
	return list
}

func join[T any](list []T, separator string) string {
	texts := make([]string, len(list))
	for i, x := range list {
		texts[i] = fmt.Sprint(x)
	}
	return strings.Join(texts, separator)
}

// A vector and a matrix print as lists of the cell language.
type (
	vector []int
	matrix []vector
)

func (v vector) String() string { return "[" + join(v, ", ") + "]" }
func (m matrix) String() string { return "[" + join(m, ", ") + "]" }

func (m matrix) transpose() matrix {
	columns := make(matrix, len(m[0]))
	for _, row := range m {
		for j, x := range row {
			columns[j] = append(columns[j], x)
		}
	}
	return columns
}

// rows writes one row to a line.
func (m matrix) rows() string {
	var text strings.Builder
	for _, row := range m {
		text.WriteString(join(row, " ") + "\n")
	}
	return text.String()
}

func (d dice) vector(n, low, high int) vector {
	return several(n, func() int { return d.between(low, high) })
}

// matrix now and then has a zero or repeated column, or a dependent row.
func (d dice) matrix(rows, columns, low, high int) matrix {
	m := matrix(several(columns, func() vector { return d.vector(rows, low, high) }))
	if d.oneIn(6) {
		m[d.IntN(columns)] = pick(d, make(vector, rows), pick(d, m...))
	}
	m = m.transpose()
	if rows > 1 && d.oneIn(6) {
		for j := range columns {
			m[rows-1][j] = m[0][j] + m[rows-2][j]
		}
	}
	return m
}

// moduli are mostly 0, which stands for an equation.
func (d dice) moduli(n int) vector {
	return several(n, func() int { return pick(d, 0, 0, 0, d.between(1, 7)) })
}

// factor is a prime near the end of a machine word, or past it. Inputs that are
// stretched by one have answers that follow from the peer's small ones.
func (d dice) factor() string {
	return pick(d, "32749", "1000003", "(2^31 - 1)", "(2^32 + 15)", "(10^15 + 37)", "(2^61 - 1)", "(2^64 - 59)", "(2^89 - 1)")
}

// A ring has the variables x1, …, xn and the characteristic p.
type ring struct {
	dice
	n, p int
}

func (d dice) ring(n int) ring {
	return ring{d, n, pick(d, 0, 0, 0, 0, 0, 2, 3, 7, 251, 32003, 65537, 536870909, 1<<31-1)}
}

func (r ring) field() string {
	if r.p == 0 {
		return "QQ"
	}
	return fmt.Sprintf("GF(%d)", r.p)
}

func variables(n int) []string {
	names := make([]string, n)
	for i := range names {
		names[i] = "x" + strconv.Itoa(i+1)
	}
	return names
}

// stretch defines a function that raises all variables to one power, which
// preserves every monomial order.
func (r ring) stretch() string {
	k, images := pick(r.dice, 2, 43, 127, 11000, 40000, 10_000_019), variables(r.n)
	for i, x := range images {
		images[i] = fmt.Sprintf("%s=%[1]s^%d", x, k)
	}
	return "\ndef stretch(L): return [subs(0*x1 + g, " + join(images, ", ") + ") for g in L]"
}

func (r ring) names() string { return join(variables(r.n), ",") }

// coefficient has its sign in front. Some lie at the ends of machine words.
func (r ring) coefficient() string {
	c := strconv.Itoa(pick(r.dice, 1, 1, r.between(1, 9)))
	switch r.IntN(24) {
	case 0:
		c = pick(r.dice, "2147483647", "4294967296", "9223372036854775807", "9223372036854775808", "18446744073709551617")
	case 1:
		c += join(r.vector(r.between(3, 25), 0, 9), "")
	case 2:
		if r.p == 0 {
			c += "/" + strconv.Itoa(r.between(2, 30))
		}
	}
	return pick(r.dice, "+", "-") + c
}

// monomial returns the factors that follow a coefficient.
func (r ring) monomial(degree int) (factors string) {
	exponents := make(vector, r.n)
	for range degree {
		exponents[r.IntN(r.n)]++
	}
	for i, e := range exponents {
		if e > 0 {
			factors += fmt.Sprintf("*x%d^%d", i+1, e)
		}
	}
	return factors
}

// polynomial has up to so many terms, with degrees between low and high. No
// monomial is repeated, as gfan takes no terms that cancel.
func (r ring) polynomial(terms, low, high int) (text string) {
	monomials := several(terms, func() string { return r.monomial(r.between(low, high)) })
	slices.Sort(monomials)
	for _, m := range slices.Compact(monomials) {
		text += r.coefficient() + m
	}
	return strings.TrimPrefix(text, "+")
}

// form returns a homogeneous polynomial.
func (r ring) form(terms, maxDegree int) string {
	degree := r.between(1, maxDegree)
	return r.polynomial(terms, degree, degree)
}

// generators now and then hold a zero, a constant, a repeat, or a common factor.
func (r ring) generators(n int, draw func() string) string {
	list := several(n, draw)
	switch r.IntN(16) {
	case 0:
		list = slices.Insert(list, r.IntN(n), pick(r.dice, "0*x1", "0*x1", "3+0*x1", list[0]))
	case 1:
		list[0] = "0*x1"
	case 2, 3:
		factor := r.form(2, 1)
		for i := range r.between(1, n) {
			list[i] = "(" + factor + ")*(" + list[i] + ")"
		}
	}
	return join(list, ", ")
}
