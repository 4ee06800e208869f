package flip

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/motzkin"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// marked writes a basis with its leading monomials, in a form that no order affects.
func marked(leads []poly.Monomial, basis []*poly.Poly) (elements []string) {
	for i, f := range basis {
		elements = append(elements, fmt.Sprint(leads[i], f))
	}
	slices.Sort(elements)
	return elements
}

// Each cone must have the basis that the engine finds for a weight inside it, and each weight must have its cone.
func TestTraversalAgreesWithBasesUnderWeights(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(1, 1))
	orthant := polytest.Must(motzkin.Solve(ctx, 3, []exact.Vector{exact.Unit(3, 0), exact.Unit(3, 1), exact.Unit(3, 2)}, nil))
	total := 0
	for round := range 40 {
		r := polytest.Ring([]uint64{0, 7, 32003}[round%3], "x y z", poly.Grevlex())
		var generators []*poly.Poly
		for range 2 + round%2 {
			generators = append(generators, polytest.Random(random, r, 4, 3))
		}
		i := polytest.Must(groebner.NewIdeal(r, generators...))
		under := func(weights []int64) string {
			basis := polytest.Must(polytest.Must(i.WithOrder(ctx, poly.Weights(weights))).Basis(ctx))
			return fmt.Sprint(marked(poly.LeadingMonomials(basis), polytest.Must(poly.ConvertAll(ctx, basis, r))))
		}
		var start []*Rule
		for _, f := range polytest.Must(i.Basis(ctx)) {
			start = append(start, NewRule(f))
		}
		var bases [][]*Rule
		var centres []exact.Vector
		union := Union{}
		names := polytest.Must(Traverse(ctx, r.Field(), 3, start, orthant, nil, func(basis []*Rule, rays []exact.Vector, _ []Image) {
			bases, centres = append(bases, basis), append(centres, exact.Sum(3, rays))
			union.Add(basis)
		}))
		seen, elements := map[string]bool{}, map[string]bool{}
		for k, basis := range bases {
			var leads []poly.Monomial
			var polys []*poly.Poly
			for _, rule := range basis {
				leads, polys = append(leads, names[rule.Name()]), append(polys, polytest.Must(rule.Poly(ctx, r)))
			}
			texts := marked(leads, polys)
			got, want := fmt.Sprint(texts), under(centres[k].Int64s())
			if got != want || seen[got] {
				t.Fatalf("%s in %s at %v: got %s, want %s once", i, r, centres[k], got, want)
			}
			seen[got] = true
			for _, text := range texts {
				elements[text] = true
			}
		}
		for range 20 {
			weights := []int64{1 + random.Int64N(30), 1 + random.Int64N(30), 1 + random.Int64N(30)}
			if want := under(weights); !seen[want] {
				t.Fatalf("%s in %s: no cone has %s, the basis at %v", i, r, want, weights)
			}
		}
		if total += len(bases); len(union) != len(elements) {
			t.Fatalf("%s in %s: the union has %d elements, want %d", i, r, len(union), len(elements))
		}
	}
	if total < 200 {
		t.Errorf("only %d cones were tried", total)
	}
}

// So many steps make the sum forget its old terms, while one waits and one is left already.
func TestLongReduction(t *testing.T) {
	const steps = 3 * firstTerms
	r := polytest.Ring(7, "x y z", poly.Lex())
	for _, scale := range []int64{1, 1 << 50} { // the weights are words, and then wide
		s := newSum(r.Field(), 3)
		s.point, s.across = exact.Words([]int64{2 * scale, scale, 3 * scale}), exact.Zero(3)
		for _, m := range []monomial{{0, 1, 0}, {steps, 0, 0}, {0, steps, 0}, {0, 0, steps}} {
			s.add(field.One(), m)
		}
		if err := s.reduce(t.Context(), []*Rule{NewRule(r.MustParse("x - y"))}); err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, k := range s.remainder {
			got = append(got, r.Term(s.terms[k].coefficient, s.monomial(k).export()).String())
		}
		if want := fmt.Sprintf("[z^%d 2*y^%[1]d y]", steps); fmt.Sprint(got) != want || len(s.terms) > 2*firstTerms {
			t.Errorf("got %v from %d terms, want %s", got, len(s.terms), want)
		}
	}
}
