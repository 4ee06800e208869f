package schreyer

import (
	"context"
	"slices"
	"sync/atomic"

	"github.com/gbkernel/gbkernel/algebra/internal/sparse"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Grading numbers the degrees of monomials 0, 1, 2, … as it meets them.
type Grading func(exponents []int64) int

// A fate says what becomes of a generator in the minimal resolution.
type fate uint8

const (
	survives fate = iota
	source        // its image holds a unit, which removes a target one level down
	target
)

// A Pairing cancels the generators of a frame that a minimal resolution lacks.
type Pairing struct {
	*Frame
	dense   bool
	degrees [][]int32
	fates   [][]fate
	// For a target, the combination of sources, as tags, whose image has a constant
	// part that ends in that target. The last entry is its coefficient there.
	relations [][]sparse.Vector
}

type generator struct{ level, index int32 }

// reportDegrees lie between two reports of progress, as most degrees take microseconds.
const reportDegrees = 64

// Pair finds which generators cancel, one degree at a time, in parallel.
func (f *Frame) Pair(ctx context.Context, grade Grading) (*Pairing, error) {
	return f.PairSome(ctx, grade, func(int) bool { return true })
}

// PairSome is [Frame.Pair] in the wanted degrees alone. In the others every generator survives.
func (f *Frame) PairSome(ctx context.Context, grade Grading, wanted func(degree int) bool) (*Pairing, error) {
	p := &Pairing{Frame: f, dense: f.isDense()}
	byDegree, err := p.sortByDegree(ctx, grade)
	if err != nil {
		return nil, err
	}
	if p.dense {
		f.formBatches(byDegree)
	}
	workers := f.newWorkers()
	var done atomic.Int64
	return p, work.For(ctx, len(byDegree), func(ctx context.Context, worker, degree int) error {
		if k := done.Add(1); k%reportDegrees == 0 {
			work.Progress(ctx, "syzygies: degree %d of %d", k, len(byDegree))
		}
		if !wanted(degree) {
			return nil
		}
		return p.pairDegree(ctx, workers[worker], byDegree[degree])
	})
}

// sortByDegree lists the generators of each degree by ascending level and index.
func (p *Pairing) sortByDegree(ctx context.Context, grade Grading) ([][]generator, error) {
	var byDegree [][]generator
	var exponents []int64
	for i, l := range p.levels {
		degrees := make([]int32, l.size())
		for e := range degrees {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			exponents = p.unpack(exponents, p.at(l.totals, e))
			degree := int32(grade(exponents))
			for int(degree) >= len(byDegree) {
				byDegree = append(byDegree, nil)
			}
			degrees[e] = degree
			byDegree[degree] = append(byDegree[degree], generator{int32(i), int32(e)})
		}
		p.degrees = append(p.degrees, degrees)
		p.fates = append(p.fates, make([]fate, l.size()))
		p.relations = append(p.relations, make([]sparse.Vector, l.size()))
	}
	return byDegree, nil
}

// pairDegree reduces the constant parts of one degree from the top level down.
// Those of targets depend on the others, and are skipped.
func (p *Pairing) pairDegree(ctx context.Context, w *worker, generators []generator) error {
	upper := topLevel(generators)
	for len(upper) < len(generators) {
		generators = generators[:len(generators)-len(upper)]
		lower := topLevel(generators)
		if lower[0].level+1 == upper[0].level {
			if err := p.pairLevels(ctx, w, upper, lower); err != nil {
				return err
			}
		}
		upper = lower
	}
	return nil
}

func topLevel(generators []generator) []generator {
	k := len(generators)
	for k > 0 && generators[k-1].level == generators[len(generators)-1].level {
		k--
	}
	return generators[k:]
}

func (p *Pairing) pairLevels(ctx context.Context, w *worker, columns, rows []generator) error {
	i := int(columns[0].level)
	echelon := p.newEchelon(rows)
	var column sparse.Vector
	for _, g := range columns {
		if echelon.Rank() == len(rows) {
			break
		}
		if p.fates[i][g.index] == target {
			continue
		}
		v, err := w.image(ctx, i, g.index)
		if err != nil {
			return err
		}
		column = append(column[:0], sparse.Tag(int(g.index)))
		for k, row := range v.generators {
			if p.degrees[i-1][row] == p.degrees[i][g.index] {
				column = append(column, sparse.Entry{Index: int(row), Value: v.coefficients[k]})
			}
		}
		column.Sort()
		relation, err := echelon.Insert(ctx, column)
		if err != nil {
			return err
		}
		if err := w.charge(relation); err != nil {
			return err
		}
		if row := relation.Pivot(); row >= 0 {
			p.fates[i][g.index], p.fates[i-1][row] = source, target
			p.relations[i-1][row] = relation
		}
	}
	return nil
}

// Degrees returns the degree of each generator of each module of the minimal
// resolution.
func (p *Pairing) Degrees() [][]int {
	all := make([][]int, len(p.levels))
	for i, fates := range p.fates {
		for e, fate := range fates {
			if fate == survives {
				all[i] = append(all[i], int(p.degrees[i][e]))
			}
		}
		if all[i] == nil {
			return all[:i]
		}
	}
	return all
}

// Needed returns the places of some vectors of the basis that generate its
// module minimally, ascending. The frame must reach level 2.
func (p *Pairing) Needed() (places []int) {
	for e, place := range p.origins {
		if p.fates[1][e] != target {
			places = append(places, place)
		}
	}
	slices.Sort(places)
	return places
}
