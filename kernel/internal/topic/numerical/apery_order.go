package numerical

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

const aperyOrderHelp = `An Apéry order eliminates t, and then compares the degree without the variable of m. order chooses among them by breaking the ties: ` +
	`it is a monomial order on the variables of the generators, a list of generators to compare lexicographically first, or the whole matrix_order with t first.`

// aperyOptions reads order=, which alone chooses the method that it is for.
func aperyOptions(c *builtin.Call, s *semigroup.Numerical, method semigroup.Method, order interp.Value) (semigroup.Options, error) {
	if _, none := order.(interp.None); none || order == nil {
		return semigroup.Options{Method: method}, nil
	}
	ties, err := tieBreak(c, s.Generators(), order)
	return semigroup.Options{Method: cmp.Or(method, semigroup.AperyOrder), Order: &ties}, err
}

func tieBreak(c *builtin.Call, generators []*big.Int, order interp.Value) (poly.Order, error) {
	if _, isList := order.(interp.Sequence); !isList {
		return builtin.As[poly.Order](c, order)
	}
	first, err := builtin.As[[]*big.Int](c, order)
	if err != nil {
		return poly.Order{}, err
	}
	units := poly.Lex().Matrix(len(generators))
	var rows [][]int64
	for _, a := range first {
		i := slices.IndexFunc(generators, func(g *big.Int) bool { return g.Cmp(a) == 0 })
		if i < 0 {
			return poly.Order{}, fmt.Errorf("a list as the order must hold minimal generators, and %v is not one", a)
		}
		rows = append(rows, units[i])
	}
	return poly.MatrixOrder(append(rows, units...)), nil
}

// aperyBy makes the function of a form of apery, whose m is by default the multiplicity.
func aperyBy(run func(*builtin.Call, *semigroup.Numerical, *big.Int, semigroup.Options) ([]*big.Int, error)) any {
	return func(c *builtin.Call, s *semigroup.Numerical, m *big.Int, method semigroup.Method, order interp.Value) ([]*big.Int, error) {
		o, err := aperyOptions(c, s, method, order)
		if err != nil {
			return nil, err
		}
		if m == nil {
			m = s.Multiplicity()
		}
		return run(c, s, m, o)
	}
}
