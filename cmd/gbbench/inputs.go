package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A system is a list of expanded polynomials, which every peer reads.
type system struct {
	name        string
	variables   []string
	polynomials []string
}

// numbered returns n names, from x1 on if first is 1.
func numbered(first, n int) []string {
	names := make([]string, n)
	for i := range names {
		names[i] = "x" + strconv.Itoa(first+i)
	}
	return names
}

func (s system) names() string { return strings.Join(s.variables, ",") }

func (s system) list() string { return strings.Join(s.polynomials, ",\n") }

// A sum collects like terms, as msolve demands.
type sum struct {
	monomials    []string
	coefficients []int
}

// add adds c times the product of the variables with the given indices.
func (s *sum) add(c int, variables ...int) {
	variables = slices.Sorted(slices.Values(variables))
	var monomial string
	for len(variables) > 0 {
		exponent, _ := slices.BinarySearch(variables, variables[0]+1)
		monomial += fmt.Sprintf("*x%d^%d", variables[0], exponent)
		variables = variables[exponent:]
	}
	if at := slices.Index(s.monomials, monomial); at >= 0 {
		s.coefficients[at] += c
	} else {
		s.monomials, s.coefficients = append(s.monomials, monomial), append(s.coefficients, c)
	}
}

func (s *sum) String() string {
	var text strings.Builder
	for k, monomial := range s.monomials {
		fmt.Fprintf(&text, "%+d%s", s.coefficients[k], monomial)
	}
	return strings.TrimPrefix(text.String(), "+")
}

// cyclic sums, for each k below n, the products of k cyclically consecutive
// variables. The product of all is 1.
func cyclic(n int) system {
	s := system{name: "cyclic-" + strconv.Itoa(n), variables: numbered(1, n)}
	ring := make([]int, 2*n)
	for i := range ring {
		ring[i] = i%n + 1
	}
	for k := 1; k < n; k++ {
		var f sum
		for i := range n {
			f.add(1, ring[i:i+k]...)
		}
		s.polynomials = append(s.polynomials, f.String())
	}
	var last sum
	last.add(1, ring[:n]...)
	last.add(-1)
	s.polynomials = append(s.polynomials, last.String())
	return s
}

// katsura has the unknowns u_l = u_(-l) for |l| ≤ n. They sum to 1, and for each
// m below n the sum of u_l·u_(m-l) is u_m.
func katsura(n int) system {
	u := func(l int) int { return max(l, -l) + 1 }
	var total sum
	for l := -n; l <= n; l++ {
		total.add(1, u(l))
	}
	total.add(-1)
	s := system{"katsura-" + strconv.Itoa(n), numbered(1, n+1), []string{total.String()}}
	for m := range n {
		var f sum
		for l := m - n; l <= n; l++ {
			f.add(1, u(l), u(m-l))
		}
		f.add(-1, u(m))
		s.polynomials = append(s.polynomials, f.String())
	}
	return s
}

// eco is Morgan's model: (x_k + Σ x_i·x_(i+k))·x_n = k for k below n, with all
// indices but the last below n, and x_1 + … + x_(n-1) = -1.
func eco(n int) system {
	s := system{name: "eco-" + strconv.Itoa(n), variables: numbered(1, n)}
	var total sum
	for k := 1; k < n; k++ {
		var f sum
		for i := 1; i+k < n; i++ {
			f.add(1, i, i+k, n)
		}
		f.add(1, k, n)
		f.add(-k)
		s.polynomials = append(s.polynomials, f.String())
		total.add(1, k)
	}
	total.add(1)
	s.polynomials = append(s.polynomials, total.String())
	return s
}

// minors are the 2×2 minors of a generic matrix with two rows and n columns.
// The names start at x11, since gfan misreads x12 in a ring that also has x1.
func minors(n int) system {
	s := system{name: fmt.Sprintf("the 2×2 minors of a 2×%d matrix", n), variables: numbered(11, 2*n)}
	for i := 1; i <= n; i++ {
		for j := i + 1; j <= n; j++ {
			s.polynomials = append(s.polynomials, fmt.Sprintf("x%d*x%d-x%d*x%d", 10+i, 10+n+j, 10+j, 10+n+i))
		}
	}
	return s
}

type matrix [][]int

// lineSums has one column for each cell of an a×b×c table, and one row for each
// line along an axis.
func lineSums(a, b, c int) matrix {
	m := make(matrix, a*b+a*c+b*c)
	for row := range m {
		m[row] = make([]int, a*b*c)
	}
	for cell := range a * b * c {
		i, j, k := cell/(b*c), cell/c%b, cell%c
		m[i*b+j][cell], m[a*b+i*c+k][cell], m[a*b+a*c+j*c+k][cell] = 1, 1, 1
	}
	return m
}

// magicSquares says that every row, column and diagonal of an n×n square has the
// sum of the first row.
func magicSquares(n int) matrix {
	var m matrix
	line := func(start, step int) {
		row := make([]int, n*n)
		for k := range n {
			row[start+k*step]++
			row[k]--
		}
		m = append(m, row)
	}
	for i := 1; i < n; i++ {
		line(i*n, 1)
	}
	for j := range n {
		line(j, n)
	}
	line(0, n+1)
	line(n-1, n-1)
	return m
}

func join(v []int, separator string) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(v), "[]"), " ", separator)
}

// rows writes one row on each line.
func (m matrix) rows() string {
	var text strings.Builder
	for _, row := range m {
		text.WriteString(join(row, " ") + "\n")
	}
	return text.String()
}

// list writes m as a list of rows.
func (m matrix) list() string { return strings.ReplaceAll(fmt.Sprint(m), " ", ", ") }

// reimer has 2·(x_1^k − x_2^k + …) = 1 for k from 2 to n + 1.
func reimer(n int) system {
	s := system{name: "reimer-" + strconv.Itoa(n), variables: numbered(1, n)}
	for k := 2; k <= n+1; k++ {
		var f sum
		for i := 1; i <= n; i++ {
			f.add(i%2*4-2, slices.Repeat([]int{i}, k)...)
		}
		f.add(-1)
		s.polynomials = append(s.polynomials, f.String())
	}
	return s
}
