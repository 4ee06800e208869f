package extension

import (
	"context"
	"fmt"
	"math/big"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/lazy"
)

var lowest = lazy.Regexp(`^\s*(?:QQ|GF\(\s*(\d+)\s*(?:,\s*([^\s()]+)\s*)?\))\s*`)

// Parse reads a field as a cell writes it: "QQ", "GF(7)", "QQ(a, b)", "GF(9, a)",
// "QQ(r: r^2 - 5)", or a stack such as "QQ(i: i^2 + 1)(t)".
func Parse(ctx context.Context, text string) (k field.Field, err error) {
	defer halt.Catch(&err)
	malformed := fmt.Errorf(`expected a field such as "QQ", "GF(7)", "QQ(a, b)", "QQ(r: r^2 - 5)" or "GF(9, a)", found %q`, text)
	parts := lowest().FindStringSubmatch(text)
	if parts == nil {
		return k, malformed
	}
	if q, finite := new(big.Int).SetString(parts[1], 10); finite && parts[2] != "" {
		k = halt.Must(Finite(ctx, q, parts[2]))
	} else if finite && !q.IsInt64() {
		return k, fmt.Errorf("GF(p) needs a prime below 2^63, and %s is larger", q)
	} else if finite {
		k = halt.Must(field.GF(q.Uint64()))
	}
	rest, start, depth := text[len(parts[0]):], 0, 0
	for i, c := range rest {
		switch {
		case c == '(':
			if depth++; depth == 1 {
				start = i + 1
			}
		case depth == 0 && c != ' ':
			return k, malformed
		case depth == 1 && (c == ',' || c == ')'):
			k, start = adjoin(ctx, k, rest[start:i]), i+1
		}
		if c == ')' {
			depth--
		}
	}
	if depth != 0 {
		return k, malformed
	}
	return k, nil
}

// adjoin reads "a" or "a: modulus".
func adjoin(ctx context.Context, k field.Field, text string) field.Field {
	name, modulus, algebraic := strings.Cut(text, ":")
	if name = strings.TrimSpace(name); !algebraic {
		return halt.Must(RationalFunctions(k, name))
	}
	return halt.Must(Algebraic(ctx, halt.Must(halt.Must(NewRing(k, name)).Parse(ctx, modulus))))
}

// ParseRing is [poly.ParseRing] over any field that [Parse] reads.
func ParseRing(ctx context.Context, text string) (_ *poly.Ring, err error) {
	defer halt.Catch(&err)
	coefficients, rest, _ := strings.Cut(text, "[")
	if parts := lowest().FindStringSubmatch(coefficients); parts == nil || parts[0] == coefficients && parts[2] == "" {
		return poly.ParseRing(text)
	}
	k, r := halt.Must(Parse(ctx, coefficients)), halt.Must(poly.ParseRing("QQ["+rest))
	if r.IsSeries() {
		return poly.NewSeriesRing(k, halt.Must(NewRing(k, r.Names()...)).Names(), r.Order())
	}
	return halt.Must(NewRing(k, r.Names()...)).WithOrder(r.Order())
}
