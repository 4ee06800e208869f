package schreyer

import (
	"maps"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/binomial"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/internal/sparse"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

type ideal struct {
	weights []int64
	basis   []Binomial
}

func (id ideal) weigh(exponents []int64) (degree int64) {
	for v, e := range exponents {
		degree += e * id.weights[v]
	}
	return degree
}

func bigs(v []int64) (w lattice.Vector) {
	for _, x := range v {
		w = append(w, big.NewInt(x))
	}
	return w
}

// latticeIdeal has random relations among the weights.
func latticeIdeal(t *testing.T, random *rand.Rand) ideal {
	n := 4 + random.IntN(3)
	id := ideal{weights: []int64{1}}
	for range n - 1 {
		id.weights = append(id.weights, 1+random.Int64N(3))
	}
	var relations []lattice.Vector
	for range n - 2 {
		u := make([]int64, n)
		for v := 1; v < n; v++ {
			u[v] = random.Int64N(4) - 2
		}
		u[0] = -id.weigh(u)
		relations = append(relations, bigs(u))
	}
	order := binomial.Order{Weights: []lattice.Vector{bigs(id.weights)}, Reverse: true}
	for _, b := range polytest.Must(binomial.LatticeGroebner(t.Context(), relations, order)).Binomials() {
		lead, _ := b.Head.Int64s()
		trail, _ := b.Tail.Int64s()
		id.basis = append(id.basis, Binomial{lead, trail})
	}
	return id
}

// initial is the ideal of the leading monomials.
func (id ideal) initial() ideal {
	id.basis = slices.Clone(id.basis)
	for i := range id.basis {
		id.basis[i].Trail = nil
	}
	return id
}

// stretched has x^factor for each x, and so needs more words.
func (id ideal) stretched(factor int64) ideal {
	id.basis = slices.Clone(id.basis)
	for i, b := range id.basis {
		id.basis[i] = Binomial{slices.Clone(b.Lead), slices.Clone(b.Trail)}
		for _, m := range [][]int64{id.basis[i].Lead, id.basis[i].Trail} {
			for v := range m {
				m[v] *= factor
			}
		}
	}
	return id
}

// addNumerator adds that of the Hilbert series, by inclusion and exclusion.
func (id ideal) addNumerator(series map[int64]int, lcm []int64, from, sign int) {
	series[id.weigh(lcm)] += sign
	for i := from; i < len(id.basis); i++ {
		next := slices.Clone(lcm)
		for v, e := range id.basis[i].Lead {
			next[v] = max(next[v], e)
		}
		id.addNumerator(series, next, i+1, -sign)
	}
}

// evaluate returns the columns of a map at a point, and checks that its entries
// are of the right degree and are no units.
func (id ideal) evaluate(t *testing.T, k field.Field, m *Map, rows, columns []int64, point []*big.Int) []map[int]field.Element {
	p, values := new(big.Int).SetUint64(k.Characteristic()), make([]map[int]field.Element, len(columns))
	for j := range values {
		values[j] = map[int]field.Element{}
		for term := range m.Column(j) {
			if degree := id.weigh(term.Exponents); degree == 0 || degree+rows[term.Row] != columns[j] {
				t.Fatalf("%v: the term %v is a unit or not homogeneous", id, term)
			}
			c := term.Coefficient
			for v, e := range term.Exponents {
				c = k.Mul(c, k.BigInt(new(big.Int).Exp(point[v], big.NewInt(e), p)))
			}
			values[j][term.Row] = k.Add(values[j][term.Row], c)
		}
	}
	return values
}

func rank(t *testing.T, k field.Field, columns []map[int]field.Element) int {
	echelon := sparse.NewEchelon(k)
	for _, column := range columns {
		var v sparse.Vector
		for _, row := range slices.Sorted(maps.Keys(column)) {
			if !column[row].IsZero() {
				v = append(v, sparse.Entry{Index: row, Value: column[row]})
			}
		}
		polytest.Must(echelon.Insert(t.Context(), v))
	}
	return echelon.Rank()
}

func compose(k field.Field, lower, upper []map[int]field.Element) []map[int]field.Element {
	product := make([]map[int]field.Element, len(upper))
	for j, column := range upper {
		product[j] = map[int]field.Element{}
		for middle, a := range column {
			for row, b := range lower[middle] {
				product[j][row] = k.Add(product[j][row], k.Mul(a, b))
			}
		}
	}
	return product
}

// resolve returns the degrees of the generators by level, and the differentials.
func (id ideal) resolve(t *testing.T, k field.Field) (degrees [][]int64, differentials []*Map) {
	var met []int64
	frame := polytest.Must(NewFrame(t.Context(), id.basis, bigs(id.weights), k, len(id.weights)+1))
	pairing := polytest.Must(frame.Pair(t.Context(), func(exponents []int64) int {
		if !slices.Contains(met, id.weigh(exponents)) {
			met = append(met, id.weigh(exponents))
		}
		return slices.Index(met, id.weigh(exponents))
	}))
	for i, level := range pairing.Degrees() {
		degrees = append(degrees, nil)
		for _, number := range level {
			degrees[i] = append(degrees[i], met[number])
		}
	}
	return degrees, polytest.Must(pairing.Minimize(t.Context()))
}

// The result is a minimal graded complex with the Hilbert series of the ideal,
// and is exact at a random point.
func TestRandomIdealsAreResolved(t *testing.T) {
	const p, mostGenerators = 1<<61 - 1, 12
	random, k := rand.New(rand.NewPCG(9, 9)), polytest.Must(field.GF(p))
	for range 300 {
		id := latticeIdeal(t, random)
		if len(id.basis) > mostGenerators {
			continue
		}
		id = []ideal{id, id.initial(), id.stretched(1 << 20), id.stretched(1 << 40)}[random.IntN(4)]
		degrees, differentials := id.resolve(t, k)
		series, point := map[int64]int{}, make([]*big.Int, len(id.weights))
		id.addNumerator(series, make([]int64, len(id.weights)), 0, 1)
		for i, level := range degrees {
			for _, degree := range level {
				series[degree] -= 1 - i%2*2
			}
		}
		if maps.DeleteFunc(series, func(_ int64, c int) bool { return c == 0 }); len(series) > 0 {
			t.Fatalf("%v: the degrees %v miss the Hilbert series by %v", id, degrees, series)
		}
		for v := range point {
			point[v] = big.NewInt(random.Int64N(p))
		}
		var lower []map[int]field.Element
		for i, m := range differentials {
			upper := id.evaluate(t, k, m, degrees[i], degrees[i+1], point)
			if i > 0 && rank(t, k, compose(k, lower, upper)) > 0 || rank(t, k, lower)+rank(t, k, upper) != len(degrees[i]) {
				t.Fatalf("%v: the complex is not exact at level %d", id, i)
			}
			lower = upper
		}
		if last := degrees[len(degrees)-1]; len(id.basis) > 0 && rank(t, k, lower) != len(last) {
			t.Fatalf("%v: the last map has a kernel", id)
		}
	}
}
