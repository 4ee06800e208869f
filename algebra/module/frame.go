package module

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/schreyer"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A presentation is a graded module in the form that Schreyer's method takes.
type presentation struct {
	field     field.Field
	variables int
	rows      [][]int64 // the mark of each position
	basis     [][]schreyer.Term
	finer     []uint64 // a further grading, modulo finerPrime
}

// leadingVariables lists those of the marks and of the leading terms.
// The others are a regular sequence on the quotient.
func (g *graded) leadingVariables() (variables []int) {
	for v := range g.ring.NumVars() {
		if v < g.width || slices.ContainsFunc(g.basis, func(f *poly.Poly) bool { return f.LeadingMonomial()[v] > 0 }) {
			variables = append(variables, v)
		}
	}
	return variables
}

// present may cut the module by setting all but the leading variables to zero, which keeps the Betti numbers.
func (g *graded) present(ctx context.Context, cut bool) (*presentation, error) {
	n, kept := g.ring.NumVars(), g.leadingVariables()
	if !cut {
		kept = make([]int, n)
		for v := range kept {
			kept[v] = v
		}
	}
	restrict := func(m poly.Monomial) (exponents []int64, survives bool) {
		exponents, lost := make([]int64, len(kept)), m.Degree()
		for j, v := range kept {
			exponents[j] = int64(m[v])
			lost -= exponents[j]
		}
		return exponents, lost == 0
	}
	p := &presentation{field: g.ring.Field(), variables: len(kept), basis: make([][]schreyer.Term, len(g.basis))}
	for _, mark := range g.marks {
		total, _ := restrict(append(slices.Clone(mark), make(poly.Monomial, n-g.width)...))
		p.rows = append(p.rows, total)
	}
	for i, f := range g.basis {
		for c, m := range f.Terms() {
			if exponents, survives := restrict(m); survives {
				p.basis[i] = append(p.basis[i], schreyer.Term{Row: g.position(m), Exponents: exponents, Coefficient: c})
			}
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	return p, p.findFinerGrading(ctx)
}

// finerPrime is so large that different degrees rarely meet modulo it. When they do, it costs only time.
const finerPrime = 1<<61 - 1

// findFinerGrading takes a general one among all gradings that the basis has. Generators
// cancel only within one degree, so this splits the matrices of constants, and spares many.
func (p *presentation) findFinerGrading(ctx context.Context) error {
	if err := work.Reserve(ctx, "the gradings of the module", 8*float64(p.variables)*float64(p.variables)); err != nil {
		return err
	}
	k, gradings := modular.New(finerPrime), make([][]uint64, p.variables)
	for v := range gradings {
		gradings[v] = make([]uint64, p.variables)
		gradings[v][v] = 1
	}
	for _, v := range p.basis {
		for _, t := range v[1:] {
			if gradings = equalize(k, gradings, v[0].Exponents, t.Exponents); ctx.Err() != nil {
				return ctx.Err()
			}
		}
	}
	const base = 0x9e3779b97f4a7c15 % finerPrime // any number whose powers have no small relations
	p.finer = make([]uint64, p.variables)
	for _, w := range gradings {
		for v := range w {
			p.finer[v] = k.Add(k.Mul(p.finer[v], base), w[v])
		}
	}
	return nil
}

// equalize returns a basis of the combinations of the gradings that give a and b one degree.
func equalize(k modular.Modulus, gradings [][]uint64, a, b []int64) [][]uint64 {
	var pivot []uint64
	var inverse uint64
	return slices.DeleteFunc(gradings, func(w []uint64) bool {
		gap := k.Sub(dot(k, w, a), dot(k, w, b))
		if gap != 0 && pivot == nil {
			pivot, inverse = w, k.Inv(gap)
			return true
		}
		for v, c := 0, k.Mul(gap, inverse); v < len(w) && gap != 0; v++ {
			w[v] = k.Sub(w[v], k.Mul(c, pivot[v]))
		}
		return false
	})
}

func dot(k modular.Modulus, w []uint64, exponents []int64) (sum uint64) {
	for v, e := range exponents {
		if e != 0 {
			sum = k.Add(sum, k.Mul(w[v], uint64(e)))
		}
	}
	return sum
}

// A fineDegree is a degree together with that of the finer grading.
type fineDegree struct {
	degree int64
	finer  uint64
}

// A pass says how much of Schreyer's method to run.
type pass struct {
	last   int                 // the last level of the frame; 0 for all
	only   map[fineDegree]bool // the degrees to settle; nil for all
	budget int64               // of effort; 0 for any
}

// pair cancels generators of the frame, and returns the degrees of those that are
// left, level by level. Degrees that the pass leaves out are not listed.
func (p *presentation) pair(ctx context.Context, how pass) (*schreyer.Pairing, [][]fineDegree, error) {
	if how.last == 0 {
		how.last = p.variables + 1
	}
	frame, err := schreyer.NewModuleFrame(ctx, p.rows, p.basis, slices.Repeat([]*big.Int{big.NewInt(1)}, p.variables), p.field, how.last)
	if err != nil {
		return nil, nil, err
	}
	frame.Within(how.budget)
	k, numbers := modular.New(finerPrime), map[fineDegree]int{}
	var met []fineDegree
	wanted := func(number int) bool { return how.only == nil || how.only[met[number]] }
	pairing, err := frame.PairSome(ctx, func(exponents []int64) int {
		d := fineDegree{int64(1 - len(p.rows)), dot(k, p.finer, exponents)} // a and b count for nothing
		for _, e := range exponents {
			d.degree += e
		}
		if _, known := numbers[d]; !known {
			numbers[d], met = len(met), append(met, d)
		}
		return numbers[d]
	}, wanted)
	if err != nil {
		return nil, nil, err
	}
	levels := pairing.Degrees()
	degrees := make([][]fineDegree, len(levels))
	for i, level := range levels {
		for _, number := range level {
			if wanted(number) {
				degrees[i] = append(degrees[i], met[number])
			}
		}
	}
	return pairing, degrees, nil
}
