package polytest

import (
	"fmt"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/poly"
)

// Numbered returns the polynomial ring of characteristic p in x0 to x(n-1).
func Numbered(p uint64, n int, order poly.Order) *poly.Ring {
	var names strings.Builder
	for i := range n {
		fmt.Fprintf(&names, "x%d ", i)
	}
	return Ring(p, names.String(), order)
}

// Cyclic returns the equations of the cyclic roots in all variables of r.
func Cyclic(r *poly.Ring) []*poly.Poly {
	n, twice := r.NumVars(), append(r.Names(), r.Names()...)
	var fs []*poly.Poly
	for degree := 1; degree < n; degree++ {
		text := "0"
		for i := range n {
			text += "+" + strings.Join(twice[i:i+degree], "*")
		}
		fs = append(fs, r.MustParse(text))
	}
	return append(fs, r.MustParse(strings.Join(twice[:n], "*")+"-1"))
}

// Katsura returns Katsura's equations in all variables of r.
func Katsura(r *poly.Ring) []*poly.Poly {
	n := r.NumVars() - 1
	u := func(i int) string {
		if i = max(i, -i); i > n {
			return "0"
		}
		return r.Name(i)
	}
	texts := make([]string, n+1)
	for i := -n; i <= n; i++ {
		for m := range n {
			texts[m] += u(i) + "*" + u(m-i) + "+"
		}
		texts[n] += u(i) + "+"
	}
	for m := range n {
		texts[m] += "0-" + u(m)
	}
	return Parse(r, strings.Join(texts, ",")+"0-1")
}
