// Package schreyer resolves the quotient of a graded free module by Schreyer's
// method, and cuts the result down to a minimal resolution.
//
// The leading terms of all syzygies, the frame, follow from those of a Gröbner
// basis alone. The rest of a syzygy is found by division, and only when it is
// asked for. Generators cancel in pairs within one degree, so under the fine
// grading of a semigroup the matrices of constants are small, and Betti numbers
// need only the syzygies of the degrees that occur at two adjacent levels.
package schreyer

import (
	"cmp"
	"context"
	"math"
	"math/big"
	"slices"
	"sync/atomic"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/packed"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Binomial is x^Lead - x^Trail, or the monomial x^Lead if Trail is nil.
type Binomial struct{ Lead, Trail []int64 }

// A Frame is Schreyer's resolution, with its differentials found on demand.
type Frame struct {
	packing
	field   field.Field
	levels  []*level
	origins []int // for each generator of level 1, its place in the given basis

	budget int64 // of effort, or 0 for no limit
	spent  atomic.Int64
}

// Within makes later work on f fail with [effort.ErrSpent] past a budget; 0 is none. Two
// workers may find one image, so the outcome can vary when the budget is nearly enough.
func (f *Frame) Within(budget int64) { f.budget = budget }

// A level is the basis of one free module. The image of a generator leads with
// a multiple of its parent, one level down. Each term x^u·e is stored with its
// total monomial x^u·total(e); terms compare by that and then by generator.
type level struct {
	parent   []int32 // ascending
	totals   []uint64
	children []int32 // those of e are children[e] up to children[e+1], one level up
	images   []atomic.Pointer[vector]
	batches  []*batch // by generator, if the frame is dense; nil for one that goes alone
}

func (l *level) size() int { return len(l.parent) }

const (
	generatorBytes = 64 // about what one generator costs before its image is known
	reserveGrowth  = 4  // room is sought anew when a level has grown by a quarter, as append does
)

// NewFrame is [NewModuleFrame] for an ideal of binomials and monomials.
func NewFrame(ctx context.Context, basis []Binomial, weights []*big.Int, k field.Field, last int) (*Frame, error) {
	vectors := make([][]Term, len(basis))
	for i, b := range basis {
		vectors[i] = []Term{{0, b.Lead, field.One()}}
		if b.Trail != nil {
			vectors[i] = append(vectors[i], Term{0, b.Trail, k.Int(-1)})
		}
	}
	return NewModuleFrame(ctx, [][]int64{make([]int64, len(weights))}, vectors, weights, k, last)
}

// NewModuleFrame builds the frame of a minimal monic Gröbner basis. Each row of
// the free module has a total monomial, which the exponents of its terms include.
// The terms of a vector have one degree under the positive weights, and descend
// in the reverse lexicographic order.
// The frame stops at level last, whose generators then only serve to cancel others.
func NewModuleFrame(ctx context.Context, rows [][]int64, basis [][]Term, weights []*big.Int, k field.Field, last int) (*Frame, error) {
	leads := slices.Clone(rows)
	for _, v := range basis {
		leads = append(leads, v[0].Exponents)
	}
	p, err := newPacking(leads, weights)
	if err != nil {
		return nil, err
	}
	f := &Frame{packing: p, field: k}
	free := &level{parent: make([]int32, len(rows)), children: make([]int32, len(rows)+1)}
	for _, v := range basis {
		free.children[v[0].Row+1]++
	}
	for row, total := range rows {
		free.totals = append(free.totals, f.pack(total)...)
		free.children[row+1] += free.children[row]
	}
	f.levels = []*level{free}
	for top := f.firstLevel(basis); top.size() > 0; {
		f.levels = append(f.levels, top)
		work.Progress(ctx, "Schreyer frame: %d generators at level %d", top.size(), len(f.levels)-1)
		if len(f.levels) > last {
			break
		}
		if top, err = f.nextLevel(ctx, top); err != nil {
			return nil, err
		}
	}
	return f, nil
}

// firstLevel sorts the vectors that lead in one row by descending leading terms. Siblings in
// that order lose a variable at each level, so the frame is no longer than there are variables.
func (f *Frame) firstLevel(basis [][]Term) *level {
	images := make([]*vector, len(basis))
	f.origins = make([]int, len(basis))
	total := make(monomial, f.words)
	for i, v := range basis {
		images[i], f.origins[i] = new(vector), i
		for _, t := range v {
			packed.Pack(f.Layout, total, t.Exponents)
			images[i].push(int32(t.Row), total, t.Coefficient)
		}
	}
	slices.SortFunc(f.origins, func(a, b int) int {
		return cmp.Or(basis[a][0].Row-basis[b][0].Row, slices.Compare(images[a].totals, images[b].totals))
	})
	l := &level{images: make([]atomic.Pointer[vector], len(basis))}
	for e, i := range f.origins {
		l.parent, l.totals = append(l.parent, images[i].generators[0]), append(l.totals, f.at(images[i].totals, 0)...)
		l.images[e].Store(images[i])
	}
	return l
}

// nextLevel gives each generator one child for each minimal common multiple
// that it has with an elder sibling.
func (f *Frame) nextLevel(ctx context.Context, l *level) (*level, error) {
	next := new(level)
	l.children = make([]int32, 1, l.size()+1)
	var minimal []uint64
	var order []monomial
	multiple := make(monomial, f.words)
	eldest, checked := 0, 0
	for e := range l.size() {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if l.parent[e] != l.parent[eldest] {
			eldest = e
		}
		minimal, order = minimal[:0], order[:0]
		for sibling := e - 1; sibling >= eldest; sibling-- {
			f.LCM(multiple, f.at(l.totals, e), f.at(l.totals, sibling))
			minimal = f.addMinimal(minimal, multiple)
		}
		order = slices.AppendSeq(order, slices.Chunk(minimal, f.words))
		slices.SortFunc(order, slices.Compare)
		for _, m := range order {
			next.parent, next.totals = append(next.parent, int32(e)), append(next.totals, m...)
		}
		l.children = append(l.children, int32(next.size()))
		if next.size() > checked+checked/reserveGrowth {
			checked = next.size()
			if err := f.reserve(ctx, checked); err != nil {
				return nil, err
			}
		}
	}
	next.images = make([]atomic.Pointer[vector], next.size())
	return next, nil
}

func (f *Frame) reserve(ctx context.Context, generators int) error {
	if generators > math.MaxInt32/2 {
		return work.Limit("a free module of the resolution", "%d generators", math.MaxInt32/2)
	}
	return work.Reserve(ctx, "the resolution", float64(generators)*float64(generatorBytes+8*f.words))
}

// addMinimal adds m to a flat list of monomials none of which divides another.
func (f *Frame) addMinimal(list []uint64, m monomial) []uint64 {
	for k := 0; k < len(list); k += f.words {
		if f.Divides(list[k:k+f.words], m) {
			return list
		}
	}
	kept := list[:0]
	for k := 0; k < len(list); k += f.words {
		if other := list[k : k+f.words]; !f.Divides(m, other) {
			kept = append(kept, other...)
		}
	}
	return append(kept, m...)
}
